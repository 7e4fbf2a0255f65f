import { download } from "../core/api.js";
import { dateSpan } from "../core/dates.js";
import { dialog } from "../core/dialog.js";
import { button, checkLabel, choicesOf, div, fileButton, fill, h, hint, labelled, select } from "../core/dom.js";
import { lastDay } from "../core/periods.js";
import { counted } from "../core/words.js";
import { codeList } from "./code-list.js";
import { merged } from "./merge.js";
import { forPlanner, OPTION_LABELS, Reading } from "./reading.js";
import { SheetView } from "./sheet-view.js";

/** @import {Draft} from "../editor/draft.js" */

export const SPREADSHEETS = ".csv,.tsv,.txt,.xlsx";

const MOST_MESSAGES = 8;
/** @type {Record<ImportKind, string>} */
const KINDS = { roster: "A roster", staff: "Staff, with leave and wishes", demand: "Demand" };
const DATE_ORDERS = {
  "": "As the file shows",
  dmy: "Day first: 03/04 is 3 April",
  mdy: "Month first: 03/04 is 4 March",
};
const LAYOUTS = {
  "": "As the file shows",
  "people-by-days": "People down, days across",
  "days-by-people": "Days down, people across",
  "shifts-by-days": "Shifts down, days across",
  "days-by-shifts": "Days down, shifts across",
  rotation: "The weeks of a rotation",
  list: "A line for each shift or absence",
  curve: "A line or column for each time of day",
  staff: "A line for each person, without days",
};

/** @param {Imported} answer */
function summary({ rows, demand = [], cover = [], employees, start, days = 0 }) {
  const read = rows
    ? counted(rows.length, "row")
    : employees
      ? counted(employees.length, "person", "people")
      : `${counted(demand.length + cover.length, "line")} of demand`;
  const span = start
    ? `, ${dateSpan(start, lastDay({ start, days }))}`
    : rows
      ? `, ${counted(days, "day")} without dates`
      : "";
  return `This reads as ${read}${span}.`;
}

/** @param {Reading} reading @param {SheetView} view */
function messages({ answer, faults, preview }, view) {
  const open = answer?.questions ?? faults;
  const isCode = (/** @type {Fault} */ { parameter }) => !answer && parameter === "codes" && preview.codes.length > 0;
  const lines = open.filter((fault) => !isCode(fault));
  const line = (/** @type {Fault} */ { cell, detail }) =>
    h("p", {}, forPlanner(detail), " ", cell && button("Show", () => view.reveal(cell), "link"));
  return [
    answer && h("p", { class: "import-summary" }, summary(answer)),
    div(
      answer ? "import-questions" : "messages",
      open.some(isCode) && h("p", {}, "Say below what the marked codes mean."),
      lines.slice(0, MOST_MESSAGES).map(line),
      lines.length > MOST_MESSAGES &&
        h("p", {}, `There are ${lines.length - MOST_MESSAGES} more, marked in the sheet.`),
    ),
  ];
}

/** The options, of which those that the service asks for are unfolded and marked. @param {Reading} reading */
function optionFields(reading) {
  const fields = {
    start: h("input", { type: "date" }),
    layout: select(choicesOf(LAYOUTS), ""),
    range: h("input", { placeholder: "Such as A3:AF20" }),
    dateOrder: select(choicesOf(DATE_ORDERS), ""),
    year: h("input", { inputmode: "numeric", placeholder: "Of dates without one" }),
    sheet: select([], ""),
    encoding: h("input", { placeholder: "As the file shows" }),
  };
  const named = /** @type {[keyof OPTION_LABELS, HTMLInputElement | HTMLSelectElement][]} */ (Object.entries(fields));
  const element = h(
    "details",
    { class: "fold" },
    h("summary", {}, "How to read it"),
    div(
      "import-fields",
      named.map(([name, field]) => labelled(OPTION_LABELS[name], field)),
    ),
  );
  /** @param {string} option @param {string} value */
  const set = (option, value) => {
    reading.options[option] = value.trim();
    for (const [name, field] of named) if (name === option && field.value !== value) field.value = value;
    element.open = true;
    reading.update();
  };
  for (const [name, field] of named) field.addEventListener("change", () => set(name, field.value));
  const draw = () => {
    const { faults, answer, preview } = reading;
    const sheets = [["", "As the file shows"], ["*", "All in turn"], ...preview.sheets.map((name) => [name, name])];
    fill(
      fields.sheet,
      sheets.map(([value, label]) => h("option", { value, selected: value === reading.options.sheet }, label)),
    );
    for (const [name, field] of named) {
      field.ariaInvalid = faults.some(({ parameter }) => parameter === name) ? "true" : null;
      element.open ||= [...faults, ...(answer?.questions ?? [])].some(({ parameter }) => parameter === name);
    }
  };
  return { element, set, draw };
}

/**
 * Shows how a spreadsheet is read, until the planner accepts the reading or cancels.
 * @param {Draft} draft @param {File} file
 * @param {{kind?: ImportKind, take: (reading: Reading) => unknown, below?: (reading: Reading) => Child}} how
 */
export function readingDialog(draft, file, { kind, take, below }) {
  const kinds = /** @type {ImportKind[]} */ (Object.keys(KINDS));
  const reading = new Reading(
    draft,
    file,
    kind ?? kinds.findLast((name) => file.name.toLowerCase().includes(name)) ?? "roster",
  );
  const options = optionFields(reading);
  const view = new SheetView(reading, options.set);
  const [said, codes, last] = [h("div", { role: "status" }, hint("Reading…")), div(""), div("")];
  reading.onChange = () => {
    const focused = codes.querySelector(":focus")?.getAttribute("data-code");
    view.draw();
    options.draw();
    fill(said, messages(reading, view));
    fill(codes, codeList(reading));
    fill(last, below?.(reading));
    [...codes.querySelectorAll("select")].find((field) => field.dataset.code === focused)?.focus();
  };
  const kindField = select(choicesOf(KINDS), reading.kind);
  const addShifts = h("input", { type: "checkbox" });
  for (const field of [kindField, addShifts]) {
    field.addEventListener("change", () => {
      reading.kind = /** @type {ImportKind} */ (kindField.value);
      reading.mayAddShifts = addShifts.checked || draft.shifts.length === 0;
      reading.update();
    });
  }
  reading.update();
  return dialog(
    { title: `Import ${file.name}`, confirm: "Import", action: () => take(reading) },
    !kind && labelled("The file holds", kindField),
    said,
    view.element,
    codes,
    options.element,
    draft.shifts.length > 0 && checkLabel(addShifts, "Add shifts that are new to this problem"),
    last,
  );
}

/** @param {Draft} draft @param {ImportKind} kind */
export function importButtons(draft, kind) {
  /** @param {string} label @param {string} format */
  const template = (label, format) =>
    button(label, () => download(`imports/templates/${kind}?format=${format}`, `${kind}.${format}`), "link");
  const take = async (/** @type {Reading} */ reading) => draft.replace(await merged(reading));
  const below = () => hint("What the file holds replaces what is here. Undo brings that back.");
  return [
    fileButton("Import a spreadsheet…", SPREADSHEETS, (file) => readingDialog(draft, file, { kind, take, below })),
    hint("Template: ", template("Excel", "xlsx"), " or ", template("CSV", "csv")),
  ];
}
