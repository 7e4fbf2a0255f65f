// The dates of a dated problem: its period, week, holidays, closed days and opening hours.

import { WEEKDAYS } from "../core/dates.js";
import { periodOrNone } from "../core/periods.js";
import { valueAt, withValue } from "../core/pointer.js";
import { range } from "../core/range.js";
import { dateList, daysFields, firstDate, timeRange } from "./days.js";
import { choiceField, chooser, input, numberOf, suggestions, textField } from "./fields.js";
import { holder, line, list, sentence } from "./lists.js";
import { fittedTo } from "./moving.js";

/** @import {Draft} from "./draft.js" */

const WEEKENDS = [2, 1, 3].flatMap((length) =>
  range(0, 7).map((first) => {
    const days = range(first, first + length).map((day) => WEEKDAYS[day % 7]);
    const label = [...new Set([days[0].label, days[length - 1].label])].join(length === 2 ? " and " : " to ");
    return { value: days.map(({ value }) => value).join(" "), label };
  }),
);

/** Each key sets out from the request as it was, so that dates passed on the way cut nothing off. @param {Draft} draft */
function periodLine(draft) {
  let [before, latest] = [draft.content.request, draft.content.request];
  /** @param {string} field @param {string} label @param {Record<string, string>} attributes @param {(typed: string) => unknown} read */
  const end = (field, label, attributes, read) => {
    const pointer = `/problem/${field}`;
    return input(pointer, label, { ...attributes, value: draft.text(pointer) }, (typed) => {
      if (draft.content.request !== latest) before = draft.content.request;
      const other = field === "start" ? "/problem/days" : "/problem/start";
      const request = withValue(withValue(before, other, draft.get(other)), pointer, read(typed));
      const period = periodOrNone(String(valueAt(request, "/problem/start")), valueAt(request, "/problem/days"));
      const hasMoved = [pointer, other].some((part) => valueAt(request, part) !== valueAt(before, part));
      const parts = period && hasMoved ? fittedTo(request, period) : { request, notes: [] };
      latest = parts.request;
      draft.replace(parts, { typingIn: pointer, redraw: false });
    });
  };
  return line(
    "It starts on",
    end("start", "First day", { type: "date" }, (typed) => typed || undefined),
    "and lasts",
    end("days", "Days", { class: "number", inputmode: "numeric" }, numberOf),
    "days.",
  );
}

/** @param {Draft} draft */
export function calendar(draft) {
  const zones = Intl.supportedValuesOf("timeZone").map((value) => ({ value, label: "" }));
  const weekend = draft.texts("/problem/weekend").join(" ").toUpperCase() || "SAT SUN";
  return [
    !draft.isSchedule && periodLine(draft),
    line(
      "Its time zone is",
      textField(draft, "/problem/timeZone", "Time zone", { list: "zones", placeholder: "UTC", class: "long" }),
      suggestions("zones", zones),
    ),
    line(
      "A week starts on",
      choiceField(draft, "/problem/weekStartsOn", "First day of the week", WEEKDAYS, "MON"),
      "and the weekend is",
      chooser("/problem/weekend", "Weekend", WEEKENDS, weekend, (days) =>
        draft.set("/problem/weekend", days.split(" ")),
      ),
    ),
    holder("/problem/holidays", "line", sentence("Public holidays:", dateList(draft, "/problem/holidays"))),
    list(draft, "/problem/closed", { noun: "closure", blank: () => ({ dates: [firstDate(draft)] }) }, (entry) =>
      sentence("Closed", daysFields(draft, entry)),
    ),
    openingList(draft),
  ];
}

/** @param {Draft} draft */
export function openingList(draft) {
  const blank = () => ({ fromTime: "09:00", toTime: "17:00" });
  return list(draft, "/problem/opening", { noun: "opening time", blank }, (entry) =>
    sentence("Open", daysFields(draft, entry), "from", timeRange(draft, entry, "to")),
  );
}
