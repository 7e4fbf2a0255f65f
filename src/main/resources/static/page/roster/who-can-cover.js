// The gaps of a dated roster, and the service's answer on who can fill one.

import { daysBetween, localised, shortDate } from "../core/dates.js";
import { dialog } from "../core/dialog.js";
import { badge, button, div, h, hint, panel } from "../core/dom.js";
import { many } from "../core/pointer.js";
import { clockOf, minuteOf, minutesBetween, timesName } from "../core/times.js";
import { counted, figure } from "../core/words.js";
import { firstTimetable, withTimes } from "./timetables.js";

/** @import {Sheet} from "./sheet.js" */
/** @typedef {(changes: (Cell & Duty)[]) => void} Apply */
/** @import {Host} from "./workbench.js" */
/** @typedef {{sheet: Sheet, host: Host, apply: Apply, signal: AbortSignal}} Desk */

const GAPS_SHOWN = 200;
const PEOPLE_SHOWN = 20;
const PEOPLE_EXPLAINED = 5;

/** @param {Sheet} sheet @param {(Gap | Vacancy) & {duty?: Timetable}} gap */
function nameOf(sheet, gap) {
  const { shift, duty, activity, skill, post, date } = gap;
  const shifts = many(shift).map((id) => withTimes(sheet.nameOf(id), duty));
  const what =
    shifts.join(" or ") || [activity && sheet.activityName(activity), timesName(gap)].filter(Boolean).join(" ");
  return `${what}${skill ? ` (skill ${skill})` : ""}${post ? ` (post ${post})` : ""}, ${shortDate(date)}`;
}

/** What to ask for to fill a gap: its span of time, or each of its shifts. @param {Sheet} sheet @param {Gap} gap @returns {Vacancy[]} */
function vacanciesOf(sheet, { date, shift, fromTime, toTime, activity, skill, post }) {
  const common = { date, skill: skill ?? undefined };
  if (!shift) return [{ ...common, fromTime, toTime, activity }];
  return many(shift).map((id) => ({ ...common, shift: id, post, duty: firstTimetable(sheet.problem, id, date) }));
}

/** @param {Limit} limit */
function excess({ over, unit }) {
  if (unit === "days") return counted(over, "shift");
  return [over >= 60 && `${Math.floor(over / 60)} h`, over % 60 > 0 && `${over % 60} min`].filter(Boolean).join(" ");
}

/** @param {{penaltyChange: number}} way @param {{penaltyChange: number}[]} all */
function standing({ penaltyChange }, all) {
  const isBest = all.length > 1 && all.every((other) => other.penaltyChange >= penaltyChange);
  return isBest && all.some((other) => other.penaltyChange > penaltyChange) && badge("good", "Best fit");
}

/** @param {Sheet} sheet @param {Vacancy} open @param {Taker} taker @returns {Cell & Duty} */
function dutyOf(sheet, open, { id, date = open.date, shift = open.shift, duty, combination, post }) {
  const row = sheet.rows.findIndex((one) => one.id === id);
  const day = daysBetween(sheet.columns[0].date, date);
  return { row, day, shift: combination ?? shift ?? sheet.off, post, timetable: duty ?? open.duty };
}

/** What taking the shift would mean for this person, by a check of the roster with them on it. @param {Desk} desk @param {Vacancy} open @param {Taker} taker */
async function consequences({ sheet, host, signal }, open, taker) {
  const { row, day, shift, post = null, timetable } = dutyOf(sheet, open, taker);
  const { id, days, posts, duties } = sheet.rows[row];
  const rows = sheet.rows.with(row, {
    id,
    days: days.with(day, shift),
    posts: posts?.with(day, post),
    duties: (duties ?? (timetable && days.map(() => null)))?.with(day, timetable ?? null),
  });
  const { violations, metrics } = await host.check(rows, signal);
  const known = new Set(sheet.verdict.violations.map(({ detail }) => detail));
  const caused = violations.filter(({ detail, cells }) => !known.has(detail) && cells.some((cell) => cell.row === row));
  const { hoursBalance } = metrics.rows[row];
  const hours =
    hoursBalance !== undefined &&
    `Would end ${figure(Math.abs(hoursBalance))} h ${hoursBalance < 0 ? "under" : "over"} target.`;
  const lines = [
    [!caused.length && "Needs no compromise.", hours].filter(Boolean).join(" "),
    ...caused.map(({ detail }) => localised(detail)),
  ];
  return lines.filter(Boolean).map((line) => h("small", {}, line));
}

/** @param {string} title @param {HTMLElement[]} items */
function section(title, items) {
  const more = items.length > PEOPLE_SHOWN && hint(`There are ${figure(items.length - PEOPLE_SHOWN)} more.`);
  return items.length > 0 && [h("h3", {}, title), h("ul", { "aria-label": title }, items.slice(0, PEOPLE_SHOWN)), more];
}

/** @param {Sheet} sheet @param {Vacancy} open @param {Candidates} answer @param {Map<string, Child>} reasons by person @param {Apply} apply */
function takersView(sheet, open, { candidates, excluded, chains, chainsAreExhaustive, overtime }, reasons, apply) {
  const rowOf = new Map(sheet.rows.map(({ id }, row) => [id, row]));
  /** @param {string} id */
  const who = (id) => sheet.labelOf(rowOf.get(id) ?? 0);
  /** @param {Change} change */
  const cellOf = ({ employee, date, now, post }) => ({
    row: rowOf.get(employee) ?? 0,
    day: daysBetween(sheet.columns[0].date, date),
    shift: now,
    post,
  });
  /** @param {Child} words @param {string} verb @param {(Cell & Duty)[]} changes */
  const offer = (words, verb, changes) => {
    const choose = button(verb, () => {
      choose.closest("dialog")?.close();
      apply(changes);
    });
    return h("li", {}, h("span", {}, words), choose);
  };
  /** @param {Taker} taker @param {Child} [remark] */
  const assignment = (taker, remark) => {
    const { id, holds, leavesGaps } = taker;
    const change = dutyOf(sheet, open, taker);
    const gaps = leavesGaps.map((gap) => h("small", {}, `Leaves a gap: ${nameOf(sheet, gap)}`));
    const now = withTimes(sheet.nameOf(holds), sheet.timetableAt(change));
    const day = taker.date && taker.date !== open.date ? ` on ${shortDate(taker.date)}` : "";
    const then = !open.shift && `→ ${withTimes(sheet.nameOf(change.shift), change.timetable)}${day} `;
    return offer([h("strong", {}, who(id)), `, now ${now} `, then, remark, gaps], "Assign", [change]);
  };
  /** @param {Change} change */
  const step = ({ employee, date, was, now, post }) =>
    div(
      "",
      h("strong", {}, who(employee)),
      `, ${shortDate(date)}: ${sheet.nameOf(was)} → ${sheet.nameOf(now)}`,
      post && ` (post ${post})`,
    );

  const free = candidates
    .filter(({ leavesGaps }) => !leavesGaps.length)
    .map((taker, _, all) => assignment(taker, [standing(taker, all), reasons.get(taker.id)]));
  const needed = candidates.filter(({ leavesGaps }) => leavesGaps.length).map((taker) => assignment(taker));
  const swaps = chains.map((chain) => offer(chain.changes.map(step), "Apply", chain.changes.map(cellOf)));
  const longer = overtime.map((taker) =>
    assignment(
      taker,
      taker.limits.map((limit) => h("small", {}, `${excess(limit)} over. ${localised(limit.detail)}`)),
    ),
  );
  const barred = excluded
    .filter(({ id }) => !overtime.some((taker) => taker.id === id))
    .map(({ reasons }) => h("li", {}, h("span", {}, reasons.map(({ detail }) => localised(detail)).join(" "))));
  const none = chainsAreExhaustive
    ? "Nor can two or three changes fill it."
    : "No way with two or three changes was found.";
  return div(
    "takers",
    !free.length &&
      h(
        "p",
        {},
        "No one can take it without leaving another gap or breaking a rule. ",
        !swaps.length && open.shift && !open.duty && none,
      ),
    section("Can take it, the best first", free),
    section("With two or three changes", swaps),
    section("Only with overtime, which breaks a rule", longer),
    section("Only by leaving another gap", needed),
    barred.length > 0 &&
      h("details", {}, h("summary", {}, `Why ${counted(barred.length, "other")} cannot`), h("ul", {}, barred)),
  );
}

/**
 * A span may be longer than anyone can work without a break, so it is halved until someone can take its beginning.
 * @param {Desk} desk @param {Row[]} rows @param {Vacancy} open @returns {Promise<{open: Vacancy, answer: Candidates}>}
 */
async function candidatesFor(desk, rows, open) {
  const answer = await desk.host.candidates({ rows, ...open }, desk.signal);
  const { fromTime, toTime } = open;
  const hours = fromTime && toTime ? minutesBetween(fromTime, toTime) / 60 : 0;
  if (!fromTime || hours <= 1 || isFillable(answer)) return { open, answer };
  const shorter = await candidatesFor(desk, rows, {
    ...open,
    toTime: clockOf(minuteOf(fromTime) + 60 * Math.ceil(hours / 2)),
  });
  return isFillable(shorter.answer) ? shorter : { open, answer };
}

/** @param {Candidates} answer */
function isFillable({ candidates }) {
  return candidates.some(({ leavesGaps }) => !leavesGaps.length);
}

/** Asks who shall take each of these shifts, until one is left open. @param {Desk} desk @param {Vacancy[]} shifts @returns {Promise<void>} */
export async function findCover(desk, [wanted, ...later]) {
  const { sheet, host } = desk;
  const { rows } = sheet;
  const { date } = wanted;
  const { open, answer } = await candidatesFor(desk, rows, wanted);
  const best = answer.candidates.filter(({ leavesGaps }) => !leavesGaps.length).slice(0, PEOPLE_EXPLAINED);
  const explained = await Promise.all(best.map((taker) => consequences(desk, open, taker)));
  // An answer on rows that have changed since would offer what is no longer checked.
  if (rows !== sheet.rows) return;
  const reasons = new Map(best.map(({ id }, index) => [id, explained[index]]));
  const repair = button(
    `Let the solver repair the roster from ${shortDate(date)}`,
    () => {
      repair.closest("dialog")?.close();
      return host.repair?.(date);
    },
    "link",
  );
  await dialog(
    { title: `Who can cover ${nameOf(sheet, open)}?` },
    open !== wanted && hint(`No one is free for all of ${timesName(wanted)}, so this is its first part.`),
    takersView(sheet, open, answer, reasons, desk.apply),
    host.repair && h("p", {}, repair),
  );
  if (later.length && rows !== sheet.rows) await findCover(desk, later);
}

/** A button for each shift or span of time that is short of people. @param {Desk} desk @param {boolean} editable */
export function gapPanel(desk, editable) {
  const { sheet } = desk;
  const open = (sheet.verdict.gaps ?? []).flatMap((gap) =>
    vacanciesOf(sheet, gap).map((vacancy) => ({ gap: vacancy, missing: gap.missing })),
  );
  const buttons = open.slice(0, GAPS_SHOWN).map(({ gap, missing }) => {
    const element = button(`${nameOf(sheet, gap)}: ${missing} short`, () => findCover(desk, [gap]));
    element.disabled = !editable || gap.shift === sheet.off;
    return element;
  });
  const more = open.length > GAPS_SHOWN && hint(`There are ${figure(open.length - GAPS_SHOWN)} more.`);
  const advice = editable && hint("Choose one to see who can cover it.");
  return (
    open.length > 0 &&
    div(
      "screen-only",
      panel(sheet.hasCover ? "Gaps in the cover" : "Unfilled shifts", advice, div("actions gaps", buttons), more),
    )
  );
}
