// How the parts of a roster look, on screen and on paper. Every state has a mark of its own beside its colour.

import { div, h } from "../core/dom.js";
import { chip, shade } from "../core/symbols.js";
import { figure, signed } from "../core/words.js";
import { columnClasses } from "./columns.js";
import { timesOf } from "./timetables.js";

/** @import {Sheet} from "./sheet.js" */

/** @typedef {{symbol: string, post?: string, sign?: string, classes: string, words: string}} Look */
/** @typedef {{label: string, title: string, of: (row: number) => string}} Total */
/** What the grid shows. @typedef {Pick<Sheet, "columns" | "cover" | "isCounted" | "isDated" | "labelOf" | "look" | "totals" | "narrowestCell"> & {rows: unknown[], verdict: unknown}} Board */

/** A compromise over more days, such as on a month's hours, is no cell's in particular. */
const LONGEST_MARKED = 7;
const MARKS = {
  hard: "breaks a rule",
  soft: "a compromise",
  granted: "wish granted",
  missed: "wish missed",
  pinned: "pinned",
  changed: "changed",
  leave: "on leave",
  sick: "sick",
};
/** @type {Partial<Record<string, string>>} */
const SIGNS = { granted: "♥", missed: "✗" };

/** @param {Leave} leave */
export function isSick({ kind }) {
  return String(kind).toLowerCase() === "sick";
}

/** @param {Sheet} sheet @param {Cell} cell @returns {(keyof MARKS)[]} */
function marksOf(sheet, cell) {
  const violations = sheet.violationsAt(cell);
  const isHard = violations.some((violation) => violation.hard);
  const [leave, wish] = [sheet.leaveAt(cell), sheet.wishAt(cell)];
  /** @type {[keyof MARKS, boolean][]} */
  const marks = [
    ["hard", isHard],
    ["soft", !isHard && wish !== "missed" && violations.some(({ cells }) => cells.length <= LONGEST_MARKED)],
    ["granted", wish === "granted"],
    ["missed", wish === "missed"],
    ["pinned", sheet.isPinned(cell)],
    ["changed", sheet.formerly(cell) !== undefined],
    ["leave", leave !== undefined && !isSick(leave)],
    ["sick", leave !== undefined && isSick(leave)],
  ];
  return marks.filter(([, applies]) => applies).map(([mark]) => mark);
}

/** @param {Sheet} sheet @param {Cell} cell @returns {Look} */
export function lookOf(sheet, cell) {
  const symbol = sheet.at(cell);
  const marks = marksOf(sheet, cell);
  const post = sheet.postAt(cell);
  const timetable = sheet.timetableAt(cell);
  const colour = shade(sheet.symbols.get(symbol)?.index ?? -1);
  // Where there is only one shift, its code says less than the end of the duty.
  const times = timetable && !post && sheet.problem.shifts.length === 1 && timesOf(timetable).split("–");
  return {
    symbol: times ? times[0] : symbol,
    post: times ? times[1] : (post ?? timetable?.start),
    sign: marks.map((mark) => SIGNS[mark]).find(Boolean),
    classes: [
      "cell",
      colour,
      columnClasses(sheet.columns[cell.day]),
      ...marks,
      ...(post || timetable ? ["posted"] : []),
      ...(times ? ["timed"] : []),
    ].join(" "),
    words: [
      sheet.nameOf(symbol),
      ...(timetable ? [timesOf(timetable)] : []),
      ...(post ? [`post ${post}`] : []),
      ...marks.map((mark) => MARKS[mark]),
    ].join(", "),
  };
}

/** @param {Look} look @returns {Child} */
export function contentOf({ symbol, post, sign }) {
  return [symbol, post && h("small", {}, post), sign && h("span", { class: "sign", "data-sign": sign })];
}

/** The totals that this problem's shifts allow. @param {Sheet} sheet @returns {Total[]} */
export function totalsOf(sheet) {
  /** @type {[keyof Totals, string, string][]} */
  const all = [
    ["targetHours", "Target", "The hours due in these days, after the balance before them"],
    ["hours", "Worked", "Paid hours, leave included"],
    ["hoursBalance", "Balance", "Hours beyond the target, which carry over"],
    ["nights", "Nights", "Nights worked"],
    ["workedWeekends", "Wkends", "Weekends worked"],
  ];
  // Time on call is neither hours nor nights.
  const isOnCallOnly = sheet.problem.shifts.every(({ onCall }) => onCall);
  /** @type {Total} */
  const calls = {
    label: "Calls",
    title: "Days on call",
    of: (row) => figure(sheet.rows[row].days.filter((id) => id !== sheet.off).length),
  };
  const totals = all
    .filter(([field]) => !isOnCallOnly || field === "workedWeekends")
    .filter(([field]) => sheet.verdict.metrics.rows.some((row) => (row[field] ?? null) !== null))
    .map(([field, label, title]) => ({
      label,
      title,
      /** @param {number} row */
      of: (row) => (field === "hoursBalance" ? signed : figure)(sheet.verdict.metrics.rows[row][field]),
    }));
  return isOnCallOnly ? [calls, ...totals] : totals;
}

/** @param {Sheet} sheet */
export function shiftKey(sheet) {
  const shifts = sheet.problem.shifts.map(({ id, name, start, end, onCall }, index) =>
    h("span", {}, chip(id, index), [name, start && `${start}–${end}`, onCall && "(on call)"].filter(Boolean).join(" ")),
  );
  const combinations = [...sheet.symbols]
    .filter(([, { parts }]) => parts.length > 0)
    .map(([id, { name, index }]) => h("span", {}, chip(id, index), name));
  return div("key", shifts, combinations, h("span", {}, chip(sheet.off, -1), "Off"));
}

/** @param {Sheet} sheet */
export function markKey(sheet) {
  const words = { ...MARKS, changed: `differs from ${sheet.reference.name}` };
  const marks = Object.entries(words)
    .filter(([mark]) => sheet.isDated || ["hard", "soft", "changed"].includes(mark))
    .filter(([mark]) => sheet.hasWishes || !SIGNS[mark])
    .map(([mark, meaning]) => {
      const sign = SIGNS[mark] && h("span", { class: "sign", "data-sign": SIGNS[mark] });
      return h("span", {}, h("span", { class: `cell off sample ${mark}` }, sign), meaning);
    });
  return div("key", marks, h("span", {}, "▾ too few"), h("span", {}, "▴ too many"));
}
