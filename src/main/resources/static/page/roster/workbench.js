import { copyText } from "../core/clipboard.js";
import { badge, button, div, fill, h, hint } from "../core/dom.js";
import { messageOf } from "../core/notices.js";
import { cellBar } from "./cell-bar.js";
import { markKey, shiftKey } from "./cells.js";
import { DayBars } from "./day-bars.js";
import { downloadDialog } from "./download.js";
import { Grid } from "./grid.js";
import { listenTo } from "./grid-input.js";
import { copyOf, pastedCells, swap } from "./rearranging.js";
import { Selection } from "./selection.js";
import { printedRoster } from "./static-table.js";
import { verdictLine, violationPanels, warningList } from "./verdict.js";
import { findCover, gapPanel } from "./who-can-cover.js";

/** @import {Sheet} from "./sheet.js" */
/** @import {Copy} from "./rearranging.js" */
/** @import {Actions} from "./grid-input.js" */
/**
 * Whose roster it is. A host that saves the changes itself also undoes and pins.
 * @typedef {{
 *   check: (rows: Row[], signal: AbortSignal) => Promise<Verdict>,
 *   candidates: (question: Vacancy & {rows: Row[]}, signal: AbortSignal) => Promise<Candidates>,
 *   download: (format: string, scope: {rollout?: Rollout, row?: string}) => Promise<void>,
 *   tools: Child,
 *   undo?: () => void,
 *   pin?: (cells: Cell[]) => void,
 *   sick?: (cells: Cell[]) => void,
 *   repair?: (from: string) => unknown,
 * }} Host
 */
/** What a workbench hands on to the one that is drawn in its place. @typedef {{scroll: Scroll, selection?: Selection}} Viewpoint */

const DAYS_BESIDE_A_LIST = 14;

/** What was last copied, since a page may not read the clipboard unasked. @type {Copy} */
let copied = { text: "" };

/**
 * Has the service judge the sheet after each change, one check at a time. A verdict on rows that have changed since is dropped.
 * @param {Sheet} sheet @param {(rows: Row[]) => Promise<Verdict>} ask @param {() => void} judged @param {(error: unknown) => void} failed
 */
function checker(sheet, ask, judged, failed) {
  let isChecking = false;
  return async function check() {
    if (isChecking) return;
    isChecking = true;
    try {
      let rows;
      do {
        ({ rows } = sheet);
        const verdict = await ask(rows);
        if (rows === sheet.rows) sheet.judge(verdict);
      } while (rows !== sheet.rows);
      judged();
    } catch (error) {
      failed(error);
    } finally {
      isChecking = false;
    }
  };
}

/**
 * A roster to look at, change, pin, print and download.
 * @param {{host: Host, sheet: Sheet, editable: boolean, signal: AbortSignal, viewpoint?: Viewpoint, toCover?: Vacancy[]}} parts
 */
export function workbench({
  host,
  sheet,
  editable,
  signal,
  viewpoint = { scroll: { left: 0, top: 0 } },
  toCover = [],
}) {
  const selection = new Selection(sheet.rows.length, sheet.columns.length, viewpoint.selection);
  viewpoint.selection = selection;
  const grid = new Grid(sheet, selection, viewpoint.scroll);
  const verdict = h("div", { class: "verdict", role: "status" });
  const [violations, warnings, printed] = [div(""), div("screen-only"), div("print-only")];

  const repaint = () => {
    grid.paint();
    bar.update();
    dayBars?.paint(selection.active.day);
    undo.disabled = !sheet.canUndo;
    revert.hidden = !sheet.isEdited;
  };
  /** @param {Cell[]} cells */
  const showCells = (cells) => {
    selection.spotlight(cells);
    grid.element.focus();
    grid.reveal();
    repaint();
  };
  /** @param {(Cell & Duty)[]} changes */
  const apply = (changes) => edit(() => sheet.assign(changes));
  /** @param {number} day */
  const turnTo = (day) => {
    selection.moveTo({ row: selection.active.row, day });
    repaint();
  };
  const dayBars = sheet.hasTimetables ? new DayBars(sheet, editable ? apply : undefined, turnTo) : undefined;
  /** What the candidates change is shown, since it may be far from the day on screen. @type {typeof apply} */
  const assign = (changes) => {
    if (dayBars) selection.moveTo(changes[0]);
    apply(changes);
  };
  const desk = { sheet, host, apply: assign, signal };
  const judged = () => {
    fill(verdict, verdictLine(sheet));
    fill(warnings, warningList(sheet));
    fill(violations, gapPanel(desk, editable), violationPanels(sheet, showCells));
    repaint();
  };
  const check = checker(
    sheet,
    (rows) => host.check(rows, signal),
    judged,
    (error) => {
      fill(verdict, badge("warn", "Not checked"), hint(messageOf(error)), button("Check again", recheck));
      fill(violations);
    },
  );
  const recheck = () => {
    // The grid must not jump while the answer is on its way.
    verdict.style.minHeight = `${verdict.offsetHeight}px`;
    fill(verdict, badge("busy", "Checking"));
    check();
    repaint();
  };
  // A job's result comes with a verdict, which stands, but without its cover.
  const countCover = async () => {
    const { rows } = sheet;
    try {
      const answer = await host.check(rows, signal);
      if (rows === sheet.rows) sheet.takeExtras(answer);
      fill(warnings, warningList(sheet));
      repaint();
    } catch (error) {
      if (rows === sheet.rows) verdict.append(hint(`The cover is not counted. ${messageOf(error)}`));
    }
  };
  /** @param {() => void} change */
  const edit = (change) => {
    if (!editable) return;
    change();
    grid.element.focus({ preventScroll: true });
    recheck();
  };
  /** @type {Actions} */
  const actions = {
    moved: repaint,
    write: (symbol) => edit(() => sheet.write(selection.cells, symbol)),
    place: (wanted) => edit(() => sheet.togglePost(selection.cells, wanted)),
    pin: () => (host.pin ? host.pin(selection.cells) : sheet.isDated && edit(() => sheet.togglePins(selection.cells))),
    sick: host.sick && (() => host.sick?.(selection.cells)),
    swap: () => swap(sheet, selection.cells, apply),
    copy: () => {
      copied = copyOf(sheet, selection.cells);
      copyText(copied.text);
      repaint();
      return copied.text;
    },
    paste: (text = copied.text) =>
      apply(pastedCells(sheet, selection.cells, text === copied.text && sheet.hasTimetables ? copied : { text })),
    hasCopy: () => copied.text !== "",
    undo: host.undo ?? (() => edit(() => sheet.undo())),
    choose: () => bar.focus(),
  };
  const bar = cellBar(sheet, selection, actions);
  const undo = button("Undo", actions.undo);
  const revert = button("Revert all", () => edit(() => sheet.revert()));
  const tools = div("actions tools screen-only", !host.undo && [revert, undo], host.tools);
  const outputs = div(
    "actions outputs",
    button("Print", () => print()),
    button("Download…", () => downloadDialog(sheet, host.download)),
  );
  listenTo(grid, sheet, actions, signal);
  addEventListener("beforeprint", () => fill(printed, printedRoster(sheet)), { signal });
  addEventListener("afterprint", () => fill(printed), { signal });
  judged();
  if (!sheet.isJudged) recheck();
  else if (!sheet.isCounted) countCover();
  if (toCover.length) findCover(desk, toCover);

  const roster = h(
    "section",
    { class: "panel roster", "aria-label": "Roster" },
    verdict,
    editable && [tools, div("toolbar screen-only", bar.buttons, outputs)],
    div("board screen-only", grid.element, editable && bar.account),
    div("keys screen-only", shiftKey(sheet), markKey(sheet)),
    dayBars?.element,
    warnings,
    printed,
  );
  return div(sheet.columns.length <= DAYS_BESIDE_A_LIST ? "workbench slim" : "workbench", roster, violations);
}
