import { addDays, longDate, monthOf, rotationDayName, weekdayName, weekdayOf } from "../core/dates.js";
import { range } from "../core/range.js";

/** @typedef {{date: string, weekday: number | null, above: string, label: string, title: string}} Column `date` is empty in a rotation */

/** @param {Problem} problem @returns {Column[]} */
export function columnsOf(problem) {
  if (problem.type === "dated") {
    return range(0, problem.days).map((day) => {
      const date = addDays(problem.start, day);
      const weekday = weekdayOf(date);
      const dayOfMonth = Number(date.slice(-2));
      const above = day === 0 || dayOfMonth === 1 || weekday === 0 ? monthOf(date) : "";
      return {
        date,
        weekday,
        above,
        label: `${weekdayName(weekday).slice(0, 2)}\n${dayOfMonth}`,
        title: longDate(date),
      };
    });
  }
  const period = problem.period ?? 7;
  return range(0, period).map((day) => ({
    date: "",
    weekday: period % 7 ? null : day % 7,
    above: "",
    label: rotationDayName(day, period, "short").replace(" ", "\n"),
    title: rotationDayName(day, period, "long"),
  }));
}

/** @param {Column} column */
export function columnClasses({ weekday }) {
  if (weekday === 0) return "monday";
  return weekday === 5 || weekday === 6 ? "weekend" : "";
}
