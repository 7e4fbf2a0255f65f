import { button, div, h, hint, panel } from "../core/dom.js";
import { counted, figure } from "../core/words.js";
import { differences, Sheet } from "../roster/sheet.js";
import { staticTable } from "../roster/static-table.js";

const CELLS_IN_PREVIEW = 420;

/** A rotation is the same from whichever row it is read, so it is compared where it fits best. @param {Row[]} rows @param {Row[]} others */
function aligned(rows, others) {
  const turns = rows.map((_, first) => [...rows.slice(first), ...rows.slice(0, first)]);
  return turns.reduce((best, turn) => (differences(turn, others) < differences(best, others) ? turn : best));
}

/** @param {Problem} problem @param {JudgedRoster[]} rosters @param {number} chosen @param {(index: number) => void} choose */
export function alternativesPanel(problem, rosters, chosen, choose) {
  const cards = rosters.map((roster, index) => {
    const { metrics, penalty } = roster;
    const isSmall = roster.rows.length * roster.rows[0].days.length <= CELLS_IN_PREVIEW;
    const turns = problem.type === "rotating";
    const rows = isSmall && turns ? aligned(roster.rows, rosters[chosen].rows) : roster.rows;
    const sheet = new Sheet(problem, rows, { ...roster, violations: [] });
    sheet.compareWith(rosters[chosen].rows, "");
    const facts = {
      Penalty: penalty,
      Teams: turns ? metrics.teams : null,
      "Free weekends": metrics.freeWeekends,
      "Longest run": metrics.longestRun,
      "Shortest rest, h": metrics.shortestRestHours,
    };
    const isChosen = index === chosen;
    const show = button(`Roster ${index + 1}`, () => choose(index));
    show.ariaPressed = String(isChosen);
    const distance = isChosen
      ? "Shown below"
      : (isSmall || !turns) && counted(differences(rows, rosters[chosen].rows), "cell differs", "cells differ");
    return div(
      isChosen ? "alternative chosen" : "alternative",
      div("actions", show, hint(distance)),
      isSmall && staticTable(sheet),
      h(
        "dl",
        {},
        ...Object.entries(facts).map(
          ([name, value]) => value !== null && [h("dt", {}, name), h("dd", {}, figure(value))],
        ),
      ),
    );
  });
  const element = panel("Alternatives", div("alternatives", cards));
  element.classList.add("screen-only");
  return element;
}
