// When an id is retyped or removed, what refers to it follows.

import { isContainer, valueAt, withValue } from "../core/pointer.js";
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
  /** Each key renames from here, so that an id passed on the way captures nothing. */
  let before = draft.content;
  const isOwn = () => current() !== "" && uses(current()) === 1;
  field.addEventListener("focus", () => {
    before = draft.content;
  });
  field.addEventListener("blur", () => {
    if (isOwn()) referredAs = current();
  });
  field.addEventListener("input", () => {
    const retyped = withValue(before, `/request${pointer}`, draft.get(pointer));
    const follows = isOwn() && (uses(referredAs) === 0 || referredAs === current());
    const content = follows ? /** @type {DraftContent} */ (renamed(retyped, "", kind, referredAs, current())) : retyped;
    draft.replace(content, { typingIn: pointer, redraw: false });
  });
  return field;
}

/** The lists that speak of these people, without what they say of them. @param {Draft} draft @param {string[]} ids */
export function withoutPeople(draft, ids) {
  const lists = [
    ["/problem/requests", "/employee"],
    ["/problem/fixed", "/employee"],
    ["/problem/repair/rows", "/id"],
    ["/solver/startFrom", "/id"],
    ...draft.items("/problem/fairness").map((entry) => [`${entry}/employees`, ""]),
  ];
  /** @param {string} pointer @param {string} field */
  const rest = (pointer, field) => draft.list(pointer).filter((item) => !ids.includes(String(valueAt(item, field))));
  return Object.fromEntries(
    lists.filter(([pointer]) => draft.has(pointer)).map(([pointer, field]) => [pointer, rest(pointer, field)]),
  );
}
