// Works what a spreadsheet held into a draft, and says what else had to change for it.

import { addDays, daysBetween, longDate, weekdayOf } from "../core/dates.js";
import { same } from "../core/merge.js";
import { isContainer, many, valueAt, withValue } from "../core/pointer.js";
import { counted } from "../core/words.js";
import { withoutPeople } from "../editor/references.js";
import { activitiesIn, shapedBy, withCostsOf, withKnownNames } from "./hourly.js";

/** @import {Draft} from "../editor/draft.js" */
/** @import {Reading} from "./reading.js" */

/** @param {Imported} imported */
function symbolsIn({ rows = [], demand = [], requests = [], employees = [] }) {
  return new Set(
    [
      ...rows.flatMap((row) => row.days),
      ...demand.flatMap((entry) => entry.shift),
      ...requests.flatMap((wish) => [...many(wish.want), ...many(wish.avoid)]),
      ...employees
        .flatMap((person) => many(valueAt(person, "/unavailable")))
        .flatMap((entry) => many(valueAt(entry, "/shifts"))),
    ].map(String),
  );
}

/** A person keeps whatever the file says of no one. @param {Draft} draft @param {Employee[]} employees */
function staff(draft, employees) {
  const before = new Map(draft.list("/problem/employees").map((person) => [valueAt(person, "/id"), person]));
  const given = new Set(employees.flatMap(Object.keys));
  return employees.map((person) => {
    const known = before.get(person.id);
    const kept = Object.entries(isContainer(known) ? known : {}).filter(([key]) => !given.has(key));
    return { ...person, ...Object.fromEntries(kept) };
  });
}

/** Wishes must lie within the roster. @param {Days[]} wishes */
function spanOfWishes(wishes) {
  const dates = wishes.flatMap(({ dates, from, to }) => [...many(dates), ...many(from), ...many(to)]).sort();
  return { first: dates.at(0), last: dates.at(-1) };
}

/** @param {unknown} entry of demand or cover */
function isDatedEntry(entry) {
  return ["/dates", "/from", "/to"].some((field) => valueAt(entry, field) !== undefined);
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
    if (!start || draft.isSchedule || (start === draft.get("/problem/start") && days === draft.get("/problem/days")))
      return;
    if (!draft.isDated)
      throw new Error(
        `${this.fileName} has dates, but this is a rotation. Head the days Mon to Sun, or open it from the start page.`,
      );
    this.#set("start", start);
    this.#set("days", days);
    this.notes.push(`The roster now starts on ${longDate(start)} and lasts ${days} days.`);
  }

  #makeRotation(period = 7) {
    const { draft } = this;
    if (draft.isSchedule || (draft.isDated && !this.isNew))
      throw new Error(`${this.fileName} has ${period} days without dates. Give a week, or dates.`);
    if (draft.isDated) this.request = { name: draft.name, problem: { type: "rotating" } };
    this.#set("period", period === 7 ? undefined : period);
    if (!draft.isDated && period !== this.#period)
      this.notes.push(`A row now has ${period} days instead of ${this.#period}.`);
  }

  get #period() {
    return Number(this.draft.get("/problem/period") ?? 7);
  }

  /** A week of demand holds in every week of a longer period. @param {Demand} entry */
  #weekAfterWeek(entry) {
    const weeks = (/** @type {unknown} */ value) =>
      Array.isArray(value)
        ? Array(this.#period / 7)
            .fill(value)
            .flat()
        : value;
    return Object.fromEntries(Object.entries(entry).map(([field, value]) => [field, weeks(value)]));
  }

  /** @param {string} pointer @param {unknown[]} items those that are there already are not added again */
  #append(pointer, items) {
    const before = many(valueAt(this.request, pointer));
    const added = items.filter((item) => !before.some((known) => same(known, item)));
    if (added.length) this.request = withValue(this.request, pointer, [...before, ...added]);
  }

  /** @param {string} id @param {string} field @param {unknown[]} entries */
  #addToPerson(id, field, entries) {
    const index = many(valueAt(this.request, "/problem/employees")).findIndex(
      (person) => valueAt(person, "/id") === id,
    );
    this.#append(`/problem/employees/${index}/${field}`, entries);
  }

  /** A plan of leave and wishes says nothing of other people or days, so it only adds. @param {Employee[]} employees */
  takeAbsences(employees) {
    const { requests = [] } = this.imported;
    this.#addNew(
      "employees",
      employees.map(({ id, name }) => ({ id, ...(name && name !== id && { name }) })),
      "Added to the staff",
    );
    for (const person of employees) {
      for (const field of ["leave", "unavailable"])
        this.#addToPerson(person.id, field, many(valueAt(person, `/${field}`)));
    }
    this.#append("/problem/requests", requests);
    this.#noteRead(`the leave and wishes of ${counted(employees.length, "person", "people")}`);
  }

  /** @param {Pick<Imported, "start" | "days">} span */
  #isBeyondRoster({ start, days = 1 }) {
    const offset = daysBetween(this.draft.text("/problem/start"), start ?? "");
    return start !== undefined && !(offset >= 0 && offset + days <= Number(this.draft.get("/problem/days")));
  }

  /** Weekly lines replace the weekly ones, and dated lines the dated ones. Those that no sheet can state stay. @param {Demand[]} demand */
  takeDemand(demand) {
    const { draft, imported } = this;
    const kinds = new Set(demand.map(isDatedEntry));
    const repeats = !draft.isDated && !imported.period && !imported.start && this.#period % 7 === 0;
    if (!repeats && (imported.period || !draft.isDated)) this.#makeRotation(imported.period);
    if (repeats && this.#period > 7)
      this.notes.push(`The week of demand holds in all ${this.#period / 7} weeks of a row.`);
    /** @param {unknown} entry */
    const stays = (entry) =>
      !kinds.has(isDatedEntry(entry)) || Boolean(valueAt(entry, "/post")) || many(valueAt(entry, "/shift")).length > 1;
    this.#set("demand", [
      ...draft.list("/problem/demand").filter(stays),
      ...demand.map((entry) => (repeats ? this.#weekAfterWeek(entry) : entry)),
    ]);
    this.#noteRead(`${counted(demand.length, "line")} of demand`);
    this.#takeDatesOfDemand();
  }

  /** Like demand, but only for the activities and skills that the file speaks of. What holds whenever it is open stays. @param {Cover[]} cover */
  takeCover(cover) {
    const { draft } = this;
    if (!draft.isDated)
      throw new Error(
        `${this.fileName} has demand by time of day, which a rotation cannot have. Open it from the start page.`,
      );
    /** @param {unknown} entry */
    const subjectOf = (entry) =>
      JSON.stringify([valueAt(entry, "/activity"), valueAt(entry, "/skill"), isDatedEntry(entry)]);
    const subjects = new Set(cover.map(subjectOf));
    const { stay = [], replaced = [] } = Object.groupBy(draft.list("/problem/cover"), (entry) =>
      valueAt(entry, "/fromTime") && subjects.has(subjectOf(entry)) ? "replaced" : "stay",
    );
    const priced = cover.map((entry) =>
      withCostsOf(
        entry,
        replaced.find((old) => subjectOf(old) === subjectOf(entry)),
      ),
    );
    this.#set("cover", [...stay, ...priced]);
    this.#noteRead(`${counted(cover.length, "line")} of demand by time of day`);
    this.#takeDatesOfDemand();
  }

  /** Demand for a few dates says nothing about how long the roster is. */
  #takeDatesOfDemand() {
    const { draft, imported } = this;
    const isWhole = (imported.days ?? 0) >= 7 && this.#isBeyondRoster(imported);
    if (this.isNew || isWhole || !draft.isDated) this.#moveTo(imported);
  }

  /** @param {{id: string}[]} activities */
  addActivities(activities) {
    this.#addNew("activities", activities, "Added activities");
  }

  /** @param {Employee[]} employees */
  takeStaff(employees) {
    const { draft } = this;
    const { contracts = [], requests = [] } = this.imported;
    const gone = draft.ids("/problem/employees").filter((id) => !employees.some((person) => person.id === id));
    for (const [pointer, rest] of Object.entries(withoutPeople(draft, gone))) {
      this.request = withValue(this.request, pointer, rest);
    }
    this.#set("employees", staff(draft, employees));
    if (requests.length) this.#set("requests", requests);
    this.#noteRead(
      `${counted(employees.length, "person", "people")} and ${counted(requests.length, "wish", "wishes")}`,
    );
    if (gone.length) this.notes.push(`Not in the file, so removed: ${gone.join(", ")}.`);
    this.#addNew("contracts", contracts, "Added contracts, still without rules");
    const { first, last } = spanOfWishes(requests);
    if (!first || !last || draft.isSchedule) return;
    const monday = addDays(first, -weekdayOf(first));
    if (this.isNew) this.#moveTo({ start: monday, days: 7 * Math.ceil((daysBetween(monday, last) + 1) / 7) });
    else if (this.#isBeyondRoster({ start: first, days: daysBetween(first, last) + 1 })) {
      this.notes.push(
        `The wishes run from ${longDate(first)} to ${longDate(last)}. Set the roster's dates under Shifts.`,
      );
    }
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
      for (const { employee, dates } of imported.leave ?? []) this.#addToPerson(employee, "leave", [{ dates }]);
      return;
    }
    this.#makeRotation(days);
    if (!isContainer(draft.get("/problem/teams"))) this.#set("teams", rows.length);
  }

  /** In a dated problem, "D+C" is a combination if D or C is a shift by itself. */
  addSymbols() {
    const known = this.draft.symbols.map(({ value }) => value);
    const added = [...symbolsIn(this.imported)].filter((id) => !known.includes(id));
    const isDated = valueAt(this.request, "/problem/type") === "dated";
    const combinations = added.filter((id) => {
      const parts = id.split("+");
      const isSound =
        parts.length > 1 && parts.every((part) => part !== "" && part === part.trim() && part !== this.draft.off);
      return isDated && isSound && parts.some((part) => known.includes(part) || added.includes(part));
    });
    const shifts = new Set(added.flatMap((id) => (combinations.includes(id) ? id.split("+") : id)));
    const shaped = [...shifts].map((id) => shapedBy({ id }, this.imported.rows ?? []));
    this.#addNew(
      "shifts",
      shaped,
      shaped.every(({ starts }) => starts)
        ? "Added shifts, with the times of their duties"
        : "Added shifts, still without times",
    );
    if (!combinations.length) return;
    this.#set("combinations", [
      ...this.draft.list("/problem/combinations"),
      ...combinations.map((id) => id.split("+")),
    ]);
    this.notes.push(`Added combinations of shifts: ${combinations.join(", ")}.`);
  }
}

/** @param {Reading} reading @returns {Promise<Partial<DraftContent>>} */
export async function merged(reading) {
  const imported = await reading.settled();
  const { draft, file, preview, meanings } = reading;
  const { rows, demand, employees, notes = [] } = imported;
  const cover = withKnownNames(draft, imported.cover ?? []);
  const merger = new Merger(draft, imported, file.name);
  if (draft.isSchedule && meanings.length) merger.request = withValue(merger.request, "/annotations/codes", meanings);
  if (cover.length) merger.takeCover(cover);
  else if (demand) merger.takeDemand(demand);
  if (employees && preview.marks.some(({ as }) => as === "days")) merger.takeAbsences(employees);
  else if (employees) merger.takeStaff(employees);
  if (rows) merger.takeRows(rows);
  merger.addSymbols();
  merger.addActivities(activitiesIn({ cover, rows }));
  const advice = draft.list("/problem/rules").length ? [] : ["There are no rules yet. Add them under Rules."];
  return {
    request: merger.request,
    notes: [...merger.notes, ...notes, ...advice],
    ...(rows && { rows, rowsStart: imported.start, edits: undefined }),
  };
}
