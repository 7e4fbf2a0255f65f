// An id that is retyped is also changed wherever the problem refers to it.

import { isContainer } from "../core/pointer.js";
import { textField } from "./fields.js";

/** @import {Draft} from "./draft.js" */

/** Where each kind of id is referred to, as the ends of paths without their list positions. */
const REFERENCES = {
  symbol: /\/(of|sequence|allow|after|before|shift|history|unavailable\/shifts|want|avoid|(rows|startFrom)\/days)$/,
  employee: /\/(employee|fairness\/employees|(rows|startFrom)\/id)$/,
  contract: /\/employees\/contract$/,
};

/** @param {unknown} node @param {string} path @param {keyof REFERENCES} kind @param {string} from @param {string} to @returns {unknown} */
function renamed(node, path, kind, from, to) {
  if (Array.isArray(node)) return node.map((item) => renamed(item, path, kind, from, to));
  if (!isContainer(node)) return node === from && REFERENCES[kind].test(path) ? to : node;
  // An automaton has an alphabet of its own.
  if (path.endsWith("/definition")) return node;
  const keysAreSymbols = kind === "symbol" && path.endsWith("/map");
  return Object.fromEntries(
    Object.entries(node).map(([key, value]) =>
      keysAreSymbols ? [key === from ? to : key, value] : [key, renamed(value, `${path}/${key}`, kind, from, to)],
    ),
  );
}

/**
 * @param {Draft} draft @param {string} pointer @param {string} label @param {keyof REFERENCES} kind
 * @param {() => string[]} ids all of this kind, this one included
 */
export function idField(draft, pointer, label, kind, ids) {
  const isOff = pointer === "/problem/off";
  const current = () => (isOff ? draft.off : draft.text(pointer));
  /** @param {string} id */
  const uses = (id) => ids().filter((other) => other === id).length;
  let referredAs = current();
  const field = textField(draft, pointer, label, { class: kind === "symbol" ? "code" : "", placeholder: isOff && "x" });
  field.addEventListener("input", () => {
    const id = current();
    // While it is empty or another's, the references keep the last id that was its own.
    if (!id || uses(id) > 1) return;
    if (uses(referredAs) === 0) {
      const content = /** @type {DraftContent} */ (renamed(draft.content, "", kind, referredAs, id));
      draft.replace(content, { typingIn: pointer, redraw: false });
    }
    referredAs = id;
  });
  return field;
}
