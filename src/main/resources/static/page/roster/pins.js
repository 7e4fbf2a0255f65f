import { dialog } from "../core/dialog.js";
import { checkLabel, h, hint, labelled } from "../core/dom.js";
import { withValue } from "../core/pointer.js";
import { counted } from "../core/words.js";
import { startJob } from "../job/start-job.js";

/** @import {Sheet} from "./sheet.js" */

/** The problem's `fixed` for these cells, an entry for each person, shift and duty. @param {Sheet} sheet @param {(cell: Cell) => Pin | undefined} pinOf @returns {Fixed[]} */
function fixedCells(sheet, pinOf) {
  return sheet.rows.flatMap(({ id }, row) => {
    const pins = sheet.columns.flatMap(({ date }, day) => {
      const pin = pinOf({ row, day });
      return pin ? { date, pin: { shift: pin.shift, duty: pin.duty } } : [];
    });
    return [...Map.groupBy(pins, ({ pin }) => JSON.stringify(pin)).values()].map((alike) => ({
      employee: id,
      ...alike[0].pin,
      dates: alike.map(({ date }) => date),
    }));
  });
}

/** The problem without the pins that were taken out by hand, so that those cells are free to change. @param {Sheet} sheet */
export function problemAsPinned(sheet) {
  if (!sheet.edits.toggledPins.length) return sheet.problem;
  const fixed = fixedCells(sheet, (cell) => (sheet.isPinned(cell) ? sheet.fixedTo(cell) : undefined));
  return withValue(sheet.problem, "/fixed", fixed);
}

/** Every pin, whether of the problem or made by hand. @param {Sheet} sheet @param {boolean} [withChanges] also pins what was changed by hand */
export function allPins(sheet, withChanges = false) {
  return fixedCells(sheet, (cell) => {
    if (withChanges && sheet.isChangedByHand(cell)) return sheet.pinAt(cell);
    return sheet.isPinned(cell) ? (sheet.fixedTo(cell) ?? sheet.pinAt(cell)) : undefined;
  });
}

/** Solves a dated roster again around its pins, as a new job. @param {JobRequest} request @param {Sheet} sheet */
export function solveAgain(request, sheet) {
  const problem = /** @type {DatedProblem} */ (sheet.problem);
  const span = { min: problem.start, max: sheet.columns.at(-1)?.date };
  const firstDay = h("input", { type: "date", value: problem.repair?.from, ...span });
  const keepChanges = h("input", { type: "checkbox", checked: true });
  const [fewest, afresh] = [true, false].map((checked) => h("input", { type: "radio", name: "aim", checked }));
  const action = () => {
    // Only a repair can close days, so with a first day even the lowest penalty is sought by one.
    const from = firstDay.value || undefined;
    const weighed = { from, rows: sheet.rows, changeWeight: 1 };
    const repair = fewest.checked ? { from, rows: sheet.rows } : from ? weighed : undefined;
    const solver = { ...request.solver, startFrom: repair ? undefined : sheet.rows };
    return startJob({
      ...request,
      problem: { ...problem, fixed: allPins(sheet, keepChanges.checked), repair },
      solver,
    });
  };
  const pinned = allPins(sheet).flatMap((entry) => entry.dates).length;
  return dialog(
    { title: "Solve again", confirm: "Solve", action },
    h(
      "p",
      {},
      pinned
        ? `${counted(pinned, "pinned cell stays as it is", "pinned cells stay as they are")}.`
        : "No cell is pinned.",
    ),
    sheet.isChanged &&
      checkLabel(keepChanges, `Also pin the ${counted(sheet.edits.changes.length, "cell")} that I changed`),
    checkLabel(fewest, "Change as few other cells as possible"),
    checkLabel(afresh, "Look for the lowest penalty"),
    labelled("Change nothing before (optional)", firstDay),
    hint("Earlier days count as worked just as they are shown, your changes included."),
    hint("This makes a new job, and leaves the present roster as it is."),
  );
}
