// Works what a spreadsheet held into a draft, and says what else had to change for it.

import { longDate } from "../core/dates.js";
import { isContainer, many, valueAt, withValue } from "../core/pointer.js";
import { counted } from "../core/words.js";

/** @import {Draft} from "../editor/draft.js" */

/** What a staff file has no column for stays with the person. */
const KEPT_WITH_A_PERSON = ["rules", "history", "balances", "unavailable"];

/** @param {Imported} imported */
function symbolsIn({ rows = [], demand = [], requests = [], employees = [] }) {
  return new Set(
    [
      ...rows.flatMap((row) => row.days),
      ...demand.map((entry) => entry.shift),
      ...requests.flatMap((wish) => [...many(wish.want), ...many(wish.avoid)]),
      ...employees
        .flatMap((person) => many(valueAt(person, "/unavailable")))
        .flatMap((entry) => many(valueAt(entry, "/shifts"))),
    ].map(String),
  );
}

/** @param {Draft} draft @param {Employee[]} employees */
function staff(draft, employees) {
  const before = new Map(draft.list("/problem/employees").map((person) => [valueAt(person, "/id"), person]));
  return employees.map((person) => {
    const known = before.get(person.id);
    const kept = Object.entries(isContainer(known) ? known : {}).filter(([key]) => KEPT_WITH_A_PERSON.includes(key));
    return { ...person, ...Object.fromEntries(kept.filter(([key]) => !(key in person))) };
  });
}

/** @param {Draft} draft @param {string} pointer @param {{id: string}[]} items */
function lacking(draft, pointer, items) {
  const known = new Set(draft.ids(pointer));
  return items.filter((item) => !known.has(item.id));
}

/** @param {Draft} draft @param {Imported} imported @param {string} fileName @returns {Partial<DraftContent>} */
export function merged(draft, imported, fileName) {
  const { rows, names = {}, demand, employees, contracts = [], requests, start, days } = imported;
  let { request } = draft.content;
  /** @type {string[]} */
  const notes = [];
  /** @param {string} field @param {unknown} value */
  const set = (field, value) => {
    request = withValue(request, `/problem/${field}`, value);
  };
  /** @param {string} field @param {{id: string}[]} items @param {string} note */
  const addNew = (field, items, note) => {
    const added = lacking(draft, `/problem/${field}`, items);
    if (!added.length) return;
    set(field, [...draft.list(`/problem/${field}`), ...added]);
    notes.push(`${note}: ${added.map((item) => item.id).join(", ")}.`);
  };

  const isEmpty = draft.shifts.length === 0 && draft.list("/problem/employees").length === 0;
  const isRotation = !draft.isDated || (isEmpty && rows !== undefined && !start);
  if (start && isRotation)
    throw new Error(`${fileName} has dates, but this is a rotation. Open it from the start page.`);
  if (isRotation && draft.isDated) request = { name: draft.name, problem: { type: "rotating", shifts: [] } };

  if (demand) {
    set("demand", demand);
    notes.push(`Read ${counted(demand.length, "line")} of demand from ${fileName}.`);
  }
  if (employees) {
    set("employees", staff(draft, employees));
    set("requests", requests?.length ? requests : undefined);
    notes.push(
      `Read ${counted(employees.length, "person", "people")} and ${counted(requests?.length ?? 0, "wish", "wishes")} from ${fileName}.`,
    );
    addNew("contracts", contracts, "Added contracts, still without rules");
  }
  if (rows) notes.push(`Read ${counted(rows.length, "row")} from ${fileName}.`);
  if (rows && isRotation) {
    if (!isContainer(draft.get("/problem/teams"))) set("teams", rows.length);
    set("period", days === 7 ? undefined : days);
  } else if (rows) {
    const people = rows.map(({ id }) => ({ id, ...(Object.hasOwn(names, id) && { name: names[id] }) }));
    addNew("employees", people, "Added to the staff");
  }
  // Demand for a few dates within the roster says nothing about how long the roster is.
  const isWithinRoster = !rows && start && covers(draft, start, days ?? 1) && !isEmpty;
  if (start && !isWithinRoster && (start !== draft.get("/problem/start") || days !== draft.get("/problem/days"))) {
    set("start", start);
    set("days", days);
    notes.push(`The roster now starts on ${longDate(start)} and lasts ${days} days.`);
  }
  const shifts = [...symbolsIn(imported)].filter((id) => id !== draft.off).map((id) => ({ id }));
  addNew("shifts", shifts, "Added shifts, still without times");
  return { request, notes: [...notes, ...(imported.notes ?? [])], ...(rows && { rows, edits: undefined }) };
}

/** @param {Draft} draft @param {string} start @param {number} days */
function covers(draft, start, days) {
  const offset = (Date.parse(start) - Date.parse(draft.text("/problem/start"))) / 86_400_000;
  return offset >= 0 && offset + days <= Number(draft.get("/problem/days"));
}
