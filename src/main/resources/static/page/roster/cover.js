// How many work each shift on each day, beside how many the demand asks for. Only the service says what is valid.

import { many } from "../core/pointer.js";

/** @import {Sheet} from "./sheet.js" */
/** @typedef {{shift: string, skill?: string, label: string, entries: Demand[]}} Post */

/** A line for every shift, then one for each skill that its demand names. @param {Problem} problem @returns {Post[]} */
export function postsOf({ shifts, demand }) {
  return shifts.flatMap(({ id, name }) => {
    const entries = many(demand).filter((entry) => entry.shift === id);
    const skills = new Set([undefined, ...entries.map((entry) => entry.skill ?? undefined)]);
    return [...skills].map((skill) => ({
      shift: id,
      skill,
      label: skill ? `${name ?? id}, ${skill}` : (name ?? id),
      entries: entries.filter((entry) => (entry.skill ?? undefined) === skill),
    }));
  });
}

/** Entries for a date replace the weekly ones, and all that remain hold at once. @param {Sheet} sheet @param {Post} post @param {number} day */
function needed(sheet, { entries }, day) {
  const { date, weekday } = sheet.columns[day];
  const onDate = entries.filter((entry) => many(entry.dates).includes(date));
  let [min, max] = [0, Number.POSITIVE_INFINITY];
  for (const entry of onDate.length ? onDate : entries.filter(({ dates }) => !dates)) {
    const position = entry.dates ? many(entry.dates).indexOf(date) : date ? (weekday ?? 0) : day;
    /** @param {OneOrMore<number> | undefined} figures */
    const on = (figures) => many(figures)[position] ?? many(figures).at(0);
    min = Math.max(min, on(entry.count ?? entry.min) ?? min);
    max = Math.min(max, on(entry.count ?? entry.max) ?? max);
  }
  return { min, max };
}

/** @param {{min: number, max: number}} bounds */
function inWords({ min, max }) {
  if (max === Number.POSITIVE_INFINITY) return min ? `needs at least ${min}` : "any number will do";
  return min === max ? `needs ${min}` : `needs ${min} to ${max}`;
}

/** @param {Sheet} sheet @param {Post} post @param {number} day */
export function coverOf(sheet, post, day) {
  const { problem, rows } = sheet;
  /** @param {number} row */
  const counts = (row) =>
    !post.skill || (problem.type === "dated" && many(problem.employees[row].skills).includes(post.skill));
  const staffed = rows.filter(({ days }, row) => days[day] === post.shift && counts(row)).length;
  const bounds = needed(sheet, post, day);
  const state = staffed < bounds.min ? "under" : staffed > bounds.max ? "over" : "";
  const text = `${staffed}${{ under: "▾", over: "▴", "": "" }[state]}`;
  return { state, text, title: `${post.label}, ${sheet.columns[day].title}: has ${staffed}, ${inWords(bounds)}` };
}
