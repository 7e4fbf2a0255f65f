import { get } from "../core/api.js";
import { dialog } from "../core/dialog.js";
import { button, div, fileButton, h, hint, panel } from "../core/dom.js";
import { many, valueAt } from "../core/pointer.js";
import { link, reloadView } from "../core/routes.js";
import { counted, moment } from "../core/words.js";
import { discardDraft, draftTitles, openNewDraft } from "../editor/drafts.js";
import { SPREADSHEETS } from "../importing/import-dialog.js";
import { jobTable } from "../job/job-list-view.js";
import { blankDatedRoster, blankRotation } from "./blanks.js";
import { jobExamples } from "./examples.js";
import { openFile } from "./open-file.js";

const RECENT_JOBS = 5;

/** @param {string} title @param {string} text @param {Child} action */
function way(title, text, action) {
  return div("panel way", h("h2", {}, title), h("p", {}, text), div("actions", action));
}

/** @param {unknown} request */
function outline(request) {
  /** @param {string} field */
  const at = (field) => valueAt(request, `/problem/${field}`);
  const size =
    at("type") === "dated"
      ? `Dated · ${counted(many(at("employees")).length, "person", "people")} · ${at("days")} days`
      : `Rotation · ${at("teams/min") ? `${at("teams/min")} to ${at("teams/max")}` : at("teams")} teams`;
  return `${size} · ${counted(many(at("rules")).length, "rule")}`;
}

async function examples() {
  const cards = Object.entries(await jobExamples()).map(([name, { summary, value }]) =>
    h("a", { class: "card", href: link(["edit", `example-${name}`]) }, h("strong", {}, summary), hint(outline(value))),
  );
  return panel("Examples", div("cards", cards));
}

async function drafts() {
  const rows = (await draftTitles()).map(({ source, name, savedAt }) => {
    const discard = async () => {
      const purpose = { title: "Discard this draft?", confirm: "Discard", action: () => discardDraft(source) };
      if (await dialog(purpose, h("p", {}, `Your changes to “${name}” cannot be brought back.`))) reloadView();
    };
    return h(
      "tr",
      {},
      h("td", { class: "grow" }, h("a", { href: link(["edit", source]) }, name)),
      h("td", { class: "wide-only" }, moment(savedAt)),
      h("td", {}, button("Discard", discard, "quiet")),
    );
  });
  return rows.length > 0 && panel("Drafts in this browser", h("table", { class: "listing" }, h("tbody", {}, rows)));
}

/** @param {AbortSignal} signal */
async function recentJobs(signal) {
  /** @type {JobPage} */
  const { jobs, next } = await get(`jobs?limit=${RECENT_JOBS}`);
  const more = next && h("p", {}, h("a", { href: link(["jobs"]) }, "All jobs"));
  return jobs.length > 0 && panel("Recent jobs", jobTable(jobs, signal), more);
}

/** @param {Route} route @returns {Promise<View>} */
export async function startView({ signal }) {
  const content = [
    h("h1", {}, "Plan a roster"),
    div(
      "ways",
      way(
        "A rotation",
        "Teams work the same weeks in turn. Put it on the calendar from any date.",
        button("New rotation", () => openNewDraft({ request: blankRotation() }), "primary"),
      ),
      way(
        "A dated roster",
        "Named people on real dates, with their leave, skills and wishes.",
        button("New dated roster", () => openNewDraft({ request: blankDatedRoster() }), "primary"),
      ),
      way(
        "From a file",
        "A spreadsheet of staff, demand or a roster, or a problem that you saved.",
        fileButton("Open a file…", `${SPREADSHEETS},.json`, openFile),
      ),
    ),
    await Promise.all([drafts(), recentJobs(signal), examples()]),
  ];
  return { title: "Start", content };
}
