// A shop, whose shifts the solver shapes. Its curves follow the opening hours and the staff.

import { localZone, WEEKDAYS } from "../core/dates.js";
import { range } from "../core/range.js";
import { clockOf, DAY, minuteOf, minutesBetween } from "../core/times.js";
import { staffHours } from "../editor/capacity.js";
import { isWeekly } from "../editor/days.js";

/** @import {Draft} from "../editor/draft.js" */
/** @import {Template} from "./templates.js" */

const SLOT = 30;
const KEYS = "keys";
/** The part of the contract hours that the curves ask for. The rest is for leave, sickness and standing in at breaks. */
const ASKED = 0.72;
/** From this many people in an average hour, no one is left alone in the shop. */
const NO_ONE_ALONE = 2.3;
const TILL_SHARE = 0.55;
/** How busy each hour of the day is, from midnight on. */
const CUSTOMERS = [2, 2, 2, 2, 2, 2, 2, 2, 2, 3, 3, 4, 5, 5, 4, 4, 5, 5, 4, 2, 2, 2, 2, 2];

/** The days and steps of each line of opening hours, within the grid of slots. @param {Draft} draft */
function openSteps(draft) {
  return draft.items("/problem/opening").flatMap((entry) => {
    const [opens, closes] = [draft.text(`${entry}/fromTime`), draft.text(`${entry}/toTime`)];
    const from = SLOT * Math.ceil(minuteOf(opens) / SLOT);
    const length = SLOT * Math.floor((minuteOf(opens) + minutesBetween(opens, closes) - from) / SLOT);
    if (!(length > 0) || !isWeekly(draft, entry)) return [];
    const everyMinutes = length % 60 ? SLOT : 60;
    const busy = range(0, length / everyMinutes).map(
      (step) => CUSTOMERS[Math.floor(((from + step * everyMinutes) % DAY) / 60)],
    );
    const when = { weekdays: draft.get(`${entry}/weekdays`), fromTime: clockOf(from), everyMinutes };
    return { when, busy, hours: ((draft.list(`${entry}/weekdays`).length || 7) * everyMinutes) / 60 };
  });
}

/** @param {Draft} draft */
function cover(draft) {
  const lines = openSteps(draft);
  const trade = lines.reduce((sum, { busy, hours }) => sum + hours * busy.reduce((one, other) => one + other), 0);
  const peopleForEach = (ASKED * staffHours(draft)) / trade;
  const openHours = lines.reduce((sum, { busy, hours }) => sum + hours * busy.length, 0);
  const fewest = ASKED * staffHours(draft) >= NO_ONE_ALONE * openHours ? 2 : 1;
  return lines.flatMap(({ when, busy }) => {
    const people = busy.map((customers) => Math.max(fewest, Math.round(customers * peopleForEach)));
    const till = people.map((all) => Math.round(all * TILL_SHARE));
    const floor = people.map((all, step) => all - till[step]);
    /** @param {string} activity @param {number[]} min @param {number} underWeight @param {number} overWeight */
    const curve = (activity, min, underWeight, overWeight) => {
      const max = min.map((figure) => figure + 1);
      return { activity, ...when, min, max, underWeight, overWeight, growth: "squared" };
    };
    const opensAndLocks = busy.map((_, step) => Number(step === 0 || step === busy.length - 1));
    return [
      curve("till", till, 200, 4),
      curve("floor", floor, 60, 1),
      ...(draft.skills.includes(KEYS) ? [{ skill: KEYS, ...when, min: opensAndLocks, underWeight: 500 }] : []),
    ];
  });
}

/** @param {string} id @param {number} hoursPerWeek @param {number} min days a week @param {number} max */
function contract(id, hoursPerWeek, min, max) {
  const days = { type: "total", of: ["S"], per: "week", weight: 40 };
  const rules = [
    { name: "Work in every week", ...days, min, countsLeave: true },
    { name: "Days a week", ...days, max, countsLeave: false },
  ];
  return { id, hoursPerWeek, toleranceHours: 2, hoursWeight: 10, rules };
}

/** @type {Template} */
export const SHOP = {
  title: "A shop",
  text: "Shifts that follow the customers hour by hour, with breaks, tills and someone to lock up.",
  name: "My shop",
  advice: `Give the skill “${KEYS}” to those who can open and lock up.`,
  problem: () => ({
    type: "dated",
    timeZone: localZone(),
    slotMinutes: SLOT,
    opening: [
      { weekdays: WEEKDAYS.slice(0, 6).map(({ value }) => value), fromTime: "08:00", toTime: "20:00" },
      { weekdays: ["SUN"], fromTime: "10:00", toTime: "16:00" },
    ],
    activities: [
      { id: "till", name: "Till", minMinutes: 60, maxMinutes: 240 },
      { id: "floor", name: "Shop floor", minMinutes: 60 },
    ],
    shifts: [
      {
        id: "S",
        name: "Shop",
        starts: [{ earliest: "05:00", latest: "20:00" }],
        minMinutes: 240,
        maxMinutes: 540,
        changeWeight: 1,
        breaks: [{ minutes: 30, ifOverMinutes: 360, minWorkBefore: 150, maxWorkBefore: 300, minWorkAfter: 150 }],
      },
    ],
    contracts: [contract("Full time", 37.5, 4, 5), contract("Part time", 20, 2, 4), contract("Few hours", 12, 1, 3)],
    rules: [
      { name: "Daily rest", type: "rest", minHours: 11 },
      { name: "Days in a row", type: "stretch", of: ["S"], max: 5 },
      { name: "Hours in a week", type: "hours", per: "week", max: 45 },
      { name: "Weekends in a row", type: "weekends", maxWorkedInARow: 2, weight: 30 },
      { name: "Days off in pairs", type: "stretch", of: ["x"], min: 2, weight: 5 },
    ],
  }),
  needs: (draft) => ({ cover: cover(draft) }),
};
