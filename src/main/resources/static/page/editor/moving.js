// When the dates of a draft change, what was tied to the old ones is set aside, with a note.

import { selects } from "../core/dates.js";
import { datesOf, holds, lastDay } from "../core/periods.js";
import { many, valueAt, withValue } from "../core/pointer.js";
import { counted } from "../core/words.js";

/** @param {Days} entry @param {Period} period @param {string[]} byDate its lists with an item for each date @returns {Days[]} */
function cutTo(entry, period, byDate) {
  if (!datesOf(period).some((date) => selects(entry, date))) return [];
  const dates = many(entry.dates);
  if (!dates.length) {
    const from = entry.from && (holds(period, entry.from) ? entry.from : period.start);
    return [{ ...entry, from, to: entry.to && (holds(period, entry.to) ? entry.to : lastDay(period)) }];
  }
  const parallel = Object.entries(entry).flatMap(([field, values]) =>
    byDate.includes(field) && Array.isArray(values) && values.length === dates.length
      ? [[field, values.filter((_, index) => holds(period, dates[index]))]]
      : [],
  );
  return [{ ...entry, ...Object.fromEntries(parallel) }];
}

/** @param {unknown} moved a request whose dates have changed @param {Period} period @returns {Pick<DraftContent, "request" | "notes">} */
export function fittedTo(moved, period) {
  let request = moved;
  const notes = [];
  for (const pointer of ["/problem/repair", "/solver/startFrom"].filter((earlier) => valueAt(moved, earlier))) {
    request = withValue(request, pointer, undefined);
    notes.push("The earlier roster was for other dates, so these are planned afresh.");
  }
  for (const [field, noun] of Object.entries({ requests: "wishes", fixed: "pins", demand: "demand", cover: "cover" })) {
    const before = /** @type {Days[]} */ (many(valueAt(moved, `/problem/${field}`)));
    const byDate = field === "demand" ? ["dates", "count", "min", "max"] : ["dates"];
    const isNeed = field === "demand" || field === "cover";
    const after = before.flatMap((entry) =>
      isNeed && !(entry?.dates ?? entry?.from ?? entry?.to) ? [entry] : cutTo(entry, period, byDate),
    );
    if (before.length) request = withValue(request, `/problem/${field}`, after);
    const dropped = before.length - after.length;
    if (dropped) notes.push(`${counted(dropped, "line")} of ${noun} lay outside the new dates. Undo brings them back.`);
  }
  return { request, notes };
}
