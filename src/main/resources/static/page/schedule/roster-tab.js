import { download, get, post } from "../core/api.js";
import { dateSpan } from "../core/dates.js";
import { badge, button, div, fill, h, hint } from "../core/dom.js";
import { same } from "../core/merge.js";
import { messageOf } from "../core/notices.js";
import { datesOf, following, holds, periodName, periodQuery } from "../core/periods.js";
import { many } from "../core/pointer.js";
import { go, withQuery } from "../core/routes.js";
import { alternatives, counted } from "../core/words.js";
import { painted, strokesOf } from "../editor/day-entries.js";
import { withSickness } from "../editor/sickness.js";
import { importRosterButton } from "../importing/into-schedule.js";
import { differences, Sheet } from "../roster/sheet.js";
import { workbench } from "../roster/workbench.js";
import { planAgainDialog, planView, startPlan } from "./planning.js";
import { publish } from "./publishing.js";

/** @import {OpenSchedule} from "./open-schedule.js" */
/** @import {Aim} from "./planning.js" */
/** @import {Host, Viewpoint} from "../roster/workbench.js" */

/** The first day with a gap or a broken rule. Of a rule's cells, one that was changed or is on leave is the cause. @param {Sheet} sheet @param {string} [sickFrom] gaps before it were put up with */
function dayConcerned(sheet, sickFrom = "") {
  const { violations, gaps = [] } = sheet.verdict;
  const breaches = violations
    .filter(({ hard, cells }) => hard && cells.length > 0)
    .map(({ cells }) => cells.find((cell) => sheet.leaveAt(cell) || sheet.formerly(cell) !== undefined) ?? cells[0])
    .map(({ day }) => sheet.columns[day].date);
  return (
    [...breaches, ...gaps.map(({ date }) => date).filter((date) => date >= sickFrom)].sort()[0] ??
    (sickFrom || sheet.columns[0].date)
  );
}

/** The saved roster of a schedule's period, or the plan that is being made for it. */
export class RosterTab {
  /** It keeps what it shows until the next drawing is ready. */
  #place = div("loads");
  #news = div("");
  /** @type {Viewpoint} */
  #viewpoint = { scroll: { left: 0, top: 0 } };
  /** The shifts that a sickness has just left open. @type {{date: string, shifts: string[], duty?: Timetable}[]} */
  #vacated = [];
  /** The first day of the last sickness. @type {string | undefined} */
  #sickFrom;
  /** The id of the job that is being followed. @type {string | undefined} */
  job;
  /** The job that was started here, and is therefore saved without asking, once. @type {string | undefined} */
  #own;

  /** @param {OpenSchedule} open @param {{redraw: () => void, turnTo: (tab: string) => void}} screen */
  constructor(open, screen) {
    this.open = open;
    this.screen = screen;
  }

  /** @param {AbortSignal} signal */
  draw(signal) {
    const place = this.#place;
    const hadFocus = place.matches(":focus-within");
    place.inert = true;
    this.#content(signal)
      .catch((error) => div("panel", h("p", {}, messageOf(error)), button("Try again", this.screen.redraw)))
      .then((content) => {
        if (signal.aborted) return;
        fill(place, content).inert = false;
        const grid = place.querySelector(".grid");
        if (hadFocus && grid instanceof HTMLElement) grid.focus({ preventScroll: true });
      });
    return [this.#news, place];
  }

  /** @param {Aim} aim */
  async plan(aim) {
    this.job = await startPlan(this.open, aim);
    this.#own = this.job;
    this.#sickFrom = undefined;
    this.#tell();
    this.screen.redraw();
  }

  /** A plan from elsewhere, or from before a reload, never takes the place of a saved roster unasked. @param {string} job */
  offer(job) {
    const follow = () => {
      this.job = job;
      this.#tell();
      this.screen.redraw();
    };
    if (this.open.draft.isPlanned)
      this.#tell(["There is a plan for these days that is not saved. ", button("Look at it", follow, "link")]);
    else this.job = job;
  }

  /** @param {Child} [news] */
  #tell(news) {
    const dismiss = button("Dismiss", () => this.#tell(), "quiet");
    fill(this.#news, news && h("div", { class: "banner screen-only", role: "status" }, div("", news), dismiss));
  }

  /** @param {AbortSignal} signal */
  async #content(signal) {
    const { open } = this;
    await open.save();
    if (this.job) {
      /** @param {Child} [news] */
      const done = (news) => {
        this.job = undefined;
        this.#tell(news);
        this.screen.redraw();
      };
      const claim = () => {
        const isOwn = this.#own === this.job;
        this.#own = undefined;
        return isOwn;
      };
      const planner = { plan: (/** @type {Aim} */ aim) => this.plan(aim), claim, done };
      return planView(open, this.job, planner, (sheet) => this.#host(sheet), signal);
    }
    return open.draft.isPlanned ? this.#saved(signal) : this.#invitation();
  }

  #invitation() {
    const { open } = this;
    const { period, schedule } = open;
    const follows = schedule.saved.some((part) => following(part).start === period.start);
    const byHand = () => open.command("/versions", { start: period.start, rows: open.rows, note: "Begun by hand" });
    return div(
      "panel invitation",
      h("h2", {}, `${periodName(period)} is not planned yet`),
      hint(
        follows && "It will go on from the days before, with everyone's rest, hours and fair shares. ",
        "Enter leave and wishes first, so that the plan can keep to them.",
      ),
      div(
        "actions",
        button(`Plan ${periodName(period, "short")}`, () => this.plan({}), "primary"),
        button("Enter leave and wishes", () => this.screen.turnTo("wishes")),
        button("Fill it in by hand", byHand, "quiet"),
        importRosterButton(open),
      ),
    );
  }

  /** The rows that the staff see. Days that they do not see yet count as unchanged. @param {AbortSignal} signal */
  async #published(signal) {
    const { open } = this;
    const { period, rows } = open;
    if (open.schedule.published === null) return undefined;
    /** @type {SavedRoster} */
    const seen = await get(withQuery(`${open.path}/roster`, { ...periodQuery(period), version: "published" }), signal);
    if (!seen.saved.length) return undefined;
    const isSeen = datesOf(period).map((date) => seen.saved.some((part) => holds(part, date)));
    const joined = open.staffed(seen.rows).map(({ id, days, duties }, row) => ({
      id,
      days: days.map((symbol, day) => (isSeen[day] ? symbol : rows[row].days[day])),
      duties: days.map((_, day) => (isSeen[day] ? duties : rows[row].duties)?.[day] ?? null),
    }));
    return { rows: joined, isWhole: same(seen.saved, open.stored.roster.saved) };
  }

  /** @param {AbortSignal} signal */
  async #saved(signal) {
    const { open } = this;
    const { rows, problem, draft, period } = open;
    const [verdict, published] = await Promise.all([open.check(rows, signal), this.#published(signal)]);
    signal.throwIfAborted();
    const sheet = new Sheet(problem, rows, verdict);
    if (published) sheet.compareWith(published.rows, "the published roster");

    const state = h("span", { class: "standing" });
    const publishing = button("Publish", async () => this.#tell(await publish(open)), "primary");
    const showStanding = () => {
      const isSeen = published?.isWhole === true && differences(sheet.rows, published.rows) === 0;
      fill(state, isSeen ? badge("good", "Published") : badge("plain", published ? "Changed" : "Draft"));
      publishing.hidden = isSeen;
    };
    showStanding();
    sheet.onEdit = () => {
      draft.replace({ rows: sheet.rows }, { redraw: false });
      showStanding();
      this.#tell();
    };
    const host = this.#host(sheet);
    host.tools = [host.tools, state, publishing];

    const planned = open.stored.roster.saved.reduce((sum, { days }) => sum + days, 0);
    const rest = planned < period.days && [
      h("p", {}, `${counted(period.days - planned, "day is", "days are")} not planned yet, and shown as days off.`),
      button("Plan them", () => this.plan({}), "quiet"),
    ];
    const former = open.stored.roster.former.map(({ id, name }) => name ?? id);
    return [
      rest && div("banner screen-only", rest),
      workbench({ host, sheet, editable: true, signal, viewpoint: this.#viewpoint, toCover: this.#toCover(sheet) }),
      former.length > 0 &&
        hint(`No longer on the staff, so their shifts do not count: ${alternatives(former, "conjunction")}.`),
    ];
  }

  /** Of a day's gaps, the one that asks most of whoever fills it; for gaps in its cover, the whole duty. @param {Sheet} sheet @returns {Vacancy[]} */
  #toCover(sheet) {
    const vacated = this.#vacated.splice(0);
    const open = vacated.flatMap(({ date, shifts, duty }) =>
      shifts.flatMap((shift) => {
        const ofDay = (sheet.verdict.gaps ?? []).filter((gap) => gap.date === date);
        const gaps = ofDay.filter((gap) => many(gap.shift).includes(shift));
        const gap = gaps.find(({ post }) => post) ?? gaps.find(({ skill }) => skill) ?? gaps[0];
        const isShort = gap || ofDay.some(({ fromTime }) => fromTime);
        return isShort ? [{ date, shift, duty, skill: gap?.skill ?? undefined, post: gap?.post }] : [];
      }),
    );
    if (vacated.length && !open.length)
      this.#tell("The sickness is entered. Enough people remain, so no one has to step in.");
    return open;
  }

  /** @param {Sheet} sheet @returns {Host} */
  #host(sheet) {
    const { open } = this;
    const { path, period, draft } = open;
    /** @param {string} format @param {{row?: string}} scope */
    const save = async (format, { row = "" }) => {
      await open.requireSaved();
      await download(withQuery(`${path}/roster`, { ...periodQuery(period), format, row }), `roster.${format}`);
    };
    const next = following(period);
    const isNextPlanned = open.schedule.saved.some((part) => holds(part, next.start));
    const planNext = () => go(["schedules", open.id, "roster"], { ...periodQuery(next), plan: "now" });
    /** @param {string} from */
    const repair = (from) => this.plan({ from });
    const planAgain = () => planAgainDialog(open, dayConcerned(sheet, this.#sickFrom), (aim) => this.plan(aim));
    return {
      check: (rows, signal) => open.check(rows, signal),
      candidates: (question, signal) => post(`${path}/candidates`, { start: period.start, ...question }, signal),
      undo: () => draft.undo(),
      pin: (cells) => this.#pin(sheet, cells),
      sick: (cells) => this.#reportSick(sheet, cells),
      repair,
      download: save,
      tools: [
        button("Repair or replan…", planAgain),
        !isNextPlanned && button(`Plan ${periodName(next, "short")}`, planNext),
      ],
    };
  }

  /** @param {Sheet} sheet @param {Cell[]} cells */
  #pin(sheet, cells) {
    const { draft } = this.open;
    const frees = cells.every((cell) => sheet.isPinned(cell));
    let { request } = draft.content;
    for (const alike of Map.groupBy(cells, (cell) => JSON.stringify(sheet.pinAt(cell))).values()) {
      for (const stroke of strokesOf(alike, (row) => sheet.rows[row].id, sheet.columns)) {
        request = painted(request, "fixed", stroke, frees ? undefined : sheet.pinAt(alike[0]));
      }
    }
    draft.replace({ request });
  }

  /** Enters the leave and takes the shifts away, as one step. @param {Sheet} sheet @param {Cell[]} selected */
  #reportSick(sheet, selected) {
    const { open } = this;
    const { draft } = open;
    if (open.trouble?.faults.length) throw new Error(`Put this right first: ${open.trouble.reason}`);
    // A day of sickness has lost its shift already, and with it the hours that it counts.
    const cells = selected.filter((cell) => !sheet.leaveAt(cell) || sheet.at(cell) !== sheet.off);
    if (!cells.length) throw new Error("These days are leave already. Change that under Leave and wishes.");
    const strokes = strokesOf(cells, (row) => sheet.rows[row].id, sheet.columns);
    const request = strokes.reduce(
      (sofar, stroke) => withSickness(sofar, stroke, draft.planned),
      draft.content.request,
    );
    this.#vacated = cells
      .filter((cell) => sheet.at(cell) !== sheet.off)
      .map((cell) => ({
        date: sheet.columns[cell.day].date,
        shifts: sheet.shiftsAt(cell),
        duty: sheet.timetableAt(cell),
      }));
    const dates = strokes.flatMap((stroke) => stroke.dates).sort();
    this.#sickFrom = dates[0];
    const names = new Set(cells.map(({ row }) => sheet.labelOf(row)));
    open.note = `${names.size > 1 ? `${names.size} people` : [...names][0]} sick, ${dateSpan(dates[0], dates[dates.length - 1])}`;
    sheet.onEdit = () => draft.replace({ request, rows: sheet.rows });
    this.#tell();
    sheet.write(cells, sheet.off);
  }
}
