import { dialog } from "./dialog.js";
import { checkLabel, h, hint, labelled } from "./dom.js";

const ITEM = "rotamaton-api-key";

/** @type {Promise<boolean> | null} */
let asking = null;

export function apiKey() {
  return sessionStorage.getItem(ITEM) ?? localStorage.getItem(ITEM);
}

/** Requests that are refused together share one dialog. @param {string} [reason] */
export function askForKey(reason) {
  asking ??= keyDialog(reason).finally(() => {
    asking = null;
  });
  return asking;
}

/** @param {string} [reason] */
function keyDialog(reason) {
  const key = h("input", { type: "password", autocomplete: "off", value: apiKey() });
  const remember = h("input", { type: "checkbox", checked: localStorage.getItem(ITEM) !== null });
  const action = () => {
    const typed = key.value.trim();
    if (/[^!-~]/.test(typed)) throw new Error("A key has no spaces or accented letters. Check what you pasted.");
    sessionStorage.removeItem(ITEM);
    localStorage.removeItem(ITEM);
    if (typed) (remember.checked ? localStorage : sessionStorage).setItem(ITEM, typed);
  };
  return dialog(
    { title: "API key", confirm: "Use this key", action },
    h("p", {}, reason ?? "Whoever runs the service gives out keys. Without one, leave this empty."),
    labelled("Key", key),
    checkLabel(remember, "Remember it on this computer"),
    hint("Otherwise it is forgotten when you close this tab."),
  );
}
