// The real times of a duty, and the changes that a planner makes to them by hand.

import { selects } from "../core/dates.js";
import { many } from "../core/pointer.js";
import { clockOf, DAY, minuteOf } from "../core/times.js";

/** In minutes after the midnight that begins its day. @param {Timetable} timetable */
export function spanOf({ start, parts }) {
  const from = minuteOf(start);
  return { from, to: parts.reduce((sum, { minutes }) => sum + minutes, from) };
}

/** @param {Timetable} timetable */
export function timesOf(timetable) {
  const { from, to } = spanOf(timetable);
  return `${clockOf(from)}–${clockOf(to)}`;
}

/** @param {Timetable | null} [one] @param {Timetable | null} [other] */
export function isSameTimetable(one, other) {
  /** @param {Timetable | null} [timetable] */
  const text = (timetable) => timetable?.parts.map(({ activity, minutes }) => `${activity} ${minutes}`).join() ?? "";
  return one?.start === other?.start && text(one) === text(other);
}

/** A shift's name, with its times if it has a duty. @param {string} name @param {Timetable | null} [timetable] */
export function withTimes(name, timetable) {
  return timetable ? `${name} ${timesOf(timetable)}` : name;
}

/** @param {Shift} shift @param {Timetable} timetable */
export function paidMinutesOf(shift, timetable) {
  const { from, to } = spanOf(timetable);
  const due = many(shift.breaks).filter(({ ifOverMinutes = 0 }) => to - from > ifOverMinutes);
  const unpaid = timetable.parts.filter((part) => part.break).filter((_, index) => !due[index]?.paid);
  return unpaid.reduce((rest, { minutes }) => rest - minutes, to - from);
}

/**
 * What a shift that is typed into a cell begins as: its least length, as early as the workplace is open, in an activity
 * that needs no skill if there is one.
 * @param {Problem} problem @param {string} symbol @param {string} date @returns {Timetable | undefined}
 */
export function firstTimetable(problem, symbol, date) {
  const { starts, minMinutes = 0 } = problem.shifts.find(({ id }) => id === symbol) ?? {};
  if (!starts || problem.type !== "dated") return undefined;
  const activities = many(problem.activities);
  const activity = (activities.find(({ skill }) => !skill) ?? activities[0])?.id ?? "work";
  const opens = many(problem.opening).find((entry) => selects(entry, date))?.fromTime ?? "00:00";
  const start = clockOf(Math.max(minuteOf(many(starts)[0].earliest), minuteOf(opens)));
  return { start, parts: [{ activity, minutes: minMinutes }] };
}

/**
 * Moves the edges from `first` to `last` by so many minutes; edge 0 is the start, and each part ends at the next. It is undefined
 * if a part would vanish, or the duty leave its date.
 * @param {Timetable} timetable @param {{first: number, last: number}} edges @param {number} minutes @returns {Timetable | undefined}
 */
export function withEdgesMoved(timetable, { first, last }, minutes) {
  const start = minuteOf(timetable.start) + (first === 0 ? minutes : 0);
  const parts = timetable.parts.map((part, index) => ({
    ...part,
    minutes: part.minutes + (index === first - 1 ? minutes : 0) - (index === last ? minutes : 0),
  }));
  const moved = { start: clockOf(start), parts };
  const isSound =
    start >= 0 && start < DAY && parts.every((part) => part.minutes > 0) && spanOf(moved).to - start <= DAY;
  return isSound ? moved : undefined;
}
