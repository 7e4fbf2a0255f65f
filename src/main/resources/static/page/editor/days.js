import { addDays, daysBetween, nextMonday, SHORT_WEEKDAYS } from "../core/dates.js";
import { choicesOf, h } from "../core/dom.js";
import { range } from "../core/range.js";
import { chooser, dateField, input, timeField } from "./fields.js";
import { addButton, removeButton } from "./lists.js";
import { picker } from "./picker.js";

/** @import {Draft} from "./draft.js" */

const MOST_DATES = 731;

/** @param {Draft} draft */
export function firstDate(draft) {
  return draft.period?.start ?? nextMonday();
}

/** The date to offer after those of a list. @param {Draft} draft @param {string} pointer */
export function nextDate(draft, pointer) {
  const last = draft.texts(pointer).at(-1) ?? "";
  return Number.isNaN(Date.parse(last)) ? firstDate(draft) : addDays(last, 1);
}

/** One date of a list, which may be written as a date alone. @param {Draft} draft @param {string} pointer @param {number} index */
export function listedDate(draft, pointer, index) {
  const attributes = { type: "date", value: draft.texts(pointer)[index] };
  return input(`${pointer}/${index}`, "Date", attributes, (typed) =>
    draft.set(pointer, draft.list(pointer).with(index, typed)),
  );
}

/** @param {Draft} draft @param {string} pointer */
export function dateList(draft, pointer) {
  const dates = draft.list(pointer).map((_, index) => {
    const remove = () => draft.reshape({ [pointer]: draft.list(pointer).toSpliced(index, 1) }, `${pointer}#add`);
    return h("span", { class: "joined" }, listedDate(draft, pointer, index), removeButton("this date", remove));
  });
  return [dates, addButton(draft, pointer, "Add date", () => nextDate(draft, pointer))];
}

/** A range without an end runs to the roster's. @param {Draft} draft @param {string} item */
function datesOfRange(draft, item) {
  const first = draft.text(`${item}/from`) || firstDate(draft);
  const last = draft.text(`${item}/to`) || addDays(firstDate(draft), (draft.period?.days ?? 1) - 1);
  const days = Math.min(Math.max(1, daysBetween(first, last) + 1), MOST_DATES);
  return range(0, days).map((day) => addDays(first, day));
}

/** Whether it holds in every week. @param {Draft} draft @param {string} item */
export function isWeekly(draft, item) {
  return ["dates", "from", "to"].every((field) => !draft.has(`${item}/${field}`));
}

/** The days of leave, a wish and the like: every week, a range or dates, narrowed to weekdays. @param {Draft} draft @param {string} item */
export function daysFields(draft, item) {
  const [dates, from, to] = ["dates", "from", "to"].map((field) => `${item}/${field}`);
  const isListed = draft.has(dates);
  const isRange = !isListed && !isWeekly(draft, item);
  const kinds = choicesOf({ weekly: "weekly", range: "from", dates: "on" });
  const chosen = isListed ? "dates" : isRange ? "range" : "weekly";
  const kind = chooser(`${item}#days`, "Which days", kinds, chosen, (value) => {
    const known = draft.texts(dates).toSorted();
    const none = { [dates]: undefined, [from]: undefined, [to]: undefined };
    if (value === "weekly") draft.reshape(none);
    else if (value === "range") draft.reshape({ ...none, [from]: known[0] ?? firstDate(draft), [to]: known.at(-1) });
    else draft.reshape({ ...none, [dates]: isRange ? datesOfRange(draft, item) : [firstDate(draft)] });
  });
  const ends = () => [dateField(draft, from, "First day"), h("span", {}, "to"), dateField(draft, to, "Last day")];
  const hasWeekdays = !isListed || draft.has(`${item}/weekdays`);
  return [
    kind,
    isListed && dateList(draft, dates),
    isRange && ends(),
    hasWeekdays && picker(draft, `${item}/weekdays`, "Weekdays", SHORT_WEEKDAYS, "every day", "runs"),
  ];
}

/** @param {Draft} draft @param {string} item @param {string} word between the two times */
export function timeRange(draft, item, word) {
  return [timeField(draft, `${item}/fromTime`, "From"), h("span", {}, word), timeField(draft, `${item}/toTime`, "To")];
}

/** The times of something that may also hold all day. @param {Draft} draft @param {string} item */
export function partOfDay(draft, item) {
  const [from, to] = [`${item}/fromTime`, `${item}/toTime`];
  const isPart = draft.has(from) || draft.has(to);
  const kinds = choicesOf({ "": "all day", part: "between" });
  const kind = chooser(`${item}#times`, "Which times", kinds, isPart ? "part" : "", (part) =>
    draft.reshape({ [from]: part ? "09:00" : undefined, [to]: part ? "17:00" : undefined }),
  );
  return [kind, isPart && timeRange(draft, item, "and")];
}
