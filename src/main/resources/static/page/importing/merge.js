// Works what a spreadsheet held into a draft, and says what else had to change for it.

import { addDays, daysBetween, longDate, weekdayOf } from "../core/dates.js";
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

/** Whole weeks around the dates of wishes, which must lie within the roster. @param {Imported} imported @returns {Pick<Imported, "start" | "days">} */
function spanOfWishes({ requests = [] }) {
  const dates = requests.flatMap(({ dates, from, to }) => [...many(dates), ...many(from), ...many(to)]).sort();
  if (!dates.length) return {};
  const start = addDays(dates[0], -weekdayOf(dates[0]));
  return { start, days: 7 * Math.ceil((daysBetween(start, dates[dates.length - 1]) + 1) / 7) };
}

/** A draft while a file is worked into it. */
class Merger {
  /** @type {string[]} */
  notes = [];

  /** @param {Draft} draft @param {Imported} imported @param {string} fileName */
  constructor(draft, imported, fileName) {
    this.draft = draft;
    this.imported = imported;
    this.fileName = fileName;
    this.request = draft.content.request;
    this.isNew = draft.shifts.length === 0 && draft.list("/problem/employees").length === 0;
  }

  /** @param {string} field @param {unknown} value */
  #set(field, value) {
    this.request = withValue(this.request, `/problem/${field}`, value);
  }

  /** @param {string} what */
  #noteRead(what) {
    this.notes.push(`Read ${what} from ${this.fileName}.`);
  }

  /** @param {string} field @param {{id: string}[]} items @param {string} note */
  #addNew(field, items, note) {
    const known = new Set(this.draft.ids(`/problem/${field}`));
    const added = items.filter((item) => !known.has(item.id));
    if (!added.length) return;
    this.#set(field, [...this.draft.list(`/problem/${field}`), ...added]);
    this.notes.push(`${note}: ${added.map((item) => item.id).join(", ")}.`);
  }

  /** @param {Pick<Imported, "start" | "days">} span */
  #moveTo({ start, days }) {
    const { draft } = this;
    if (!start || (start === draft.get("/problem/start") && days === draft.get("/problem/days"))) return;
    if (!draft.isDated)
      throw new Error(`${this.fileName} has dates, but this is a rotation. Open it from the start page.`);
    this.#set("start", start);
    this.#set("days", days);
    this.notes.push(`The roster now starts on ${longDate(start)} and lasts ${days} days.`);
  }

  /** @param {Demand[]} demand */
  takeDemand(demand) {
    const { draft, imported } = this;
    this.#set("demand", demand);
    this.#noteRead(`${counted(demand.length, "line")} of demand`);
    // Demand for a few dates within the roster says nothing about how long the roster is.
    const offset = daysBetween(draft.text("/problem/start"), imported.start ?? "");
    const isWithin = offset >= 0 && offset + (imported.days ?? 1) <= Number(draft.get("/problem/days"));
    if (this.isNew || !isWithin) this.#moveTo(imported);
  }

  /** @param {Employee[]} employees */
  takeStaff(employees) {
    const { contracts = [], requests = [] } = this.imported;
    this.#set("employees", staff(this.draft, employees));
    this.#set("requests", requests.length ? requests : undefined);
    this.#noteRead(
      `${counted(employees.length, "person", "people")} and ${counted(requests.length, "wish", "wishes")}`,
    );
    this.#addNew("contracts", contracts, "Added contracts, still without rules");
    if (this.isNew) this.#moveTo(spanOfWishes(this.imported));
  }

  /** A new problem becomes a rotation if the rows have no dates. @param {Row[]} rows */
  takeRows(rows) {
    const { draft, imported } = this;
    const { names = {}, start, days } = imported;
    this.#noteRead(counted(rows.length, "row"));
    this.#moveTo(imported);
    if (draft.isDated && (start || !this.isNew)) {
      const people = rows.map(({ id }) => ({ id, ...(Object.hasOwn(names, id) && { name: names[id] }) }));
      this.#addNew("employees", people, "Added to the staff");
      return;
    }
    if (draft.isDated) this.request = { name: draft.name, problem: { type: "rotating" } };
    if (!isContainer(draft.get("/problem/teams"))) this.#set("teams", rows.length);
    this.#set("period", days === 7 ? undefined : days);
  }

  addShifts() {
    const ids = [...symbolsIn(this.imported)].filter((id) => id !== this.draft.off);
    this.#addNew(
      "shifts",
      ids.map((id) => ({ id })),
      "Added shifts, still without times",
    );
  }
}

/** @param {Draft} draft @param {Imported} imported @param {string} fileName @returns {Partial<DraftContent>} */
export function merged(draft, imported, fileName) {
  const { rows, demand, employees, notes = [] } = imported;
  const merger = new Merger(draft, imported, fileName);
  if (demand) merger.takeDemand(demand);
  if (employees) merger.takeStaff(employees);
  if (rows) merger.takeRows(rows);
  merger.addShifts();
  const advice = draft.list("/problem/rules").length ? [] : ["There are no rules yet. Add them under Rules."];
  return {
    request: merger.request,
    notes: [...merger.notes, ...notes, ...advice],
    ...(rows && { rows, edits: undefined }),
  };
}
