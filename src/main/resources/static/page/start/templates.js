// Workplaces to start from. Their demand is soft, so that too few people make unfilled shifts and not "impossible".

import { localZone } from "../core/dates.js";
import { staffHours } from "../editor/capacity.js";
import { SHOP } from "./shop-template.js";

/** @import {Draft} from "../editor/draft.js" */
/**
 * Its `needs` are the fields of the problem that follow the rest of the draft. Its `advice` stands under the staff.
 * @typedef {{title: string, text: string, name: string, advice?: string, problem: () => object, needs: (draft: Draft) => object}} Template
 */

const GAP = 1000;
/** The part of the contract hours that is left after leave and sickness. */
const PRESENCE = 0.87;
const HOURS = { toleranceHours: 8, hoursWeight: 10 };
const WORK = ["E", "L", "N"];

/** @param {number} weekday @param {number} weekend */
function week(weekday, weekend) {
  return weekday === weekend ? weekday : [weekday, weekday, weekday, weekday, weekday, weekend, weekend];
}

/**
 * As many on Early, Late and Night as the hours allow, with at most half of the staff at work on a weekend. Spare hours go
 * to the day shifts of weekdays.
 * @param {Draft} draft @param {number} nightShare of a day's shifts
 */
function aroundTheClock(draft, nightShare) {
  const [shifts, people] = [Math.round((staffHours(draft) * PRESENCE) / 8), draft.people.length];
  const onWeekends = Math.min(Math.floor(people / 2), Math.floor(shifts / 7));
  const nights = Math.max(1, Math.min(Math.round((shifts / 7) * nightShare), Math.floor(onWeekends / 3)));
  const weekend = Math.max(2, onWeekends - nights);
  const weekday = Math.max(2, Math.floor((shifts - 7 * nights - 2 * weekend) / 5));
  /** @param {string} shift @param {(both: number) => number} half */
  const byDay = (shift, half) => ({
    shift,
    min: week(half(weekday), half(weekend)),
    max: week(Math.ceil(half(weekday) * 1.3), half(weekend)),
    underWeight: GAP,
    overWeight: 30,
    growth: "squared",
  });
  return [
    byDay("E", (both) => Math.ceil(both / 2)),
    byDay("L", (both) => Math.floor(both / 2)),
    { shift: "N", count: nights, underWeight: GAP, growth: "squared" },
  ];
}

/** @param {number} hoursPerWeek @param {object[]} shifts @param {object[]} rules */
function shiftWork(hoursPerWeek, shifts, rules) {
  return {
    type: "dated",
    timeZone: localZone(),
    leaveCovers: "wholeDay",
    shifts,
    contracts: [
      { id: "Full time", hoursPerWeek, ...HOURS },
      {
        id: "Part time",
        hoursPerWeek: 0.6 * hoursPerWeek,
        ...HOURS,
        rules: [{ name: "Even weeks", type: "window", of: WORK, length: 7, max: 4, weight: 10 }],
      },
    ],
    rules: [
      { name: "Daily rest", type: "rest", minHours: 11 },
      { name: "Rest after nights", type: "rest", minHours: 46, afterRunOf: ["N"] },
      { name: "Nights in a row", type: "stretch", of: ["N"], max: 4 },
      ...rules,
      { name: "Whole weekends", type: "weekends", complete: true, weight: 100 },
      { name: "Weekends in a row", type: "weekends", maxWorkedInARow: 2, weight: 60 },
      { name: "No single nights", type: "stretch", of: ["N"], min: 2, weight: 40 },
      { name: "Days off in pairs", type: "stretch", of: ["x"], min: 2, weight: 30 },
      { name: "No single days of work", type: "stretch", of: WORK, min: 2, weight: 20 },
    ],
    fairness: [
      { measure: "nights", byPresence: true, growth: "squared", weight: 20 },
      { measure: "weekends", byPresence: true, growth: "squared", weight: 20 },
    ],
  };
}

/**
 * Eight paid hours each. With shorter ones a full-timer would need five days in every seven, and could never catch up.
 * @param {"00" | "30"} handover the minutes by which each overlaps the next, and its unpaid break
 */
function threeShifts(handover) {
  const breakMinutes = Number(handover) || undefined;
  return [
    { id: "E", name: "Early", start: "06:00", end: `14:${handover}`, breakMinutes },
    { id: "L", name: "Late", start: "14:00", end: `22:${handover}`, breakMinutes },
    { id: "N", name: "Night", start: "22:00", end: `06:${handover}`, breakMinutes },
  ];
}

/** @type {Record<string, Template>} */
export const TEMPLATES = {
  ward: {
    title: "A ward",
    text: "Early, late and night, with part-timers. Rest after nights, whole weekends, days off in pairs.",
    name: "My ward",
    problem: () => shiftWork(37.5, threeShifts("30"), [{ name: "Days in a row", type: "stretch", of: WORK, max: 5 }]),
    needs: (draft) => ({ demand: aroundTheClock(draft, 0.27) }),
  },
  plant: {
    title: "A plant",
    text: "Three shifts round the clock, in blocks that move forwards from early to late to night.",
    name: "My plant",
    problem: () =>
      shiftWork(40, threeShifts("00"), [
        { name: "Days in a row", type: "stretch", of: WORK, max: 6 },
        { name: "Earlies in blocks", type: "stretch", of: ["E"], min: 2, weight: 15 },
        { name: "Lates in blocks", type: "stretch", of: ["L"], min: 2, weight: 15 },
      ]),
    needs: (draft) => ({ demand: aroundTheClock(draft, 0.3) }),
  },
  shop: SHOP,
  "on-call": {
    title: "An on-call list",
    text: "One person for each night and each weekend, shared fairly and well spaced.",
    name: "On call",
    problem: () => ({
      type: "dated",
      timeZone: localZone(),
      leaveCovers: "wholeDay",
      shifts: [
        { id: "C", name: "Weeknight", start: "17:00", end: "08:00", onCall: true },
        { id: "W", name: "Weekend", start: "08:00", end: "08:00", onCall: true },
      ],
      rules: [
        { name: "Whole weekends", type: "weekends", complete: true, weight: 100 },
        { name: "No two weekends in a row", type: "weekends", maxWorkedInARow: 1, weight: 60 },
        { name: "No two weeknights in a row", type: "stretch", of: ["C"], max: 1, weight: 60 },
        { name: "Nothing next to a weekend", type: "stretch", of: ["C", "W"], max: 2, weight: 60 },
        { name: "Two free days between calls", type: "stretch", of: ["x"], min: 2, weight: 30 },
        { name: "Calls in a week", type: "window", of: ["C", "W"], length: 7, max: 2, weight: 5 },
      ],
      fairness: ["shifts", "weekends", "holidays"].map((measure) => ({
        measure,
        byPresence: true,
        growth: "squared",
        weight: 20,
      })),
    }),
    needs: () => ({
      demand: [
        { shift: "C", count: week(1, 0), underWeight: GAP },
        { shift: "W", count: week(0, 1), underWeight: GAP },
      ],
    }),
  },
};
