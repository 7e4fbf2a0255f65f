import { hasStatus, post } from "../core/api.js";
import { withQuery } from "../core/routes.js";
import { skillMeant } from "./hourly.js";

/** @import {Draft} from "../editor/draft.js" */

/** What the page calls the options that the service's messages name. */
export const OPTION_LABELS = {
  start: "First day",
  layout: "Layout",
  range: "Cells of the table",
  dateOrder: "Dates",
  year: "Year",
  sheet: "Sheet",
  encoding: "Encoding",
};
const NO_SHIFT = ["off", "leave", "available", "unavailable", "skip"];
const REMEMBERED = "/annotations/codes";

/** @param {Iterable<string[]>} items */
function listed(items) {
  return [...items].map((item) => item.map((text) => text.replace(/[\\,:]/g, "\\$&")).join(":")).join(",");
}

/** A message without the advice for options that are set by pointing here. @param {string} detail */
export function forPlanner(detail) {
  return detail
    .replace(/(?<=[.?]) Set '(?:columns|codes)'.*$/s, "")
    .replace(/,? or set '(?:columns|codes)'.*$/s, ".")
    .replace(/'(\w+)'/g, (whole, option) => {
      const label = Object.entries(OPTION_LABELS).find(([name]) => name === option)?.[1];
      return label ? `“${label}”` : whole;
    });
}

/** A file, the planner's corrections, and what the service makes of the two. */
export class Reading {
  /** @type {Record<string, string>} */
  options = {};
  /** By the letters of a column or the number of a row. @type {Map<string, string>} */
  columns = new Map();
  /** @type {Map<string, string>} */
  codes;
  /** @type {Imported | undefined} */
  answer;
  /** @type {Fault[]} */
  faults = [];
  /** @type {SheetPreview} */
  preview = { sheets: [], sheet: "", cells: [], marks: [], codes: [] };
  onChange = () => {};
  /** Labels of curves that turned out to be skills of the staff. @type {Set<string>} */
  #skills = new Set();
  #latest = Promise.resolve();

  /** @param {Draft} draft @param {File} file @param {ImportKind} kind */
  constructor(draft, file, kind) {
    this.draft = draft;
    this.file = file;
    this.kind = kind;
    this.mayAddShifts = draft.shifts.length === 0;
    const meanings = [...NO_SHIFT, ...draft.work.map(({ value }) => value)];
    const remembered = draft
      .items(REMEMBERED)
      .map((item) => [`${item}/code`, `${item}/meaning`].map((at) => draft.text(at)));
    this.codes = new Map(
      remembered.filter(([, meaning]) => meanings.includes(meaning)).map(([code, meaning]) => [code, meaning]),
    );
  }

  /** The problem's shifts, with their times so that these are recognised, and those that the planner has added. */
  get #shifts() {
    const { draft } = this;
    const known = draft.work.map(({ value, label }, index) => {
      const times = ["start", "end"].map((end) => draft.text(`/problem/shifts/${index}/${end}`));
      const isTimed = this.preview.codes.some(({ code }) => /\d.*[-–~].*\d/.test(code)) && times.every(Boolean);
      return { value, label, times: isTimed ? times.join("-") : "" };
    });
    const added = new Set(
      [...this.codes.values()].filter((id) => !NO_SHIFT.includes(id) && !known.some(({ value }) => value === id)),
    );
    return { known, added: [...added] };
  }

  /** @param {string} format */
  #path(format) {
    const { known, added } = this.#shifts;
    const byTimes = known.filter(({ times }) => times).map(({ value, times }) => [times, value]);
    const shifts = [...known.map(({ value, label }) => [...new Set([value, label])]), ...added.map((id) => [id])];
    return withQuery("imports", {
      format,
      off: this.draft.off,
      shifts: this.mayAddShifts ? "" : listed(shifts),
      ...this.options,
      columns: listed(this.columns),
      codes: listed([...byTimes.reverse(), ...[...this.#skills].map((label) => [label, "skill"]), ...this.codes]),
      preview: "true",
    });
  }

  async #fetch() {
    const path = this.#path(this.kind);
    try {
      this.answer = await post(path, this.file);
      for (const { activity } of this.answer?.cover ?? []) {
        if (activity && skillMeant(this.draft, activity)) this.#skills.add(activity);
      }
      this.faults = [];
      this.preview = this.answer?.preview ?? this.preview;
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      this.answer = undefined;
      this.faults =
        hasStatus(error, 422) && error.faults.length ? error.faults : [{ pointer: "", detail: error.message }];
      if (hasStatus(error, 422)) this.preview = error.refusal.preview ?? this.preview;
    }
    // Only now is it known that the cells hold times, or the labels skills.
    if (path !== this.#path(this.kind)) await this.#fetch();
  }

  /** Reads the file again, after any reading that is under way. */
  update() {
    this.#latest = this.#latest.then(() => this.#fetch()).then(() => this.onChange());
    return this.#latest;
  }

  /** The answer to all corrections so far. @returns {Promise<Imported>} */
  async settled() {
    await this.#latest;
    if (!this.answer) throw new Error("The file cannot be imported until what is marked above is settled.");
    return { ...this.answer, notes: this.answer.notes?.map(forPlanner) };
  }

  /** The same roster, with the problem that it suggests. @returns {Promise<Imported>} */
  async asSchedule() {
    await this.settled();
    return post(this.#path("schedule"), this.file).catch((error) => {
      throw new Error(forPlanner(error.message));
    });
  }

  /** What a schedule should remember: the earlier meanings, and those of this file's codes that are no ids. */
  get meanings() {
    const meanings = new Map(this.codes);
    for (const { code, meaning } of this.preview.codes) if (meaning) meanings.set(code, meaning);
    return [...meanings]
      .filter(([code, meaning]) => code !== meaning && code.toLowerCase() !== this.draft.off.toLowerCase())
      .map(([code, meaning]) => ({ code, meaning }));
  }
}
