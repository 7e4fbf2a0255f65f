// What is wrong with a roster, in the order in which a planner cares: unfilled shifts, broken rules, missed wishes.

import { localised } from "../core/dates.js";
import { badge, button, div, fold, h, hint, panel } from "../core/dom.js";
import { counted, figure } from "../core/words.js";
import { differences } from "./sheet.js";

/** @import {Sheet} from "./sheet.js" */

const LISTED_AT_ONCE = 20;

/** A gap of a dated roster is shown as an unfilled shift instead. @param {Sheet} sheet */
function sorted({ violations, verdict: { gaps = [] } }) {
  const short = new Set(gaps.filter(({ shift }) => shift).map(({ pointer }) => pointer));
  const rest = violations.filter(({ pointer, cells }) => cells.length > 0 || !short.has(pointer));
  const kinds = Object.groupBy(rest, ({ hard, pointer }) =>
    hard ? "broken" : pointer.startsWith("/problem/requests/") ? "missed" : "compromises",
  );
  return { broken: [], missed: [], compromises: [], ...kinds };
}

/** @param {Sheet} sheet */
export function verdictLine(sheet) {
  const { violationsOmitted, hardUnits, unfilledShifts, gaps = [] } = sheet.verdict;
  const { broken, missed } = sorted(sheet);
  const differing = differences(sheet.rows, sheet.reference.rows);
  const spans = gaps.filter(({ fromTime }) => fromTime).length;
  const over = violationsOmitted && broken.length >= 1000 ? "Over " : "";
  const missedDays = missed.reduce((days, { cells }) => days + cells.length, 0);
  return [
    hardUnits > 0 && h("strong", { class: "under" }, "Do not work this roster"),
    unfilledShifts === 0 && !spans && badge("good", sheet.hasCover ? "No one is missing" : "No shift is unfilled"),
    spans > 0 && badge("bad", `${counted(spans, "gap")} in the cover`),
    unfilledShifts ? badge("bad", `${counted(unfilledShifts, "shift is", "shifts are")} unfilled`) : null,
    broken.length > 0 && badge("bad", over + counted(broken.length, "broken rule")),
    hardUnits === 0 && badge("good", "Keeps every rule that must hold"),
    missedDays > 0 && badge("warn", counted(missedDays, "missed wish", "missed wishes")),
    missedDays === 0 && sheet.hasWishes && badge("good", "Every wish is granted"),
    differing > 0 && hint(`${counted(differing, "cell differs", "cells differ")} from ${sheet.reference.name}`),
  ];
}

/** What is legal in the problem, but probably not meant. @param {Sheet} sheet */
export function warningList({ warnings }) {
  const items = warnings.map(({ detail }) => h("li", {}, badge("warn", "Warning"), h("span", {}, localised(detail))));
  return items.length > 0 && h("ul", { class: "warnings", "aria-label": "Warnings" }, items);
}

/** What the changes by hand have caused comes first. @param {Sheet} sheet @param {Violation[]} violations @param {(cells: Cell[]) => void} showCells */
function listOf(sheet, violations, showCells) {
  const known = new Set(sheet.originalVerdict.violations.map((violation) => violation.detail));
  const ordered = violations.toSorted((one, other) => Number(known.has(one.detail)) - Number(known.has(other.detail)));
  /** @param {Violation} violation */
  const item = ({ hard, penalty, detail, cells }) =>
    h(
      "li",
      { class: hard ? "breach" : "cost" },
      h("span", {}, !known.has(detail) && h("strong", {}, "New: "), localised(detail)),
      !hard && h("small", { class: "hint" }, `Costs ${figure(penalty)}`),
      cells.length > 0 && button("Show", () => showCells(cells), "link"),
    );
  const list = h("ul", { class: "violations" });
  const extend = () => {
    const shown = list.children.length;
    list.append(...ordered.slice(shown, shown ? 10 * shown : LISTED_AT_ONCE).map(item));
    more.hidden = list.children.length === ordered.length;
  };
  const more = button(`Show more of the ${figure(ordered.length)}`, extend);
  extend();
  return [list, div("actions", more)];
}

/** @param {Sheet} sheet @param {(cells: Cell[]) => void} showCells */
export function violationPanels(sheet, showCells) {
  const { violationsOmitted, penalty, metrics } = sheet.verdict;
  const { broken, missed, compromises } = sorted(sheet);
  const facts = [
    `Penalty ${figure(penalty)}`,
    metrics.hoursPerWeek !== null && `${figure(metrics.hoursPerWeek)} hours a week on average`,
    metrics.freeWeekends !== null && counted(metrics.freeWeekends, "free weekend"),
    metrics.cost !== undefined && `Wages ${figure(metrics.cost)}`,
    violationsOmitted && `${figure(violationsOmitted)} more violations are not listed`,
  ];
  const figures = fold(
    compromises.length ? `${counted(compromises.length, "compromise")}, and the figures` : "The figures",
    hint(facts.filter(Boolean).join(" · ")),
    listOf(sheet, compromises, showCells),
  );
  return [
    broken.length > 0 && panel("Broken rules", listOf(sheet, broken, showCells)),
    div("screen-only", missed.length > 0 && panel("Missed wishes", listOf(sheet, missed, showCells))),
    div("panel compact screen-only", figures),
  ];
}
