import { selects } from "../core/dates.js";
import { many, valueAt } from "../core/pointer.js";
import { shade } from "../core/symbols.js";
import { timesName } from "../core/times.js";
import { alternatives } from "../core/words.js";
import { isSick } from "../roster/cells.js";
import { columnClasses, columnsOf } from "../roster/columns.js";
import { namesDays } from "./day-entries.js";

/** @import {Draft} from "./draft.js" */
/** @import {Look} from "../roster/cells.js" */
/** @typedef {Days & {kind?: string, shifts?: OneOrMore<string>, shift?: string} & Partial<Wish>} Entry */

/** Adds the times of an entry that holds for part of a day. @param {Look} look @param {Times} entry @returns {Look} */
function during(look, entry) {
  const times = timesName(entry);
  if (!times) return look;
  const post = times.replace(/:00|\b0(?=\d:)/g, "");
  return { ...look, post, words: `${look.words}, ${times}`, classes: `${look.classes} posted` };
}

/** What a draft says of each person and day, for the grid to show. */
export class WishBoard {
  isDated = true;
  isCounted = true;
  narrowestCell = 34;
  verdict = null;

  /** @param {Draft} draft @param {Period} period */
  constructor(draft, period) {
    this.draft = draft;
    this.rows = draft.people;
    this.symbols = draft.symbols;
    this.columns = columnsOf({ .../** @type {DatedProblem} */ (draft.get("/problem")), type: "dated", ...period });
    /** @param {string} pointer */
    const byPerson = (pointer) => Map.groupBy(this.#entries(pointer), (entry) => valueAt(entry, "/employee"));
    this.wishes = byPerson("/problem/requests");
    this.pins = byPerson("/problem/fixed");
    const days = this.columns.map((_, day) => day);
    const away = days.map((day) => this.rows.filter((_, row) => this.#own("leave", { row, day })).length);
    this.cover = [{ label: "On leave", days, staffed: away, min: days.map(() => 0), max: days.map(() => null) }];
  }

  /** @param {string} pointer */
  #entries(pointer) {
    return /** @type {Entry[]} */ (this.draft.list(pointer).filter(Boolean));
  }

  /** @param {Entry[] | undefined} entries @param {number} day */
  #on(entries, day) {
    return entries?.findLast((entry) => namesDays(entry) && selects(entry, this.columns[day].date));
  }

  /** @param {"leave" | "unavailable"} layer @param {Cell} cell */
  #own(layer, { row, day }) {
    return this.#on(this.#entries(`/problem/employees/${row}/${layer}`), day);
  }

  /** @param {number} row */
  labelOf(row) {
    return this.rows[row].label;
  }

  get totals() {
    /** @param {number} row */
    const of = (row) => String(this.columns.filter((_, day) => this.#own("leave", { row, day })).length || "");
    return [{ label: "Leave", title: "Days of leave", of }];
  }

  /** @param {string} sign @param {OneOrMore<string> | undefined} given @param {string} words @param {string} mark */
  #aboutShifts(sign, given, words, mark) {
    const ids = many(given);
    const names = ids.map((id) => this.symbols.find(({ value }) => value === id)?.label ?? String(id));
    const index = ids.length === 1 ? this.draft.shifts.findIndex(({ value }) => value === ids[0]) : -1;
    const classes = `${mark} ${shade(mark === "avoided" ? -1 : index)}`;
    return {
      symbol: sign + (ids.length > 1 ? "…" : ids[0] === this.draft.off ? "off" : ids[0]),
      words: `${words} ${alternatives(names)}`,
      classes,
    };
  }

  /** Where the day is planned, it also says whether a wish for all of it is missed. @param {Entry} wish @param {Cell} cell */
  #aboutWish({ want, avoid, fromTime, toTime }, { row, day }) {
    const look = want
      ? this.#aboutShifts("♥", want, "Would like", "wanted")
      : this.#aboutShifts("", avoid, "Would rather not have", "avoided");
    if (fromTime || toTime) return during(look, { fromTime, toTime });
    const held = this.draft.planned?.rows.find(({ id }) => id === this.rows[row].value)?.days[day];
    if (held === undefined) return look;
    const isGranted = [held, ...held.split("+")].some((id) => many(want ?? avoid).includes(id)) === Boolean(want);
    if (isGranted) return { ...look, words: `${look.words}, granted` };
    return { ...look, sign: "✗", words: `${look.words}, missed`, classes: `${look.classes} missed` };
  }

  /** @param {Cell} cell */
  #content(cell) {
    const id = this.rows[cell.row].value;
    const [leave, barred] = [this.#own("leave", cell), this.#own("unavailable", cell)];
    const [pin, wish] = [this.#on(this.pins.get(id), cell.day), this.#on(this.wishes.get(id), cell.day)];
    if (leave && isSick(leave)) return { symbol: "", words: "Sick", classes: "off sick" };
    if (leave) return { symbol: "", words: leave.kind ? `Leave (${leave.kind})` : "Leave", classes: "off leave" };
    if (pin) return this.#aboutShifts("", pin.shift, "Must have", "pinned");
    if (barred && !barred.shifts && !(wish && timesName(barred)))
      return during({ symbol: "✕", words: "Cannot work", classes: "off barred" }, barred);
    if (wish) return this.#aboutWish(wish, cell);
    if (barred) return during(this.#aboutShifts("✕", barred.shifts, "Cannot work", "barred"), barred);
    return { symbol: "", words: "Nothing", classes: "off" };
  }

  /** @param {Cell} cell @returns {Look} */
  look(cell) {
    const content = this.#content(cell);
    return { ...content, classes: `cell ${content.classes} ${columnClasses(this.columns[cell.day])}` };
  }
}
