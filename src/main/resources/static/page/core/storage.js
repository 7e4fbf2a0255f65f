// Unfinished work is kept in the browser. IndexedDB, since a year's roster is too large for localStorage.

import { report } from "./notices.js";

/** @typedef {"drafts" | "draftTitles" | "edits"} Shelf */

const otherTabs = new BroadcastChannel("rotamaton");

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
function answerTo(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @param {Shelf} shelf @param {IDBTransactionMode} mode */
async function open(shelf, mode) {
  if (!database) {
    const opening = indexedDB.open("rotamaton", 1);
    opening.onupgradeneeded = () => {
      for (const name of ["drafts", "draftTitles", "edits"]) opening.result.createObjectStore(name);
    };
    database = answerTo(opening);
  }
  return (await database).transaction(shelf, mode).objectStore(shelf);
}

/** @param {Shelf} shelf @param {(store: IDBObjectStore) => unknown} change */
async function write(shelf, change) {
  try {
    const store = await open(shelf, "readwrite");
    change(store);
    await new Promise((resolve, reject) => {
      store.transaction.oncomplete = resolve;
      store.transaction.onabort = reject;
      store.transaction.commit();
    });
  } catch {
    report("This browser cannot store your changes, so a reload would lose them. Solve or download them first.");
  }
}

/** @template T @param {Shelf} shelf @param {string} key @returns {Promise<T | undefined>} */
export function recall(shelf, key) {
  return open(shelf, "readonly").then(
    (store) => answerTo(store.get(key)),
    () => undefined,
  );
}

/** @template T @param {Shelf} shelf @returns {Promise<T[]>} */
export function recallAll(shelf) {
  return open(shelf, "readonly").then(
    (store) => answerTo(store.getAll()),
    () => [],
  );
}

/** @param {Shelf} shelf @param {string} key @param {unknown} value */
export async function keep(shelf, key, value) {
  await write(shelf, (store) => store.put(value, key));
  otherTabs.postMessage(`${shelf} ${key}`);
}

/** A tab that went on from what it had would overwrite the other's work. @param {Shelf} shelf @param {string} key @param {AbortSignal} signal @param {() => void} react */
export function whenChangedElsewhere(shelf, key, signal, react) {
  otherTabs.addEventListener("message", ({ data }) => data === `${shelf} ${key}` && react(), { signal });
}

/** Forgets every key that begins with the prefix. @param {Shelf} shelf @param {string} prefix */
export function forgetAll(shelf, prefix) {
  return write(shelf, (store) => store.delete(IDBKeyRange.bound(prefix, `${prefix}\uffff`)));
}

/** @param {Shelf} shelf @param {string} key */
export function forget(shelf, key) {
  return write(shelf, (store) => store.delete(key));
}
