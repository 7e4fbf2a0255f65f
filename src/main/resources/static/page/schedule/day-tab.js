import { selects, shortDate, today, WEEKDAYS, weekdayOf } from "../core/dates.js";
import { button, div, h, hint } from "../core/dom.js";
import { periodName } from "../core/periods.js";
import { many } from "../core/pointer.js";
import { chip } from "../core/symbols.js";
import { timesName } from "../core/times.js";
import { isSick } from "../roster/cells.js";
import { Sheet } from "../roster/sheet.js";
import { timesOf } from "../roster/timetables.js";

/** @import {OpenSchedule} from "./open-schedule.js" */

/** @param {Sheet} sheet @param {number} day */
function dayCard(sheet, day) {
  const { date, isWeekend } = sheet.columns[day];
  const cells = sheet.rows.map((_, row) => ({ row, day }));
  /** @param {Cell} cell */
  const who = (cell) => {
    const timetable = sheet.timetableAt(cell);
    const remarks = [sheet.postAt(cell), timetable && timesOf(timetable)].filter(Boolean);
    return h(
      "li",
      {},
      sheet.labelOf(cell.row),
      remarks.map((remark) => h("small", {}, ` ${remark}`)),
    );
  };
  /** @param {Cell} cell */
  const startOf = (cell) => sheet.timetableAt(cell)?.start ?? "";
  const shifts = sheet.problem.shifts.map(({ id, name = id }, index) => {
    const people = cells
      .filter((cell) => sheet.shiftsAt(cell).includes(id))
      .sort((one, other) => startOf(one).localeCompare(startOf(other)));
    const gaps = (sheet.verdict.gaps ?? []).filter((gap) => gap.date === date && many(gap.shift).includes(id));
    const missing = gaps.map((gap) =>
      h("li", { class: "under" }, `${gap.missing} short`, (gap.post ?? gap.skill) && ` (${gap.post ?? gap.skill})`),
    );
    return (
      people.length + gaps.length > 0 &&
      div("crew", chip(id, index), h("ul", { "aria-label": name }, people.map(who), missing))
    );
  });
  const spans = (sheet.verdict.gaps ?? [])
    .filter((gap) => gap.date === date && gap.fromTime)
    .map((gap) => {
      const what = gap.activity ? sheet.activityName(gap.activity) : gap.skill;
      return div("under", `${gap.missing} short ${timesName(gap)}`, what && ` (${what})`);
    });
  const away = cells.flatMap((cell) => {
    const leave = sheet.leaveAt(cell);
    return leave
      ? h("span", {}, sheet.labelOf(cell.row), isSick(leave) && h("span", { class: "screen-only" }, " (sick)"))
      : [];
  });
  return h(
    "section",
    { class: isWeekend ? "day-card weekend" : "day-card", "aria-current": date === today() && "date" },
    h("h3", {}, shortDate(date)),
    shifts,
    spans,
    away.length > 0 && hint("Away: ", ...away.map((person, index) => [index > 0 && ", ", person])),
  );
}

/** Who is on each shift, as a calendar. @param {OpenSchedule} open @param {AbortSignal} signal */
export async function dayTab(open, signal) {
  const { rows, problem, period } = open;
  if (!open.draft.isPlanned) return div("panel", hint(`${periodName(period)} is not planned yet.`));
  const sheet = new Sheet(problem, rows, await open.check(rows, signal));
  const cards = sheet.columns.map((_, day) => dayCard(sheet, day));
  const weekStart = WEEKDAYS.findIndex((_, day) =>
    selects({ weekdays: problem.weekStartsOn ?? "MON" }, `2024-01-0${day + 1}`),
  );
  cards[0].style.setProperty("--column", String(1 + ((weekdayOf(period.start) - weekStart + 7) % 7)));
  const current = cards.find((card) => card.ariaCurrent);
  const tools = div(
    "actions screen-only",
    current && button("Today", () => current.scrollIntoView({ block: "center" })),
    button("Print", () => print()),
  );
  return div("panel", div("heading", h("h2", {}, "Who is on each shift"), tools), div("days", cards));
}
