import { button, div, h, hint, panel } from "../core/dom.js";
import { withValue } from "../core/pointer.js";
import { link } from "../core/routes.js";
import { startJob } from "./start-job.js";
import { hasEnded } from "./status.js";

const PARTS_SHOWN = 50;

/** Why a job is impossible, and the changes that would each make it possible. @param {Job} job @param {JobRequest} request @param {Result} result */
export function conflictPanel(job, request, { conflict, suggestions }) {
  const parts = conflict.slice(0, PARTS_SHOWN).map(({ pointer, detail }) => {
    const edit = h("a", { href: link(["edit", `job-${job.id}`], { at: pointer }) }, "Edit");
    return h("li", {}, h("span", {}, detail), edit);
  });
  const ways = suggestions.map(({ pointer, value, detail }) => {
    const apply = () => startJob(withValue(request, pointer, value));
    return h("li", {}, h("span", {}, detail), button("Apply and solve", apply, "primary"));
  });
  const pending = hasEnded(job) ? null : "Still looking…";
  return div(
    "conflict",
    panel(
      "These cannot hold together",
      parts.length ? h("ul", {}, parts) : hint(pending ?? "The time was up before the cause was found."),
      conflict.length > parts.length && hint(`There are ${conflict.length - parts.length} more.`),
    ),
    panel(
      "Any one of these makes it possible",
      ways.length ? h("ul", {}, ways) : hint(pending ?? "There is no suggestion. Edit one of the parts that conflict."),
    ),
  );
}
