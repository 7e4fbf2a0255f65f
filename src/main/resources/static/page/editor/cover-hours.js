// The hours of work that a usual week's cover asks for.

import { WEEKDAYS } from "../core/dates.js";
import { range } from "../core/range.js";
import { DAY, minuteOf, minutesBetween } from "../core/times.js";
import { axisOf, isCurve } from "./curves.js";
import { isWeekly } from "./days.js";
import { figuresAt } from "./demand-figures.js";

/** @import {Draft} from "./draft.js" */
/** In minutes from the start of the week. @typedef {{from: number, length: number, people: number}} Need */

/** The minutes at which the entry's days begin. @param {Draft} draft @param {string} entry */
function midnights(draft, entry) {
  const named = draft.texts(`${entry}/weekdays`).map((name) => name.slice(0, 3).toUpperCase());
  if (!isWeekly(draft, entry)) return [];
  return WEEKDAYS.flatMap(({ value }, day) => (!named.length || named.includes(value) ? day * DAY : []));
}

/** @param {Draft} draft @param {string} entry @param {number} midnight */
function spanOn(draft, entry, midnight) {
  const [from, to] = [draft.text(`${entry}/fromTime`), draft.text(`${entry}/toTime`)];
  return { from: midnight + minuteOf(from), length: minutesBetween(from, to) };
}

/** @param {Draft} draft @param {string} entry @param {number} midnight @returns {Need[]} */
function needsOn(draft, entry, midnight) {
  const { from, every, steps } = axisOf(draft, entry);
  const least = `${entry}/${draft.has(`${entry}/count`) ? "count" : "min"}`;
  const figures = figuresAt(draft, least, steps).map((figure) => Number(figure) || 0);
  if (isCurve(draft, entry)) {
    return figures.map((people, step) => ({ from: midnight + from + step * every, length: every, people }));
  }
  const [people, opening] = [figures[0], draft.items("/problem/opening")];
  if (draft.has(`${entry}/fromTime`)) return [{ ...spanOn(draft, entry, midnight), people }];
  if (!opening.length) return [{ from: midnight, length: DAY, people }];
  return opening
    .filter((open) => midnights(draft, open).includes(midnight))
    .map((open) => ({ ...spanOn(draft, open, midnight), people }));
}

/** Activities add up, since a person does one at a time; other entries may be met by the same people. @param {Draft} draft */
export function coverHours(draft) {
  const slot = draft.slotMinutes;
  const week = range(0, (7 * DAY) / slot);
  const byActivity = Map.groupBy(draft.items("/problem/cover"), (entry) => draft.text(`${entry}/activity`));
  const [doing, atWork] = [week.map(() => 0), week.map(() => 0)];
  for (const [activity, entries] of byActivity) {
    const most = week.map(() => 0);
    const needs = entries.flatMap((entry) => midnights(draft, entry).flatMap((day) => needsOn(draft, entry, day)));
    for (const { from, length, people } of needs) {
      for (let minute = from; minute < from + Math.min(length, 2 * DAY); minute += slot) {
        const index = Math.floor(minute / slot) % week.length;
        most[index] = Math.max(most[index], people);
      }
    }
    for (const index of week) (activity ? doing : atWork)[index] += most[index];
  }
  return (week.reduce((sum, index) => sum + Math.max(doing[index], atWork[index]), 0) * slot) / 60;
}
