import { div, h } from "../core/dom.js";
import { lookOf, totalsOf } from "./cells.js";
import { columnClasses } from "./columns.js";
import { coverOf } from "./cover.js";

/** @import {Post} from "./cover.js" */
/** @import {Sheet} from "./sheet.js" */
/** @import {Selection} from "./selection.js" */

/** @param {Cell} cell */
export function idOf({ row, day }) {
  return `cell-${row}-${day}`;
}

/** @param {EventTarget | null} target @returns {Cell | null} */
export function cellAt(target) {
  const [, row, day] = (target instanceof Element && /^cell-(\d+)-(\d+)$/.exec(target.id)) || [];
  return row ? { row: Number(row), day: Number(day) } : null;
}

/** @param {number} index from 0 @param {string} label @param {Child} cells @param {Child} [totals] */
function line(index, label, cells, totals) {
  const header = h("div", { class: "label", role: index ? "rowheader" : "columnheader", title: label }, label);
  return h("div", { class: "line", role: "row", "aria-rowindex": index + 1 }, header, cells, div("totals", totals));
}

/** Makes the lines of the grid for some days, and keeps those that it has made up to date. */
export class Lines {
  /** @type {(() => void)[]} */
  #cellPainters = [];
  /** These change only with the rows or the verdict. @type {(() => void)[]} */
  #figurePainters = [];
  /** @type {unknown[]} */
  #figuresAreOf = [];

  /** @param {Sheet} sheet @param {Selection} selection @param {number[]} days */
  constructor(sheet, selection, days) {
    this.sheet = sheet;
    this.selection = selection;
    this.days = days;
    this.totals = totalsOf(sheet);
  }

  head() {
    const days = this.days.map((day) => {
      const column = this.sheet.columns[day];
      const { title } = column;
      const attributes = { role: "columnheader", "aria-colindex": day + 2, "aria-label": title, title };
      return h("div", { class: `day ${columnClasses(column)}`, ...attributes }, h("b", {}, column.above), column.label);
    });
    const totals = this.totals.map(({ label, title }) => h("div", { role: "columnheader", title }, label));
    return line(0, this.sheet.isDated ? "Person" : "Row", days, totals);
  }

  /** @param {number} row */
  row(row) {
    const totals = this.totals.map((total) => {
      const element = h("div", { role: "gridcell" });
      this.#figurePainters.push(() => element.replaceChildren(total.of(row)));
      return element;
    });
    const cells = this.days.map((day) => this.#cell({ row, day }));
    return line(row + 1, this.sheet.labelOf(row), cells, totals);
  }

  /** @param {Post} post @param {number} index */
  cover(post, index) {
    const cells = this.days.map((day) => this.#coverCell(post, day));
    return line(this.sheet.rows.length + index + 1, post.label, cells);
  }

  /** @param {Cell} cell */
  #cell(cell) {
    const element = h("div", { id: idOf(cell), role: "gridcell", "aria-colindex": cell.day + 2 });
    this.#cellPainters.push(() => {
      const { text, classes, words } = lookOf(this.sheet, cell);
      const states = [this.selection.has(cell) && "selected", this.selection.isSpotlit(cell) && "spotlit"];
      const className = [classes, ...states.filter(Boolean)].join(" ");
      if (element.className === className && element.textContent === text) return;
      Object.assign(element, {
        className,
        textContent: text,
        ariaLabel: words,
        ariaSelected: String(Boolean(states[0])),
      });
    });
    return element;
  }

  /** @param {Post} post @param {number} day */
  #coverCell(post, day) {
    const element = h("div", { role: "gridcell", "aria-colindex": day + 2 });
    this.#figurePainters.push(() => {
      const { state, text, title } = coverOf(this.sheet, post, day);
      if (element.title === title) return;
      const className = `day ${state} ${columnClasses(this.sheet.columns[day])}`;
      Object.assign(element, { className, textContent: text, title });
    });
    return element;
  }

  paint() {
    for (const painter of this.#cellPainters) painter();
    const source = [this.sheet.rows, this.sheet.verdict];
    if (source.every((part, index) => part === this.#figuresAreOf[index])) return;
    this.#figuresAreOf = source;
    for (const painter of this.#figurePainters) painter();
  }
}
