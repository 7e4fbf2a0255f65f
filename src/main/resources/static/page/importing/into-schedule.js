// A roster from a spreadsheet begins a schedule, or becomes days of one.

import { localZone, SHORT_WEEKDAYS } from "../core/dates.js";
import { dialog } from "../core/dialog.js";
import { div, fileButton, h, hint } from "../core/dom.js";
import { following, periodName, periodQuery } from "../core/periods.js";
import { many } from "../core/pointer.js";
import { go } from "../core/routes.js";
import { counted } from "../core/words.js";
import { createSchedule } from "../schedule/create.js";
import { rowsOfStaff } from "../schedule/rows.js";
import { activitiesIn, shapedBy } from "./hourly.js";
import { readingDialog, SPREADSHEETS } from "./import-dialog.js";
import { merged } from "./merge.js";

/** @import {Attributes} from "../core/dom.js" */
/** @import {OpenSchedule} from "../schedule/open-schedule.js" */
/** @import {Reading} from "./reading.js" */

const REST = { type: "rest", minHours: 11, weight: 1 };

/** The fields of one shift, which change it and its demand in place. @param {Shift} shift @param {Demand} demand */
function shiftLine(shift, demand) {
  const figures = many(demand.count);
  const counts = SHORT_WEEKDAYS.map((_, day) => figures[day] ?? figures[0]);
  demand.count = counts;
  /** @param {string} label @param {Attributes} attributes @param {(value: string) => void} take */
  const field = (label, attributes, take) => {
    const input = h("input", { "aria-label": `${shift.id}: ${label}`, ...attributes });
    input.addEventListener("input", () => take(input.value.trim()));
    return h("td", {}, input);
  };
  const texts = /** @type {const} */ (["name", "start", "end"]).map((name) =>
    shift.starts && name !== "name"
      ? h("td", {}, "varies")
      : field(name, { type: name === "name" ? "text" : "time", value: shift[name] }, (value) => {
          shift[name] = value || undefined;
        }),
  );
  const days = SHORT_WEEKDAYS.map(({ label }, day) =>
    field(label, { type: "number", min: 0, required: true, value: counts[day] }, (value) => {
      counts[day] = Number(value);
    }),
  );
  return h("tr", {}, h("th", { scope: "row" }, shift.id), texts, days);
}

/** Has the planner confirm what the roster suggests, and opens the days that follow it. @param {Reading} reading @param {Imported} imported */
export function confirmSchedule(reading, { problem, rows = [], start = "", days = 0 }) {
  if (!problem) throw new Error("The service suggested no problem.");
  const { demand, employees, rules } = problem;
  const shifts = problem.shifts.map((shift) => shapedBy(shift, rows));
  const activities = activitiesIn({ rows });
  const name = h("input", { value: reading.draft.name, required: true, "aria-label": "Name of the schedule" });
  const action = () => {
    const needsRest =
      shifts.every((shift) => shift.start ?? shift.starts) && !rules.some(({ type }) => type === REST.type);
    return createSchedule(
      {
        name: name.value,
        problem: {
          ...problem,
          shifts,
          ...(activities.length > 0 && { activities }),
          timeZone: localZone(),
          rules: needsRest ? [...rules, REST] : rules,
        },
        annotations: { codes: reading.meanings },
      },
      { rows, start, note: `From ${reading.file.name}`, open: following({ start, days }) },
    );
  };
  const heads = ["Shift", "Name", "From", "To", ...SHORT_WEEKDAYS.map(({ label }) => label)];
  const partTime = employees
    .filter((person) => person.share)
    .map((person) => `${person.name ?? person.id} ${Math.round(100 * (person.share ?? 1))}%`);
  return dialog(
    { title: "Begin a schedule", confirm: "Create the schedule", action },
    name,
    h("h3", {}, "Shifts, and how many people usually work them"),
    div(
      "first-shifts",
      h(
        "table",
        {},
        h(
          "thead",
          {},
          h(
            "tr",
            {},
            heads.map((head) => h("th", { scope: "col" }, head)),
          ),
        ),
        h(
          "tbody",
          {},
          shifts.map((shift, index) => shiftLine(shift, demand[index])),
        ),
      ),
    ),
    hint("With the times of all shifts, the plan keeps 11 hours of rest between them."),
    h("h3", {}, counted(employees.length, "person", "people")),
    h(
      "p",
      {},
      partTime.length
        ? `These worked less than most, and will get that share: ${partTime.join(", ")}.`
        : "All will get the same share of the work.",
    ),
    hint(
      `${periodName({ start, days })} is kept as their history. Nobody will work more than ${rules[0].max} days in a row. You can change all this under Staff, Demand and Rules.`,
    ),
  );
}

/** @param {OpenSchedule} open */
export function importRosterButton(open) {
  const { draft } = open;
  /** @param {Reading} reading */
  const take = async (reading) => {
    const { rows = [], start, days = 0 } = await reading.settled();
    if (!start) throw new Error("The file has no dates. Give its first day under “How to read it”.");
    const { request } = await merged(reading);
    draft.replace({ request });
    const problem = /** @type {DatedProblem} */ (draft.get("/problem"));
    await open.command("/versions", {
      start,
      rows: rowsOfStaff(problem, rows, days),
      note: `From ${reading.file.name}`,
    });
    go(["schedules", open.id, "roster"], periodQuery({ start, days }));
  };
  const below = () => hint("The file's days are saved as a new version. Whoever is not in it has them off.");
  return fileButton("Import it from a spreadsheet…", SPREADSHEETS, (file) =>
    readingDialog(draft, file, { kind: "roster", take, below }),
  );
}
