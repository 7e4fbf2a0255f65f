// Swapping, copying and pasting cells.

import { blockOf } from "../core/clipboard.js";
import { dateSpan } from "../core/dates.js";
import { dialog } from "../core/dialog.js";
import { button, div, h, hint } from "../core/dom.js";
import { range } from "../core/range.js";
import { chip } from "../core/symbols.js";
import { counted } from "../core/words.js";

/** @import {Sheet} from "./sheet.js" */
/** @import {Apply} from "./who-can-cover.js" */
/** @typedef {{text: string, timetables?: (Timetable | undefined)[][]}} Copy */

/** @param {Cell[]} cells */
function linesOf(cells) {
  return [...Map.groupBy(cells, ({ row }) => row).values()];
}

/** A post goes along only to someone who has the skill. @param {Sheet} sheet @param {Cell} from @param {Cell} to */
function handedOver(sheet, from, to) {
  const post = sheet.postAt(from);
  return {
    ...to,
    shift: sheet.at(from),
    timetable: sheet.timetableAt(from),
    post: post && sheet.hasSkill(to.row, post) ? post : undefined,
  };
}

/** Swaps the days of two selected rows, or asks with whom to swap those of one. @param {Sheet} sheet @param {Cell[]} cells @param {Apply} apply */
export function swap(sheet, cells, apply) {
  const [own, ...others] = linesOf(cells);
  /** @param {number} row */
  const swapWith = (row) =>
    apply(
      own.flatMap((cell) => [handedOver(sheet, cell, { ...cell, row }), handedOver(sheet, { ...cell, row }, cell)]),
    );
  if (others.length > 1) throw new Error("Select days of one or two rows to swap them.");
  if (others.length) return swapWith(others[0][0].row);

  /** @param {number} row */
  const chips = (row) =>
    own.map(({ day }) => sheet.at({ row, day })).map((id) => chip(id, sheet.symbols.get(id)?.index ?? -1));
  /** @param {number} row */
  const isFit = (row) =>
    own.some((cell) => sheet.at(cell) !== sheet.at({ ...cell, row }) || sheet.timetableAt(cell)) &&
    !own.some((cell) => sheet.leaveAt({ ...cell, row }));
  const partners = range(0, sheet.rows.length)
    .filter(isFit)
    .map((row) => {
      const choose = button([h("span", {}, sheet.labelOf(row)), chips(row)], () => {
        choose.closest("dialog")?.close();
        swapWith(row);
      });
      return choose;
    });
  const [first, last] = [own[0], own[own.length - 1]].map(({ day }) => sheet.columns[day]);
  return dialog(
    { title: "Swap with whom?" },
    h(
      "p",
      {},
      `${sheet.labelOf(own[0].row)} has `,
      chips(own[0].row),
      " ",
      first.date && `on ${dateSpan(first.date, last.date)}.`,
    ),
    partners.length ? div("partners", partners) : hint("Everyone else has the same, or is on leave."),
  );
}

/** The text is as a spreadsheet takes it. @param {Sheet} sheet @param {Cell[]} cells @returns {Copy} */
export function copyOf(sheet, cells) {
  const lines = linesOf(cells);
  return {
    text: lines.map((line) => line.map((cell) => sheet.at(cell)).join("\t")).join("\n"),
    timetables: lines.map((line) => line.map((cell) => sheet.timetableAt(cell))),
  };
}

/** @param {Sheet} sheet @param {string} text a code or a name; nothing is a day off */
function symbolOf(sheet, text) {
  if (!text || sheet.symbols.has(text)) return text || sheet.off;
  const found = [...sheet.symbols].find(([id, { name }]) =>
    [id, name].some((word) => word.toLowerCase() === text.toLowerCase()),
  );
  if (!found) throw new Error(`“${text}” is not one of the shifts, so nothing was pasted.`);
  return found[0];
}

/** The block goes in from the first cell on, and repeats to fill a larger selection. @param {Sheet} sheet @param {Cell[]} cells @param {Copy} copy @returns {(Cell & Duty)[]} */
export function pastedCells(sheet, cells, { text, timetables }) {
  const block = blockOf(text).map((line) => line.map((word) => symbolOf(sheet, word)));
  const [selected, corner] = [linesOf(cells), cells[0]];
  const width = Math.max(...block.map((line) => line.length));
  const [rows, days] = [Math.max(selected.length, block.length), Math.max(selected[0].length, width)];
  if (corner.row + rows > sheet.rows.length || corner.day + days > sheet.columns.length) {
    throw new Error(
      `${counted(block.length, "row")} of ${counted(width, "day")} would reach beyond the roster from here.`,
    );
  }
  return range(0, rows)
    .flatMap((down) =>
      range(0, days).map((across) => ({
        row: corner.row + down,
        day: corner.day + across,
        shift: block[down % block.length][across % width] ?? sheet.off,
        timetable: timetables?.[down % block.length]?.[across % width],
      })),
    )
    .filter((cell) => sheet.at(cell) !== cell.shift || cell.timetable);
}
