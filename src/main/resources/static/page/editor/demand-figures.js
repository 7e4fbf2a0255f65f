// The lines of figures in the demand grid. In a request, one number stands for the same figure on every day.

import { h } from "../core/dom.js";
import { withValue } from "../core/pointer.js";
import { range } from "../core/range.js";
import { input, numberOf } from "./fields.js";

/** @import {Draft} from "./draft.js" */

const LONGEST_GRID = 1000;
export const BOUNDS = { count: "exactly", min: "at least", max: "at most" };

/** @param {Draft} draft @param {string} pointer @param {number} days @returns {unknown[]} */
export function figuresAt(draft, pointer, days) {
  const given = draft.list(pointer);
  return range(0, days).map((day) => given[given.length === 1 ? 0 : day] ?? "");
}

/** The days in a line of the grid. @param {Draft} draft */
export function periodOf(draft) {
  return Math.min((!draft.isDated && Math.trunc(Number(draft.get("/problem/period")))) || 7, LONGEST_GRID);
}

/** Cuts or repeats each line of figures after the period has changed. @param {Draft} draft */
export function fitDemandToPeriod(draft) {
  const lines = draft
    .items("/problem/demand")
    .flatMap((entry) => Object.keys(BOUNDS).map((bound) => `${entry}/${bound}`));
  let { request } = draft.content;
  for (const pointer of lines.filter((line) => draft.list(line).length > 1)) {
    const given = draft.list(pointer);
    request = withValue(
      request,
      pointer,
      range(0, periodOf(draft)).map((day) => given[day % given.length]),
    );
  }
  draft.replace({ request }, { typingIn: "/problem/period", redraw: false });
}

/** @param {unknown[]} figures */
export function compact(figures) {
  return new Set(figures).size === 1 && figures[0] !== "" ? figures[0] : figures;
}

/** Moves between the lines of the grid, as in a spreadsheet. @param {Event} event */
export function moveInGrid(event) {
  if (!(event instanceof KeyboardEvent && event.target instanceof HTMLInputElement)) return;
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
  const { column } = event.target.dataset;
  if (!step || !column) return;
  const cells = [...(event.target.closest("[data-grid]")?.querySelectorAll(`[data-column="${column}"]`) ?? [])];
  const next = cells[cells.indexOf(event.target) + step];
  if (next instanceof HTMLInputElement) next.focus();
  event.preventDefault();
}

/**
 * A cell that sets them all, then one for each day or time.
 * @param {Draft} draft @param {string} pointer @param {string} label @param {string[]} names
 * @param {(figures: unknown[]) => unknown} [written] how the request holds them
 */
export function figureCells(draft, pointer, label, names, written = compact) {
  const figures = () => figuresAt(draft, pointer, names.length);
  const common = () => (typeof compact(figures()) === "number" ? String(figures()[0]) : "");
  /** @param {string} key @param {string} name @param {string} column @param {unknown} value @param {(figure: unknown) => void} take */
  const cell = (key, name, column, value, take) => {
    const attributes = { class: "number", inputmode: "numeric", "data-column": column, value: String(value ?? "") };
    const field = input(key, `${label}, ${name}`, attributes, (typed) => take(numberOf(typed) ?? ""));
    field.addEventListener("focus", () => field.select());
    return field;
  };

  const every = cell(pointer, "all", "every", common(), (figure) => {
    if (figure === "") return;
    draft.set(pointer, written(names.map(() => figure)));
    for (const field of each) field.value = String(figure);
  });
  const each = figures().map((value, day) =>
    cell(`${pointer}/${day}`, names[day], String(day), value, (figure) => {
      draft.set(pointer, written(figures().with(day, figure)));
      every.value = common();
    }),
  );
  return [h("td", { class: "every" }, every), each.map((field) => h("td", {}, field))];
}
