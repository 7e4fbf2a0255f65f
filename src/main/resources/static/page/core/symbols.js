import { h } from "./dom.js";
import { minutesBetween } from "./times.js";

const COLOURS = 8;

/** The class that colours a shift, or the day off for -1. @param {number} index */
export function shade(index) {
  return index < 0 ? "off" : `shade-${index % COLOURS}`;
}

/** The symbol of shifts that one person works on one day. @param {unknown[]} shifts */
export function combined(shifts) {
  return shifts.join("+");
}

/** A symbol always shows its id, so the colour is never the only cue. @param {string} id @param {number} index */
export function chip(id, index) {
  return h("span", { class: `chip ${shade(index)}` }, id);
}

/** What a cell is paid on a day without a clock change. @param {Shift[]} shifts @param {string} symbol */
export function paidMinutes(shifts, symbol) {
  const ids = shifts.some(({ id }) => id === symbol) ? [symbol] : symbol.split("+");
  /** @param {Shift} shift */
  const paid = ({ minutes, start, end, breakMinutes = 0, onCall }) =>
    minutes ?? (onCall || !start || !end ? 0 : minutesBetween(start, end) - breakMinutes);
  return shifts.filter(({ id }) => ids.includes(id)).reduce((sum, shift) => sum + paid(shift), 0);
}
