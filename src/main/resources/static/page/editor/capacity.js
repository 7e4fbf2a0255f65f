// Whether the staff's hours are enough for the weekly demand, before anything is solved.

import { hint } from "../core/dom.js";
import { paidMinutes } from "../core/symbols.js";
import { figure } from "../core/words.js";
import { coverHours } from "./cover-hours.js";
import { figuresAt } from "./demand-figures.js";
import { contractOf } from "./person.js";

/** @import {Draft} from "./draft.js" */

/** @param {unknown[]} figures */
function sum(figures) {
  return figures.map((value) => Number(value) || 0).reduce((total, value) => total + value, 0);
}

/** Each person's hours a week. @param {Draft} draft */
function weeklyHours(draft) {
  return draft
    .items("/problem/employees")
    .map((person) => draft.get(`${person}/hoursPerWeek`) ?? draft.get(`${contractOf(draft, person)}/hoursPerWeek`));
}

/** @param {Draft} draft */
export function staffHours(draft) {
  return sum(weeklyHours(draft));
}

/** @param {Draft} draft */
function shiftHours(draft) {
  const shifts = /** @type {Shift[]} */ (draft.list("/problem/shifts").filter(Boolean));
  const lines = draft.items("/problem/demand").filter((entry) => !draft.has(`${entry}/dates`));
  const minutes = draft.ids("/problem/shifts").map((id) => {
    const own = lines.filter((entry) => draft.texts(`${entry}/shift`).join() === id);
    const figures = own.flatMap((entry) => ["count", "min"].map((bound) => figuresAt(draft, `${entry}/${bound}`, 7)));
    const days = [0, 1, 2, 3, 4, 5, 6].map((day) => Math.max(0, ...figures.map((line) => Number(line[day]) || 0)));
    return sum(days) * paidMinutes(shifts, id);
  });
  return sum(minutes) / 60;
}

/** A sentence that follows the typing in the panel around it. @param {Draft} draft */
export function capacity(draft) {
  const element = hint();
  const update = () => {
    const [have, need] = [staffHours(draft), Math.max(shiftHours(draft), coverHours(draft))];
    element.hidden = !have || !need || weeklyHours(draft).includes(undefined);
    element.classList.toggle("under", need > have);
    const rest = need > have ? "so there will be gaps" : `which leaves ${figure(have - need)} for leave and sickness`;
    element.textContent = `This takes ${figure(need)} hours a week. The staff have ${figure(have)}, ${rest}.`;
  };
  update();
  queueMicrotask(() => element.parentElement?.addEventListener("input", update));
  return element;
}
