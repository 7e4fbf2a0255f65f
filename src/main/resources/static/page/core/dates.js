// Dates are ISO text, reckoned in UTC so that the browser's own zone never shifts a day.

import { many } from "./pointer.js";

const DAY_MILLIS = 86_400_000;

export const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"].map((name) => ({
  value: name.slice(0, 3).toUpperCase(),
  label: name,
}));

export const SHORT_WEEKDAYS = WEEKDAYS.map(({ value, label }) => ({ value, label: label.slice(0, 3) }));

const LONG_DATE = new Intl.DateTimeFormat("en-GB", { dateStyle: "full", timeZone: "UTC" });
const MONTH = new Intl.DateTimeFormat("en-US", { month: "short", timeZone: "UTC" });

/** @param {string} date @param {number} days */
export function addDays(date, days) {
  return new Date(Date.parse(date) + days * DAY_MILLIS).toISOString().slice(0, 10);
}

/** @param {string} from @param {string} to */
export function daysBetween(from, to) {
  return (Date.parse(to) - Date.parse(from)) / DAY_MILLIS;
}

/** Monday is 0. @param {string} date */
export function weekdayOf(date) {
  return (new Date(date).getUTCDay() + 6) % 7;
}

/** @param {number} day counted from a Monday */
export function weekdayName(day) {
  return WEEKDAYS[day % 7].label;
}

/** @param {string} date */
export function longDate(date) {
  return LONG_DATE.format(new Date(date));
}

/** @param {string} date */
export function monthOf(date) {
  return MONTH.format(new Date(date));
}

export function nextMonday() {
  const now = new Date();
  const today = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  return addDays(today, 7 - weekdayOf(today));
}

export function localZone() {
  return Intl.DateTimeFormat().resolvedOptions().timeZone;
}

/** @param {Days} days @param {string} date */
export function selects({ dates, from, to, weekdays }, date) {
  if (dates ? !many(dates).includes(date) : (from && date < from) || (to && date > to)) return false;
  const wanted = many(weekdays).map((weekday) => weekday.toUpperCase());
  return !wanted.length || wanted.includes(WEEKDAYS[weekdayOf(date)].value);
}

/** The name of a day in a rotation's row. @param {number} day @param {number} period @param {"short" | "long"} form */
export function rotationDayName(day, period, form) {
  if (period % 7) return `Day ${day + 1}`;
  const weekday = form === "short" ? weekdayName(day).slice(0, 3) : weekdayName(day);
  if (period === 7) return weekday;
  return `${weekday} ${form === "short" ? "" : "of week "}${Math.floor(day / 7) + 1}`;
}
