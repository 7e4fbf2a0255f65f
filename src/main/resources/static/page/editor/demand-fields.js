// What a line of demand and an entry of cover have in common: their kind of figure, and who counts.

import { choicesOf } from "../core/dom.js";
import { BOUNDS } from "./demand-figures.js";
import { chooser, numberField, textField } from "./fields.js";

/** @import {Draft} from "./draft.js" */

const WHO = { skill: "with the skill", post: "in the post" };
const KINDS = choicesOf({ ...BOUNDS, "min max": "between" });

/** @param {Draft} draft @param {string} entry */
export function boundsOf(draft, entry) {
  return Object.keys(BOUNDS).filter((bound) => draft.has(`${entry}/${bound}`));
}

/** @param {Draft} draft @param {string} entry */
export function kindField(draft, entry) {
  const bounds = boundsOf(draft, entry);
  return chooser(`${entry}#kind`, "Kind of figure", KINDS, bounds.join(" "), (kind) => {
    const known = draft.get(`${entry}/${bounds[0]}`) ?? 1;
    /** @param {string} bound */
    const figures = (bound) => (kind.includes(bound) ? (draft.get(`${entry}/${bound}`) ?? known) : undefined);
    draft.reshape({
      ...Object.fromEntries(Object.keys(BOUNDS).map((bound) => [`${entry}/${bound}`, figures(bound)])),
      ...(kind === "max" && { [`${entry}/underWeight`]: undefined }),
      ...(kind === "min" && { [`${entry}/overWeight`]: undefined }),
    });
  });
}

/** @param {Draft} draft @param {string} entry @param {(keyof WHO)[]} fields those that the entry may have */
export function whoCounts(draft, entry, fields) {
  const kind = fields.findLast((field) => draft.has(`${entry}/${field}`)) ?? "";
  const choices = [{ value: "", label: "anyone" }, ...fields.map((value) => ({ value, label: WHO[value] }))];
  const choose = chooser(`${entry}#who`, "Who counts", choices, kind, (wanted) => {
    const skill = (kind && draft.text(`${entry}/${kind}`)) || (draft.skills[0] ?? "");
    const none = Object.fromEntries(fields.map((field) => [`${entry}/${field}`, undefined]));
    draft.reshape({ ...none, ...(wanted && { [`${entry}/${wanted}`]: skill }) });
  });
  if (fields.includes("post")) choose.title = "A person counts for every skill of theirs, but fills one post at most.";
  return [choose, kind && textField(draft, `${entry}/${kind}`, "Skill", { class: "short", required: true })];
}

/** The cost of one too few, and of one too many, each if these bounds can be missed that way. @param {Draft} draft @param {string} entry @param {string[]} bounds */
export function costFields(draft, entry, bounds) {
  /** @param {string} field @param {string} label @param {string} exempt */
  const cost = (field, label, exempt) =>
    bounds.some((bound) => bound !== exempt) &&
    numberField(draft, `${entry}/${field}`, label, { empty: "never", wide: true });
  return [cost("underWeight", "Cost of one too few", "max"), cost("overWeight", "Cost of one too many", "min")];
}
