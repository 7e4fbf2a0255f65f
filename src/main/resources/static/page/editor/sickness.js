import { daysBetween } from "../core/dates.js";
import { many, valueAt } from "../core/pointer.js";
import { paidMinutes } from "../core/symbols.js";
import { paidMinutesOf } from "../roster/timetables.js";
import { painted } from "./day-entries.js";

/** @import {Stroke} from "./day-entries.js" */

/** A night that was begun the evening before has been worked, whatever holds for planned leave. */
const SICK = { kind: "sick", covers: "starts" };

/**
 * The request with these days as sick leave. Where they are planned, each counts the hours of its shift, so that no one
 * has to make up for being ill.
 * @template T @param {T} request @param {Stroke} stroke @param {{start: string, rows: Row[]}} [planned] @returns {T}
 */
export function withSickness(request, { employee, dates }, planned) {
  const row = planned?.rows.find(({ id }) => id === employee);
  const shifts = /** @type {Shift[]} */ (many(valueAt(request, "/problem/shifts")));
  const pay = Map.groupBy(dates, (date) => {
    if (!planned || !row) return undefined;
    const day = daysBetween(planned.start, date);
    const [symbol, timetable] = [row.days[day], row.duties?.[day]];
    const shaped = shifts.find(({ id, starts }) => id === symbol && starts);
    return shaped && timetable ? paidMinutesOf(shaped, timetable) : paidMinutes(shifts, symbol);
  });
  return [...pay].reduce(
    (sofar, [minutes, days]) => painted(sofar, "leave", { employee, dates: days }, { ...SICK, paidMinutes: minutes }),
    painted(request, "fixed", { employee, dates }),
  );
}
