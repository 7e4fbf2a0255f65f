// The people needed by time of day.

import { SHORT_WEEKDAYS } from "../core/dates.js";
import { choicesOf, div, h } from "../core/dom.js";
import { clockOf, minuteOf, minutesBetween } from "../core/times.js";
import { runs } from "../core/words.js";
import { axisFields, axisOf, curveTable, isCurve, onAxis } from "./curves.js";
import { daysFields, timeRange } from "./days.js";
import { boundsOf, costFields, kindField, whoCounts } from "./demand-fields.js";
import { choiceField, chooser, numberField, squaredField } from "./fields.js";
import { holder, list, sentence } from "./lists.js";

/** @import {Draft} from "./draft.js" */

export const COVER = "/problem/cover";
const TIMES = choicesOf({ open: "whenever open", span: "between", curve: "step by step from" });

/** The times of the first opening hours. @param {Draft} draft */
function usualTimes(draft) {
  return [draft.text("/problem/opening/0/fromTime") || "09:00", draft.text("/problem/opening/0/toTime") || "17:00"];
}

/** @param {Draft} draft */
export function blankCover(draft) {
  const [fromTime, toTime] = usualTimes(draft);
  return { fromTime, everyMinutes: 60, min: Array(Math.ceil(minutesBetween(fromTime, toTime) / 60) || 1).fill(1) };
}

/** @param {Draft} draft @param {string} entry @returns {string[]} */
function timesOf(draft, entry) {
  if (!isCurve(draft, entry)) {
    const given = [draft.text(`${entry}/fromTime`), draft.text(`${entry}/toTime`)];
    return given.every(Boolean) ? given : usualTimes(draft);
  }
  const { from, every, steps } = axisOf(draft, entry);
  return [clockOf(from), clockOf(from + every * steps)];
}

/** A curve that becomes one figure keeps its peak. @param {Draft} draft @param {string} entry @param {string} kind */
function withTimes(draft, entry, kind) {
  const [from, to] = timesOf(draft, entry);
  if (kind === "curve") {
    const length = minutesBetween(from, to) || 60;
    const every = length % 60 ? draft.slotMinutes : 60;
    return onAxis(draft, entry, { from: minuteOf(from) || 0, every, steps: Math.ceil(length / every) });
  }
  const peaks = boundsOf(draft, entry).map((bound) => [
    `${entry}/${bound}`,
    Math.max(0, ...draft.list(`${entry}/${bound}`).map((figure) => Number(figure) || 0)),
  ]);
  return {
    [`${entry}/fromTime`]: kind === "span" ? from : undefined,
    [`${entry}/toTime`]: kind === "span" ? to : undefined,
    [`${entry}/everyMinutes`]: undefined,
    ...Object.fromEntries(peaks),
  };
}

/** @param {Draft} draft @param {string} entry */
function timesFields(draft, entry) {
  const isSpan = draft.has(`${entry}/fromTime`) || draft.has(`${entry}/toTime`);
  const kind = isCurve(draft, entry) ? "curve" : isSpan ? "span" : "open";
  return [
    chooser(`${entry}#times`, "When", TIMES, kind, (wanted) => draft.reshape(withTimes(draft, entry, wanted))),
    kind === "span" && timeRange(draft, entry, "and"),
    kind === "curve" && axisFields(draft, entry),
  ];
}

/** @param {Draft} draft @param {string} entry */
function nameOf(draft, entry) {
  const [activity, skill] = [draft.text(`${entry}/activity`), draft.text(`${entry}/skill`)];
  const doing = draft.activities.find(({ value }) => value === activity)?.label ?? activity;
  return `${doing || "At work"}${skill && `, with the skill ${skill}`}`;
}

/** @param {Draft} draft @param {string} entry */
function coverEntry(draft, entry) {
  const bounds = boundsOf(draft, entry);
  const activities = [{ value: "", label: "At work" }, ...draft.activities];
  const hasActivity = activities.length > 1 || draft.has(`${entry}/activity`);
  const figures = () =>
    bounds.map((bound, index) => [
      index > 0 && h("span", {}, "and"),
      numberField(draft, `${entry}/${bound}`, bound === "max" ? "Most people" : "People", { required: true }),
    ]);
  const [under, over] = costFields(draft, entry, bounds);
  return [
    sentence(
      hasActivity ? choiceField(draft, `${entry}/activity`, "Activity", activities) : "At work",
      whoCounts(draft, entry, ["skill"]),
      daysFields(draft, entry),
    ),
    sentence(
      kindField(draft, entry),
      ...(isCurve(draft, entry) ? ["these numbers of people,"] : [figures(), "people,"]),
      timesFields(draft, entry),
    ),
    isCurve(draft, entry) && curveTable(draft, entry, nameOf(draft, entry)),
    div(
      "terms",
      sentence(
        ...(under ? ["One too few costs", under] : []),
        ...(over ? [under ? "and one too many" : "One too many costs", over] : []),
        `for each ${draft.slotMinutes} minutes.`,
        squaredField(draft, entry, "rising"),
      ),
    ),
  ];
}

/** @param {Draft} draft */
export function coverList(draft) {
  const kind = { noun: "need", blank: () => blankCover(draft) };
  return div(
    "cover",
    list(draft, COVER, kind, (entry) => coverEntry(draft, entry)),
  );
}

/** The curves alone, without their times and what a gap costs. @param {Draft} draft */
export function plainCover(draft) {
  const curves = draft.items(COVER).map((entry) => {
    const days = runs(SHORT_WEEKDAYS, draft.texts(`${entry}/weekdays`)) || "Every day";
    const name = `${days}: ${nameOf(draft, entry)}`;
    return holder(entry, "", h("h3", {}, name), curveTable(draft, entry, name));
  });
  return holder(COVER, "list", curves);
}
