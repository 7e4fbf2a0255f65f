const FIGURE = new Intl.NumberFormat("en", { maximumFractionDigits: 1 });

/** @param {number | null | undefined} value */
export function figure(value) {
  return value === null || value === undefined ? "–" : FIGURE.format(value);
}

/** @param {number} count @param {string} one @param {string} [several] */
export function counted(count, one, several = `${one}s`) {
  return `${figure(count)} ${count === 1 ? one : several}`;
}

/** @param {string[]} items @param {"disjunction" | "conjunction"} [type] */
export function alternatives(items, type = "disjunction") {
  return new Intl.ListFormat("en-GB", { type }).format(items);
}

/** The chosen ones of a sequence, such as "Mon to Thu, Sat". @param {Choice[]} choices @param {string[]} chosen */
export function runs(choices, chosen) {
  /** @type {string[][]} */
  const groups = [[]];
  for (const { value, label } of choices) {
    if (chosen.includes(value)) groups[groups.length - 1].push(label);
    else groups.push([]);
  }
  return groups.flatMap((run) => (run.length > 2 ? `${run[0]} to ${run.at(-1)}` : run)).join(", ");
}

/** @param {number} millis */
export function duration(millis) {
  if (millis < 1000) return `${figure(millis < 10 ? millis : Math.round(millis))} ms`;
  return millis < 120_000 ? `${figure(millis / 1000)} s` : `${figure(millis / 60_000)} min`;
}

/** @param {string | number} instant */
export function moment(instant) {
  return new Date(instant).toLocaleString([...navigator.languages], { dateStyle: "medium", timeStyle: "short" });
}

/** @param {number | null | undefined} value */
export function signed(value) {
  const text = figure(value && Math.abs(value));
  return !value || text === "0" ? text : `${value > 0 ? "+" : "−"}${text}`;
}
