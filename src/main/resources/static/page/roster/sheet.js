import { selects } from "../core/dates.js";
import { many } from "../core/pointer.js";
import { combined } from "../core/symbols.js";
import { isSick, lookOf, totalsOf } from "./cells.js";
import { columnsOf } from "./columns.js";
import { uncountedCover } from "./cover.js";
import { HandEdits } from "./hand-edits.js";
import { postsOf } from "./posts.js";
import { firstTimetable, isSameTimetable, withTimes } from "./timetables.js";

const NARROWEST = { plain: 28, withPosts: 42 };

/** @param {Row} row @param {Row | undefined} other @param {number} day */
function differsOn(row, other, day) {
  return row.days[day] !== other?.days[day] || !isSameTimetable(row.duties?.[day], other.duties?.[day]);
}

/** How many cells differ. @param {Row[]} rows @param {Row[]} others */
export function differences(rows, others) {
  return rows.flatMap((row, index) => row.days.filter((_, day) => differsOn(row, others[index], day))).length;
}

/** A roster on screen: its rows as they came, what was changed and pinned by hand, and the service's verdict. */
export class Sheet {
  #hand = new HandEdits();
  /** @type {Map<number, Violation[]>} */
  #broken = new Map();
  /** @type {Map<string, Fixed[]>} */
  #fixed;
  /** @type {Map<string, Wish[]>} */
  #wishes;
  /** Those that the verdict before did not have. @type {Violation[]} */
  newBreaches = [];
  /** Whether the verdict is on the rows as they now stand. */
  isJudged = true;
  /** Whether the cover is that of the rows as they now stand. */
  isCounted = false;
  /** @type {Fault[]} */
  warnings = [];
  /** @type {Curve[]} */
  curves = [];
  onEdit = () => {};

  /** @param {Problem} problem @param {Row[]} rows @param {Verdict} verdict on these rows @param {Edits} [edits] */
  constructor(problem, rows, verdict, edits) {
    this.problem = problem;
    this.columns = columnsOf(problem);
    this.cover = uncountedCover(problem);
    this.off = problem.off ?? "x";
    /** The day off comes last. @type {Map<string, {name: string, index: number, parts: string[]}>} */
    this.symbols = new Map(problem.shifts.map(({ id, name }, index) => [id, { name: name ?? id, index, parts: [] }]));
    for (const parts of problem.type === "dated" ? many(problem.combinations) : []) {
      const name = parts.map((part) => this.nameOf(part)).join(" + ");
      this.symbols.set(combined(parts), { name, index: this.symbols.get(parts[0])?.index ?? 0, parts });
    }
    this.symbols.set(this.off, { name: "Off", index: -1, parts: [] });
    /** Rows that came without posts are placed by the service, which does not say how. */
    this.posts = rows.some((row) => row.posts) ? postsOf(problem) : [];
    this.employees = problem.type === "dated" ? problem.employees : [];
    this.#fixed = Map.groupBy(problem.type === "dated" ? many(problem.fixed) : [], (entry) => entry.employee);
    const wishes = problem.type === "dated" ? many(problem.requests) : [];
    this.#wishes = Map.groupBy(wishes, (wish) => wish.employee);
    this.hasWishes = wishes.some((wish) => this.columns.some(({ date }) => selects(wish, date)));
    // A verdict counts dated rows in the order of the employees.
    this.original = this.#inOrder(rows);
    this.rows = this.original;
    this.reference = { rows: this.original, name: "the original" };
    this.originalVerdict = verdict;
    this.verdict = verdict;
    this.judge(verdict);
    this.#hand.restore(edits);
    if (this.isEdited) this.#applyChanges();
  }

  /** @param {Row[]} rows */
  #inOrder(rows) {
    if (!this.isDated) return rows;
    const byId = new Map(rows.map((row) => [row.id, row]));
    return this.employees.map(({ id }) => byId.get(id) ?? { id, days: this.columns.map(() => this.off) });
  }

  /** @param {Cell} cell */
  #named({ row, day }) {
    return { employee: this.original[row].id, day };
  }

  get isDated() {
    return this.problem.type === "dated";
  }

  get isChanged() {
    return this.#hand.hasChanges;
  }

  get isEdited() {
    return this.#hand.hasChanges || this.#hand.hasToggledPins;
  }

  get canUndo() {
    return this.#hand.canUndo;
  }

  get totals() {
    return totalsOf(this);
  }

  get narrowestCell() {
    const longest = Math.max(...[...this.symbols.keys()].map((id) => id.length));
    return Math.max(this.posts.length || this.hasTimetables ? NARROWEST.withPosts : NARROWEST.plain, 12 + 8 * longest);
  }

  /** @param {Cell} cell */
  look(cell) {
    return lookOf(this, cell);
  }

  get edits() {
    return this.#hand.all;
  }

  /** @param {number} row */
  labelOf(row) {
    return this.isDated ? (this.employees[row].name ?? this.employees[row].id) : this.rows[row].id;
  }

  /** @param {string} symbol */
  nameOf(symbol) {
    return this.symbols.get(symbol)?.name ?? symbol;
  }

  /** @param {Cell} cell */
  at({ row, day }) {
    return this.rows[row].days[day];
  }

  /** @param {Cell} cell */
  postAt({ row, day }) {
    return this.rows[row].posts?.[day] ?? undefined;
  }

  get hasTimetables() {
    return this.hasCover || this.problem.shifts.some(({ starts }) => starts) || this.rows.some((row) => row.duties);
  }

  /** Whether it has demand by time of day. */
  get hasCover() {
    return this.problem.type === "dated" && many(this.problem.cover).length > 0;
  }

  /** @param {string} activity */
  activityName(activity) {
    const activities = this.problem.type === "dated" ? many(this.problem.activities) : [];
    return activities.find(({ id }) => id === activity)?.name ?? activity;
  }

  /** @param {Cell} cell */
  timetableAt({ row, day }) {
    return this.rows[row].duties?.[day] ?? undefined;
  }

  /** @param {Cell} cell @param {string} post */
  canFill(cell, post) {
    const isPlaced = Boolean(this.rows[cell.row].posts);
    return isPlaced && this.at(cell) !== this.off && this.hasSkill(cell.row, post);
  }

  /** @param {number} row @param {string} skill */
  hasSkill(row, skill) {
    return many(this.employees[row].skills).includes(skill);
  }

  /** Its symbol, or the shifts of its combination. @param {Cell} cell */
  shiftsAt(cell) {
    const parts = many(this.symbols.get(this.at(cell))?.parts);
    return parts.length ? parts : [this.at(cell)];
  }

  /** Whether it holds one of these, alone or in a combination. @param {Cell} cell @param {string[]} symbols */
  #holdsAny(cell, symbols) {
    return [this.at(cell), ...this.shiftsAt(cell)].some((held) => symbols.includes(held));
  }

  /** Marks the cells that differ from these rows. @param {Row[]} rows @param {string} name */
  compareWith(rows, name) {
    this.reference = { rows: this.#inOrder(rows), name };
  }

  /** What the reference has instead, in words, if it differs. @param {Cell} cell */
  formerly({ row, day }) {
    const former = this.reference.rows[row];
    if (!former || !differsOn(this.rows[row], former, day)) return undefined;
    return withTimes(this.nameOf(former.days[day]), former.duties?.[day]);
  }

  /** @param {Cell} cell */
  isChangedByHand(cell) {
    return this.#hand.changeAt(this.#named(cell)) !== undefined;
  }

  /** @param {Cell} cell */
  leaveAt({ row, day }) {
    return many(this.employees[row]?.leave).findLast((leave) => selects(leave, this.columns[day].date));
  }

  /** @param {Cell} cell @returns {"granted" | "missed" | undefined} */
  wishAt(cell) {
    const wishes = many(this.#wishes.get(this.rows[cell.row].id)).filter((wish) =>
      selects(wish, this.columns[cell.day].date),
    );
    if (!wishes.length) return undefined;
    // Only the service knows how a wish for part of a day fares.
    const isFaulted = this.violationsAt(cell).some(({ pointer }) => pointer.startsWith("/problem/requests/"));
    const areGranted = wishes.every(({ want, avoid, fromTime, toTime }) =>
      fromTime || toTime ? !isFaulted : this.#holdsAny(cell, many(want ?? avoid)) === Boolean(want),
    );
    return areGranted ? "granted" : "missed";
  }

  /** What a pin on the cell as it stands would hold. @param {Cell} cell @returns {Pin} */
  pinAt(cell) {
    return { shift: this.at(cell), duty: this.timetableAt(cell) };
  }

  /** What the problem pins the cell to. @param {Cell} cell */
  fixedTo({ row, day }) {
    return this.#fixed.get(this.rows[row].id)?.find((entry) => selects(entry, this.columns[day].date));
  }

  /** @param {Cell} cell */
  isPinned(cell) {
    return this.#hand.isToggled(this.#named(cell)) === (this.fixedTo(cell) === undefined);
  }

  /** @param {Verdict} verdict */
  judge(verdict) {
    const known = new Set(this.verdict.violations.map((violation) => violation.detail));
    this.newBreaches = verdict.violations.filter(({ hard, detail }) => hard && !known.has(detail));
    this.verdict = verdict;
    this.isJudged = true;
    this.takeExtras(verdict);
    this.#broken.clear();
    for (const violation of this.violations) {
      // In a rotation, a shortage names everyone who is not on the shift. The cover line shows it better than a column of marks.
      const demand = /^\/problem\/demand\/(\d+)/.exec(violation.pointer);
      const shifts = demand && many(this.problem.demand?.[Number(demand[1])].shift);
      for (const { row, day } of violation.cells.filter((cell) => !shifts || this.#holdsAny(cell, shifts))) {
        const position = row * this.columns.length + day;
        this.#broken.set(position, [...(this.#broken.get(position) ?? []), violation]);
      }
    }
  }

  /** A sick day between two shifts is no "single day off" that anyone could have planned better. */
  get violations() {
    /** @param {Cell} cell */
    const isOffSick = (cell) => isSick(this.leaveAt(cell) ?? {});
    return this.verdict.violations.filter(({ hard, cells }) => hard || !cells.length || !cells.every(isOffSick));
  }

  /** Takes what a check has and a result may lack. @param {Verdict} verdict on the rows as they now stand */
  takeExtras({ cover, curves, warnings }) {
    this.curves = curves ?? this.curves;
    this.warnings = warnings ?? this.warnings;
    if (!cover) return;
    this.cover = cover;
    this.isCounted = true;
  }

  /** @param {Cell} cell */
  violationsAt({ row, day }) {
    return this.#broken.get(row * this.columns.length + day) ?? [];
  }

  #applyChanges() {
    this.rows = this.#hand.applyTo(this.original, this.posts);
    this.isJudged = false;
    this.isCounted = false;
  }

  /** @param {() => void} change */
  #edit(change) {
    change();
    this.#applyChanges();
    this.onEdit();
  }

  /** @template {Cell} T @param {T[]} cells @param {(cell: T) => void} change */
  #editEach(cells, change) {
    this.#hand.beginStep();
    this.#edit(() => cells.forEach(change));
  }

  /** A post belongs to the shift for which it was given, and comes back with the original's. @param {Cell[]} cells @param {string} shift */
  write(cells, shift) {
    this.#editEach(cells, (cell) => {
      if (this.at(cell) === shift) return;
      this.#hand.change(
        this.#named(cell),
        this.original[cell.row].days[cell.day] === shift
          ? undefined
          : { shift, timetable: firstTimetable(this.problem, shift, this.columns[cell.day].date) },
      );
    });
  }

  /** Places them all in the post, or takes them out if all are in it. @param {Cell[]} cells @param {string} wanted */
  togglePost(cells, wanted) {
    const post = cells.every((cell) => this.postAt(cell) === wanted) ? undefined : wanted;
    this.assign(cells.map((cell) => ({ ...cell, shift: this.at(cell), post })));
  }

  /** Gives each cell its own shift and post, as one step. @param {(Cell & Duty)[]} changes */
  assign(changes) {
    this.#editEach(changes, ({ row, day, shift, post, timetable: given }) => {
      const { days, posts, duties } = this.original[row];
      const kept =
        this.at({ row, day }) === shift
          ? this.timetableAt({ row, day })
          : firstTimetable(this.problem, shift, this.columns[day].date);
      const timetable = given ?? kept;
      const isOriginal =
        days[day] === shift &&
        (!posts || (posts[day] ?? undefined) === post) &&
        isSameTimetable(duties?.[day], timetable);
      this.#hand.change(this.#named({ row, day }), isOriginal ? undefined : { shift, post, timetable });
    });
  }

  /** Pins them all, or frees them if all are pinned. @param {Cell[]} cells */
  togglePins(cells) {
    const loose = cells.filter((cell) => !this.isPinned(cell));
    this.#editEach(loose.length ? loose : cells, (cell) => this.#hand.toggle(this.#named(cell)));
  }

  revert() {
    this.#hand.beginStep();
    this.#edit(() => this.#hand.restore());
  }

  undo() {
    this.#edit(() => this.#hand.undo());
  }
}
