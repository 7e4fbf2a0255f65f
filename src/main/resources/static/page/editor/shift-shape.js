// A shift whose times the solver chooses: when it may start, how long it lasts, and its breaks.

import { choicesOf, h, hint } from "../core/dom.js";
import { minutesBetween } from "../core/times.js";
import { counted } from "../core/words.js";
import { checkField, choiceField, chooser, numberField, timeField } from "./fields.js";
import { line, list, sentence } from "./lists.js";

/** @import {Draft} from "./draft.js" */

const KINDS = choicesOf({ fixed: "runs from", shaped: "has times that vary" });
const CHANGES = choicesOf({ anywhere: "at any time", atBreaks: "only at breaks" });
/** Each kind's own fields. A shape's `rules` have no form, so they stay, and show as a fault. */
const FIELDS = [
  ...["start", "end", "breakMinutes", "minutes", "onCall"],
  ...["starts", "minMinutes", "maxMinutes", "stepMinutes", "breaks", "changeActivity", "changeWeight"],
];

/** Chooses between fixed times and a shape. @param {Draft} draft @param {string} shift */
export function shiftKindField(draft, shift) {
  const isShaped = draft.has(`${shift}/starts`);
  return chooser(`${shift}#kind`, "Kind of shift", KINDS, isShaped ? "shaped" : "fixed", () => {
    const start = draft.text(`${shift}/${isShaped ? "starts/0/earliest" : "start"}`) || "09:00";
    const hours = Math.ceil(minutesBetween(start, draft.text(`${shift}/end`)) / 60) || 8;
    const given = isShaped
      ? { start, end: "17:00" }
      : { starts: [{ earliest: start, latest: start }], minMinutes: 60 * Math.min(4, hours), maxMinutes: 60 * hours };
    const fields = { ...Object.fromEntries(FIELDS.map((field) => [field, undefined])), ...given };
    draft.reshape(Object.fromEntries(Object.entries(fields).map(([field, value]) => [`${shift}/${field}`, value])));
  });
}

/** @param {Draft} draft @param {string} pointer @param {string} label @param {string} [empty] */
function hoursField(draft, pointer, label, empty) {
  return numberField(draft, pointer, label, { scale: 60, empty });
}

/** @param {Draft} draft @param {string} pause */
function breakLines(draft, pause) {
  return [
    sentence(
      "If it lasts over",
      hoursField(draft, `${pause}/ifOverMinutes`, "Hours beyond which it is due", "0"),
      "hours, it has a break of",
      numberField(draft, `${pause}/minutes`, "Minutes of break"),
      "to",
      numberField(draft, `${pause}/maxMinutes`, "Most minutes of break", { empty: "same", wide: true }),
      "minutes,",
      checkField(draft, `${pause}/paid`, "paid,"),
    ),
    sentence(
      "after",
      hoursField(draft, `${pause}/minWorkBefore`, "Fewest hours of work before", "0"),
      "to",
      hoursField(draft, `${pause}/maxWorkBefore`, "Most hours of work before", "any"),
      "hours of work, and with at least",
      hoursField(draft, `${pause}/minWorkAfter`, "Fewest hours of work after", "0"),
      "to follow.",
    ),
  ];
}

/** @param {Draft} draft @param {string} shift */
export function shapeLines(draft, shift) {
  const newStarts = () => ({ earliest: "12:00", latest: "14:00" });
  const newBreak = () => ({ minutes: Math.ceil(30 / draft.slotMinutes) * draft.slotMinutes });
  const rules = draft.list(`${shift}/rules`).length;
  const changes = ["changeActivity", "changeWeight"].map((field) => `${shift}/${field}`);
  return h(
    "div",
    { class: "fold-body shape" },
    list(draft, `${shift}/starts`, { noun: "range of starts", blank: newStarts }, (starts) =>
      sentence(
        "It starts between",
        timeField(draft, `${starts}/earliest`, "Earliest start"),
        "and",
        timeField(draft, `${starts}/latest`, "Latest start"),
      ),
    ),
    line(
      "It lasts",
      hoursField(draft, `${shift}/minMinutes`, "Fewest hours"),
      "to",
      hoursField(draft, `${shift}/maxMinutes`, "Most hours"),
      "hours with its breaks, in steps of",
      numberField(draft, `${shift}/stepMinutes`, "Minutes of a step", { empty: String(draft.slotMinutes) }),
      "minutes.",
    ),
    list(draft, `${shift}/breaks`, { noun: "break", blank: newBreak }, (pause) => breakLines(draft, pause)),
    (draft.activities.length > 1 || changes.some((pointer) => draft.has(pointer))) &&
      line(
        "The activity may change",
        choiceField(draft, changes[0], "When the activity may change", CHANGES, "anywhere"),
        "and each change costs",
        numberField(draft, changes[1], "Cost of a change", { empty: "0" }),
      ),
    rules > 0 && hint(`It has ${counted(rules, "rule")} on the order of its activities, which only the JSON shows.`),
  );
}
