// A job never changes. Which of its rosters is shown, and what was done to it by hand, is in the address.

import { leftover } from "../core/leftovers.js";

/** Counted from 0. @param {URLSearchParams} query */
export function chosenRoster(query) {
  return Math.max(0, Math.trunc(Number(query.get("roster"))) - 1 || 0);
}

/** @param {number} chosen @param {Edits} [edits] */
export function rosterQuery(chosen, { changes, toggledPins } = { changes: [], toggledPins: [] }) {
  const cells = [
    ...changes.map(({ employee, day, shift, post, timetable }) => [
      employee,
      day,
      shift,
      ...(timetable ? [post ?? null, timetable] : post ? [post] : []),
    ]),
    ...toggledPins.map(({ employee, day }) => [employee, day]),
  ];
  return { roster: chosen ? String(chosen + 1) : "", edits: cells.length ? JSON.stringify(cells) : "" };
}

/** @param {string} id of the job @param {URLSearchParams} query @returns {Promise<Edits | undefined>} */
export async function editsOf(id, query) {
  const text = query.get("edits");
  if (!text) return leftover("edits", `${id}/${chosenRoster(query)}`);
  try {
    /** @type {[string, number, string, (string | null)?, Timetable?][]} */
    const listed = JSON.parse(text);
    const cells = listed.map(([employee, day, shift, post, timetable]) => ({
      employee,
      day,
      shift,
      post: post ?? undefined,
      timetable,
    }));
    return { changes: cells.filter(({ shift }) => shift), toggledPins: cells.filter(({ shift }) => !shift) };
  } catch {
    throw new Error("The changes in this link are cut off. Ask for the whole link.");
  }
}
