import { rotationDayName, SHORT_WEEKDAYS } from "../core/dates.js";
import { button, div, h, hint, panel } from "../core/dom.js";
import { range } from "../core/range.js";
import { alternatives, counted } from "../core/words.js";
import { importButtons } from "../importing/import-dialog.js";
import { capacity } from "./capacity.js";
import { blankCover, COVER, coverList } from "./cover-list.js";
import { firstDate, listedDate, nextDate } from "./days.js";
import { boundsOf, costFields, kindField, whoCounts } from "./demand-fields.js";
import { BOUNDS, compact, figureCells, figuresAt, moveInGrid, periodOf } from "./demand-figures.js";
import { choiceField, squaredField } from "./fields.js";
import { addButton, append, folded, holder, paged, removeButton, removeItem, sentence } from "./lists.js";
import { picker } from "./picker.js";

/** @import {Draft} from "./draft.js" */

const DEMAND = "/problem/demand";
const COSTS = " A cost lets the solver miss a figure, at that price for each person; without one it must hold.";

/** @param {Draft} draft @param {string} entry */
function shiftNames(draft, entry) {
  return alternatives(
    draft.texts(`${entry}/shift`).map((id) => draft.work.find(({ value }) => value === id)?.label ?? id),
  );
}

/** @param {Draft} draft @param {string} entry @param {string[]} dayNames */
function entryRows(draft, entry, dayNames) {
  const bounds = boundsOf(draft, entry);
  const rowspan = Math.max(1, bounds.length);
  const shift = `${entry}/shift`;
  const who = sentence(
    draft.isDated ? picker(draft, shift, "Shifts", draft.work) : choiceField(draft, shift, "Shift", draft.work),
    draft.isDated && whoCounts(draft, entry, ["skill", "post"]),
    kindField(draft, entry),
  );
  const remove = removeButton("this demand", () => removeItem(draft, DEMAND, entry));
  /** @param {string | undefined} bound @param {number} index */
  const row = (bound, index) =>
    h(
      "tr",
      {},
      index === 0 && h("th", { rowspan, scope: "rowgroup" }, who),
      h("td", { class: "hint" }, bounds.length > 1 && (bound === "min" ? "from" : "to")),
      bound && figureCells(draft, `${entry}/${bound}`, `${draft.texts(shift).join(", ")} ${bound}`, dayNames),
      bound && draft.isDated && costFields(draft, entry, [bound]).map((field) => h("td", {}, field)),
      index === 0 && draft.isDated && h("td", { rowspan }, squaredField(draft, entry, "rising")),
      index === 0 && h("td", { rowspan }, remove),
    );
  const messages = h(
    "tr",
    { class: "faults" },
    h("td", { colspan: Math.min(dayNames.length + 6, 13) }, div("messages")),
  );
  return h(
    "tbody",
    { class: "holder", "data-pointer": entry },
    bounds.length ? bounds.map(row) : row(undefined, 0),
    messages,
  );
}

/** @param {Draft} draft @param {string[]} entries @param {string[]} dayNames @param {Child[]} [headings] */
function grid(draft, entries, dayNames, headings = dayNames) {
  const titles = [
    draft.isDated ? "Shift, and who counts" : "Shift",
    "",
    "Every day",
    ...headings,
    ...(draft.isDated ? ["Cost if\nunder", "Cost if\nover", ""] : []),
  ];
  const head = h("tr", {}, ...titles.map((title) => (title ? h("th", { scope: "col" }, title) : h("td"))), h("td"));
  const rows = entries.map((entry) => entryRows(draft, entry, dayNames));
  return div(
    "scrolls",
    h("table", { class: "demand", "data-grid": true, onkeydown: moveInGrid }, h("thead", {}, head), rows),
  );
}

/** @param {Draft} draft @param {string} entry */
function datedEntry(draft, entry) {
  const pointer = `${entry}/dates`;
  /** Changes the dates and their figures alike. @param {(column: unknown[], isDates: boolean) => unknown[]} change */
  const changeColumns = (change) => {
    const dates = draft.list(pointer);
    const figures = boundsOf(draft, entry)
      .map((bound) => `${entry}/${bound}`)
      .map((at) => [at, compact(change(figuresAt(draft, at, dates.length), false))]);
    draft.reshape({ ...Object.fromEntries(figures), [pointer]: change(dates, true) });
  };
  const addDate = () =>
    changeColumns((list, isDates) => [...list, isDates ? nextDate(draft, pointer) : (list.at(-1) ?? 1)]);
  const dates = draft.texts(pointer);
  const body = () => {
    const headings = dates.map((_, index) => {
      const remove = removeButton("this date", () => changeColumns((column) => column.toSpliced(index, 1)));
      return h("span", { class: "joined" }, listedDate(draft, pointer, index), remove);
    });
    const add = button("Add date", addDate, "add");
    add.dataset.pointer = `${pointer}#add`;
    return [grid(draft, [entry], dates, headings), add];
  };
  const summary = [
    h("strong", {}, shiftNames(draft, entry)),
    hint(
      draft.text(`${entry}/skill`),
      draft.text(`${entry}/post`),
      " ",
      counted(dates.length, "date"),
      ` from ${dates[0] ?? "…"}`,
    ),
  ];
  return holder(entry, "item", div("item-body", folded(entry, summary, body)));
}

/** The lines that hold every week, or every row of a rotation. @param {Draft} draft */
function regularDemand(draft) {
  const period = periodOf(draft);
  const dayNames = range(0, period).map((day) => rotationDayName(day, period, "short"));
  const regular = draft.items(DEMAND).filter((entry) => !draft.has(`${entry}/dates`));
  return holder(
    DEMAND,
    "list",
    regular.length > 0 && paged(draft, DEMAND, regular, (page) => grid(draft, page, dayNames)),
  );
}

/** The weekly figures alone, without who counts and what a gap costs. @param {Draft} draft */
export function plainDemand(draft) {
  const dayNames = SHORT_WEEKDAYS.map(({ label }) => label);
  const head = h(
    "tr",
    {},
    h("td", { colspan: 2 }),
    ["Every day", ...dayNames].map((title) => h("th", { scope: "col" }, title)),
  );
  const entries = draft.items(DEMAND).map((entry) => {
    const name = shiftNames(draft, entry);
    const lines = Object.entries(BOUNDS)
      .filter(([bound]) => draft.has(`${entry}/${bound}`))
      .map(([bound, words], index) =>
        h(
          "tr",
          {},
          h("th", { scope: "row" }, index === 0 && name),
          h("td", { class: "hint" }, words),
          figureCells(draft, `${entry}/${bound}`, `${name} ${words}`, dayNames),
        ),
      );
    return h("tbody", {}, lines);
  });
  const table = h(
    "table",
    { class: "demand", "data-grid": true, onkeydown: moveInGrid },
    h("thead", {}, head),
    entries,
  );
  return holder(DEMAND, "list", div("scrolls", table));
}

/** @param {Draft} draft */
function blankDemand(draft) {
  const covered = draft.items(DEMAND).map((entry) => draft.text(`${entry}/shift`));
  const uncovered = draft.shifts.find(({ value }) => !covered.includes(value));
  return { shift: (uncovered ?? draft.shifts[0])?.value, count: 1 };
}

/** @param {Draft} draft @param {Child} closing what ends the first panel */
function byShift(draft, closing) {
  const dated = draft.items(DEMAND).filter((entry) => draft.has(`${entry}/dates`));
  return [
    panel(
      draft.isDated ? "People needed each week" : "Teams needed",
      hint("A shift without a line may have any number.", draft.isDated && COSTS),
      regularDemand(draft),
      div(
        "actions",
        addButton(draft, DEMAND, "Add line", () => blankDemand(draft)),
      ),
      closing,
    ),
    draft.isDated &&
      panel(
        "On particular dates",
        hint("These replace the weekly figures for the same shift and skill."),
        paged(draft, `${DEMAND}#dated`, dated, (page) => page.map((entry) => datedEntry(draft, entry))),
        button("Add dates", () => append(draft, DEMAND, { ...blankDemand(draft), dates: [firstDate(draft)] }), "add"),
      ),
  ];
}

/** Demand by shift or by time of day, of which the one that is not used is a single button. @param {Draft} draft */
export function demandTab(draft) {
  const closing = [draft.isDated && capacity(draft), div("actions", importButtons(draft, "demand"))];
  if (!draft.list(COVER).length) {
    const offer = draft.isDated && addButton(draft, COVER, "Add demand by time of day", () => blankCover(draft));
    return [byShift(draft, closing), div("actions", offer)];
  }
  return [
    panel("People needed by time of day", hint("All of these hold at once.", COSTS), coverList(draft), closing),
    draft.list(DEMAND).length
      ? byShift(draft, null)
      : div(
          "actions",
          addButton(draft, DEMAND, "Add demand by shift", () => blankDemand(draft)),
        ),
  ];
}
