// An entry of cover as a row of figures, each of which holds for some minutes.

import { div, h } from "../core/dom.js";
import { range } from "../core/range.js";
import { clockOf, DAY, minuteOf } from "../core/times.js";
import { boundsOf } from "./demand-fields.js";
import { BOUNDS, figureCells, figuresAt, moveInGrid } from "./demand-figures.js";
import { chooser } from "./fields.js";

/** @import {Draft} from "./draft.js" */
/** In minutes, from the midnight before it. @typedef {{from: number, every: number, steps: number}} Axis */

const STEPS = [5, 10, 15, 20, 30, 60, 120, 180, 240];

/** @param {Draft} draft @param {string} entry */
function stepsOf(draft, entry) {
  return Math.max(1, ...boundsOf(draft, entry).map((bound) => draft.list(`${entry}/${bound}`).length));
}

/** One figure with a `toTime` is a span, whatever its `everyMinutes`. @param {Draft} draft @param {string} entry */
export function isCurve(draft, entry) {
  return stepsOf(draft, entry) > 1 || (draft.has(`${entry}/everyMinutes`) && !draft.has(`${entry}/toTime`));
}

/** @param {Draft} draft @param {string} entry @returns {Axis} */
export function axisOf(draft, entry) {
  return {
    from: minuteOf(draft.text(`${entry}/fromTime`)) || 0,
    every: Math.max(STEPS[0], Number(draft.get(`${entry}/everyMinutes`)) || 60),
    steps: stepsOf(draft, entry),
  };
}

/**
 * The entry's fields on another axis. A figure stays at its time of day, the largest stands for those that are joined,
 * and new times take the nearest.
 * @param {Draft} draft @param {string} entry @param {Axis} axis
 */
export function onAxis(draft, entry, { from, every, steps }) {
  const old = axisOf(draft, entry);
  /** @param {number} minute */
  const stepAt = (minute) => Math.max(0, Math.min(old.steps - 1, Math.floor((minute - old.from) / old.every)));
  const lines = boundsOf(draft, entry).map((bound) => {
    const figures = figuresAt(draft, `${entry}/${bound}`, old.steps).map((figure) => Number(figure) || 0);
    const starts = range(0, steps).map((step) => from + step * every);
    return [
      `${entry}/${bound}`,
      starts.map((start) => Math.max(...figures.slice(stepAt(start), stepAt(start + every - 1) + 1))),
    ];
  });
  return {
    [`${entry}/fromTime`]: clockOf(from),
    [`${entry}/toTime`]: undefined,
    [`${entry}/everyMinutes`]: every,
    ...Object.fromEntries(lines),
  };
}

/** Its times are chosen and not typed, since a time passed while typing would cut figures off. @param {Draft} draft @param {string} entry */
export function axisFields(draft, entry) {
  const { from, every, steps } = axisOf(draft, entry);
  const [to, slot] = [from + every * steps, draft.slotMinutes];
  /** @param {string} field @param {string} label @param {number[]} offered @param {number} chosen @param {(minutes: number) => string} name @param {(minutes: number) => Axis} axis */
  const choice = (field, label, offered, chosen, name, axis) => {
    const all = [...new Set([...offered, chosen])].sort((one, other) => one - other);
    const choices = all.map((minutes) => ({ value: String(minutes), label: name(minutes) }));
    return chooser(`${entry}/${field}`, label, choices, String(chosen), (value) =>
      draft.reshape(onAxis(draft, entry, axis(Number(value)))),
    );
  };
  const starts = range(0, Math.floor(DAY / slot)).map((index) => index * slot);
  const ends = range(1, Math.floor(DAY / every) + 1).map((index) => from + index * every);
  /** @param {number} start @param {number} length of a step @returns {Axis} */
  const upToTheEnd = (start, length) => ({
    from: start,
    every: length,
    steps: start < to ? Math.ceil((to - start) / length) : steps,
  });
  /** @param {number} end */
  const endName = (end) => clockOf(end) + (end > DAY ? " next day" : "");
  /** @param {number} length */
  const stepName = (length) => (length % 60 ? `${length} min` : `${length / 60} h`);
  const lengths = STEPS.filter((length) => length % slot === 0);
  return [
    choice("fromTime", "From", starts, from, clockOf, (start) => upToTheEnd(start, every)),
    h("span", {}, "to"),
    choice("toTime", "To", ends, to, endName, (end) => ({ from, every, steps: (end - from) / every })),
    h("span", {}, "in steps of"),
    choice("everyMinutes", "Length of a step", lengths, every, stepName, (length) => upToTheEnd(from, length)),
  ];
}

/** @param {Draft} draft @param {string} entry @param {string} label */
export function curveTable(draft, entry, label) {
  const { from, every, steps } = axisOf(draft, entry);
  const times = range(0, steps).map((step) => clockOf(from + step * every));
  const head = h(
    "tr",
    {},
    h("td"),
    ["All", ...times].map((title) => h("th", { scope: "col" }, title)),
  );
  const lines = Object.entries(BOUNDS)
    .filter(([bound]) => draft.has(`${entry}/${bound}`))
    .map(([bound, words]) =>
      h(
        "tr",
        {},
        h("th", { scope: "row", class: "hint" }, words),
        // Equal figures stay a list, whose length says when the curve ends.
        figureCells(draft, `${entry}/${bound}`, `${label} ${words}`, times, (figures) => figures),
      ),
    );
  const attributes = { class: "demand curve", "data-grid": true, onkeydown: moveInGrid };
  return div("scrolls", h("table", attributes, h("thead", {}, head), h("tbody", {}, lines)));
}
