// When an id is retyped or removed, what refers to it follows.

import { isContainer, many, valueAt, withValue } from "../core/pointer.js";
import { combined } from "../core/symbols.js";
import { textField } from "./fields.js";
import { freeId } from "./lists.js";

/** @import {Draft} from "./draft.js" */

/** Where each kind of id is referred to, as the ends of paths without their list positions. */
const REFERENCES = {
  symbol:
    /\/(of|sequence|allow|after|before|afterRunOf|shifts?|combinations|history|want|avoid|(rows|startFrom)\/days)$/,
  employee: /\/(employee|withAnyOf|(fairness|apart)\/employees|(rows|startFrom)\/id)$/,
  contract: /\/employees\/contract$/,
  activity: /\/activity$/,
};

/** The codes that were typed or added since the page was loaded. @type {Set<string>} */
const unsaved = new Set();

/** @param {unknown} node @param {string} path @param {keyof REFERENCES} kind @param {Map<unknown, string>} names the new, by the old @returns {unknown} */
function renamed(node, path, kind, names) {
  if (Array.isArray(node)) return node.map((item) => renamed(item, path, kind, names));
  if (!isContainer(node)) return names.has(node) && REFERENCES[kind].test(path) ? names.get(node) : node;
  // An automaton has an alphabet of its own.
  if (path.endsWith("/definition")) return node;
  const keysAreSymbols = kind === "symbol" && path.endsWith("/map");
  return Object.fromEntries(
    Object.entries(node).map(([key, value]) =>
      keysAreSymbols ? [names.get(key) ?? key, value] : [key, renamed(value, `${path}/${key}`, kind, names)],
    ),
  );
}

/** @param {unknown} request @param {string} shift */
function combinationsWith(request, shift) {
  return many(valueAt(request, "/problem/combinations"))
    .map(many)
    .filter((parts) => parts.includes(shift));
}

/** A combination is named after its shifts, so it follows them. @param {DraftContent} content @param {keyof REFERENCES} kind @param {string} from @param {string} to */
function withId(content, kind, from, to) {
  const names = new Map([[from, to]]);
  for (const parts of kind === "symbol" ? combinationsWith(content.request, from) : []) {
    names.set(combined(parts), combined(parts.map((part) => (part === from ? to : part))));
  }
  return /** @type {DraftContent} */ (renamed(content, "", kind, names));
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
    const content = follows ? withId(retyped, kind, referredAs, current()) : retyped;
    draft.replace(content, { typingIn: pointer, redraw: false });
  });
  return field;
}

/** A code for a new shift or activity. @param {string} stem @param {string[]} taken */
export function newCode(stem, taken) {
  const code = freeId(stem, taken);
  unsaved.add(code);
  return code;
}

/** An id that saved rosters hold, so that only a new one may be retyped. @param {Draft} draft @param {string} pointer @param {keyof REFERENCES} kind @param {() => string[]} ids */
export function codeField(draft, pointer, kind, ids) {
  const field = idField(draft, pointer, "Code", kind, ids);
  field.readOnly = draft.hasVersions && !unsaved.has(draft.text(pointer));
  field.addEventListener("input", () => unsaved.add(field.value.trim()));
  return field;
}

/**
 * The entries without these ids in one of their fields. One that loses some and is left with too few goes too.
 * @param {unknown[]} entries @param {string} field @param {string[]} ids @param {number} fewest
 */
function without(entries, field, ids, fewest = 1) {
  return entries.flatMap((entry) => {
    const named = many(valueAt(entry, field));
    const rest = named.filter((id) => !ids.includes(String(id)));
    if (rest.length === named.length) return [entry];
    return rest.length < fewest ? [] : [withValue(entry, field, rest)];
  });
}

/** @param {Draft} draft @param {Record<string, (entries: unknown[]) => unknown[]>} changes by the pointer of a list that may be absent */
function changedLists(draft, changes) {
  const present = Object.entries(changes).filter(([pointer]) => draft.has(pointer));
  return Object.fromEntries(present.map(([pointer, change]) => [pointer, change(draft.list(pointer))]));
}

/**
 * The lists that speak of these people, without what they say of them. Someone who is left with no one to work with
 * shows a fault, since only the planner knows whether they may now work alone.
 * @param {Draft} draft @param {string[]} ids
 */
export function withoutPeople(draft, ids) {
  return changedLists(draft, {
    "/problem/requests": (entries) => without(entries, "/employee", ids),
    "/problem/fixed": (entries) => without(entries, "/employee", ids),
    "/problem/repair/rows": (entries) => without(entries, "/id", ids),
    "/solver/startFrom": (entries) => without(entries, "/id", ids),
    "/problem/fairness": (entries) => without(entries, "/employees", ids, 0),
    "/problem/apart": (entries) => without(entries, "/employees", ids, 2),
    "/problem/together": (entries) => without(without(entries, "/employee", ids), "/withAnyOf", ids, 0),
  });
}

/**
 * A shift's demand, combinations, pairs and premiums go with it. Rules that name it show a fault, since only the planner
 * knows what they should say.
 * @param {Draft} draft @param {string} id
 */
export function withoutShift(draft, id) {
  const ids = [id, ...combinationsWith(draft.content.request, id).map(combined)];
  /** @param {unknown[]} entries */
  const forOtherShifts = (entries) => without(entries, "/shifts", ids);
  return changedLists(draft, {
    "/problem/demand": (entries) => without(entries, "/shift", ids),
    "/problem/combinations": (entries) => entries.filter((parts) => !many(parts).includes(id)),
    "/problem/apart": forOtherShifts,
    "/problem/together": forOtherShifts,
    "/problem/premiums": forOtherShifts,
  });
}

/** An activity's cover goes with it, unless another has the same code. @param {Draft} draft @param {string} id */
export function withoutActivity(draft, id) {
  if (draft.activities.filter(({ value }) => value === id).length > 1) return {};
  return changedLists(draft, { "/problem/cover": (entries) => without(entries, "/activity", [id]) });
}
