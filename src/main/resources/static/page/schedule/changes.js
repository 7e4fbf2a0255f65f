// Changes to a roster, as the staff need to hear of them.

import { copyText } from "../core/clipboard.js";
import { shortDate } from "../core/dates.js";
import { button, h, hint } from "../core/dom.js";
import { periodName } from "../core/periods.js";
import { figure } from "../core/words.js";
import { withTimes } from "../roster/timetables.js";

/** @import {Draft} from "../editor/draft.js" */

/** @param {Change[]} changes @param {Draft} draft */
function byPerson(changes, draft) {
  const people = new Map(draft.people.map(({ value, label }) => [value, label]));
  const shifts = new Map([
    ...draft.work.map(({ value, label }) => /** @type {const} */ ([value, label])),
    [draft.off, "Off"],
  ]);
  /** @param {Change} change */
  const line = ({ date, was, now, wasDuty, nowDuty }) => {
    const [before, after] = [withTimes(shifts.get(was) ?? was, wasDuty), withTimes(shifts.get(now) ?? now, nowDuty)];
    const isRearranged = before === after && nowDuty;
    return `${shortDate(date)}: ${isRearranged ? `${after}, with other breaks or activities` : `${before} → ${after}`}`;
  };
  return [...Map.groupBy(changes, ({ employee }) => employee)].map(([id, own]) => ({
    who: people.get(id) ?? id,
    lines: own.map(line),
  }));
}

/** @param {Comparison} comparison @param {Draft} draft */
export function changeList({ changes, changesOmitted, added = [] }, draft) {
  const people = byPerson(changes, draft).map(({ who, lines }) => [
    h("dt", {}, who),
    h("dd", {}, ...lines.map((line) => h("span", {}, line))),
  ]);
  return [
    added.map((period) => h("p", {}, `Planned for the first time: ${periodName(period)}.`)),
    changes.length ? h("dl", { class: "changes" }, people) : !added.length && hint("No shift differs."),
    changesOmitted ? hint(`There are ${figure(changesOmitted)} more.`) : null,
  ];
}

/** @param {string} label @param {string} text */
export function copyButton(label, text) {
  const element = button(label, async () => {
    if (!(await copyText(text)))
      throw new Error("This browser does not let the page copy. Select the text and copy it.");
    element.textContent = "Copied";
  });
  return element;
}

/** @param {Change[]} changes @param {Draft} draft */
export function copyChanges(changes, draft) {
  const text = byPerson(changes, draft).map(({ who, lines }) => [who, ...lines].join("\n  "));
  return changes.length > 0 && copyButton("Copy for a message", text.join("\n"));
}
