import { faultsOf, post } from "../core/api.js";
import { div, fill, h, hint, panel } from "../core/dom.js";
import { importButtons } from "../importing/import-dialog.js";
import { Sheet } from "../roster/sheet.js";
import { workbench } from "../roster/workbench.js";

/** @import {Draft} from "./draft.js" */

const FAULTS_SHOWN = 8;

/** @param {Draft} draft @param {Row[]} rows @param {AbortSignal} signal */
async function checked(draft, rows, signal) {
  // The check proves that the draft has the shape of a request.
  const request = /** @type {JobRequest} */ (draft.content.request);
  try {
    /** @type {Verdict} */
    const verdict = await post("checks", { problem: request.problem, rows }, signal);
    const sheet = new Sheet(request.problem, rows, verdict);
    sheet.restore(draft.content.edits);
    sheet.onEdit = () => draft.replace({ edits: sheet.edits }, { typingIn: "rows", redraw: false });
    return workbench({ request, sheet, editable: true, signal });
  } catch (error) {
    const faults = faultsOf(error).slice(0, FAULTS_SHOWN);
    return panel(
      "This roster cannot be checked yet",
      div("messages", ...faults.map(({ pointer, detail }) => h("p", {}, detail, h("code", {}, pointer)))),
    );
  }
}

/** A roster that was made elsewhere, held against the problem. @param {Draft} draft @param {AbortSignal} signal */
export function rosterTab(draft, signal) {
  const { rows } = draft.content;
  const place = div("");
  if (rows) checked(draft, rows, signal).then((content) => fill(place, content));
  const intake = panel(
    rows ? "Check another roster" : "Check a roster of your own",
    hint("See which rules it breaks and where, then change it by hand or have it mended."),
    div("actions", importButtons(draft, "roster")),
  );
  intake.classList.add("screen-only");
  return [place, intake];
}
