// Fits the cover and the duties of a spreadsheet to a problem.

import { many, valueAt } from "../core/pointer.js";
import { range } from "../core/range.js";
import { clockOf } from "../core/times.js";
import { spanOf } from "../roster/timetables.js";

/** @import {Draft} from "../editor/draft.js" */

/** The choice that a sheet means by a label, whatever its case. @param {Choice[]} choices @param {string} [text] */
function meant(choices, text) {
  return choices.find(({ value, label }) => [value, label].some((name) => name.toLowerCase() === text?.toLowerCase()))
    ?.value;
}

/** The skill of the staff that a curve's label names, unless it names an activity. @param {Draft} draft @param {string} [label] */
export function skillMeant(draft, label) {
  const skills = draft.skills.map((value) => ({ value, label: value }));
  return meant(draft.activities, label) ? undefined : meant(skills, label);
}

/** With the problem's own ids for its activities and skills. @param {Draft} draft @param {Cover[]} cover @returns {Cover[]} */
export function withKnownNames(draft, cover) {
  return cover.map((entry) => ({
    ...entry,
    ...(entry.activity && { activity: meant(draft.activities, entry.activity) ?? entry.activity }),
    ...(entry.skill && { skill: skillMeant(draft, entry.skill) ?? entry.skill }),
  }));
}

/** New figures keep the costs of those that they replace, or a soft curve would turn hard unasked. @param {Cover} entry @param {unknown} replaced */
export function withCostsOf(entry, replaced) {
  /** @param {string[]} fields */
  const hasAny = (...fields) => fields.some((field) => field in entry);
  if (hasAny("underWeight", "overWeight")) return entry;
  const underWeight = hasAny("count", "min") ? valueAt(replaced, "/underWeight") : undefined;
  const overWeight = hasAny("count", "max") ? valueAt(replaced, "/overWeight") : undefined;
  const growth = (underWeight ?? overWeight) && valueAt(replaced, "/growth");
  return {
    ...entry,
    ...Object.fromEntries(Object.entries({ underWeight, overWeight, growth }).filter(([, value]) => value)),
  };
}

/** Those that cover or duties name. @param {Pick<Imported, "cover" | "rows">} imported */
export function activitiesIn({ cover = [], rows = [] }) {
  const parts = rows.flatMap((row) => many(row.duties)).flatMap((duty) => duty?.parts ?? []);
  const named = [...cover, ...parts.filter(({ activity }) => activity !== "work")];
  return [...new Set(named.flatMap(({ activity }) => activity ?? []))].map((id) => ({ id }));
}

/** @param {number[]} figures */
function extremes(figures) {
  const sorted = figures.toSorted((one, other) => one - other);
  return [sorted[0], sorted[sorted.length - 1]];
}

/** The shift with the starts, lengths and breaks that its duties in these rows have, if it has any. @param {Shift} shift @param {Row[]} rows @returns {Shift} */
export function shapedBy(shift, rows) {
  const duties = rows
    .flatMap((row) => row.days.flatMap((symbol, day) => (symbol === shift.id && row.duties?.[day]) || []))
    .map((duty) => ({ ...spanOf(duty), pauses: duty.parts.filter((part) => part.break) }));
  if (!duties.length || shift.start) return shift;
  const [earliest, latest] = extremes(duties.map(({ from }) => from)).map(clockOf);
  const [minMinutes, maxMinutes] = extremes(duties.map(({ from, to }) => to - from));
  const breaks = range(0, extremes(duties.map(({ pauses }) => pauses.length))[1]).map((index) => {
    const [minutes, most] = extremes(duties.flatMap(({ pauses }) => pauses[index]?.minutes ?? []));
    const without = duties.filter(({ pauses }) => pauses.length <= index).map(({ from, to }) => to - from);
    // A break that the longest duty has must be due in it.
    const ifOverMinutes = without.length ? Math.min(extremes(without)[1], maxMinutes - 1) : undefined;
    return { minutes, maxMinutes: most > minutes ? most : undefined, ifOverMinutes };
  });
  return { ...shift, starts: [{ earliest, latest }], minMinutes, maxMinutes, ...(breaks.length > 0 && { breaks }) };
}
