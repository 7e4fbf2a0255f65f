import { div, h, svg } from "../core/dom.js";
import { duration, figure } from "../core/words.js";

const [WIDTH, HEIGHT] = [360, 96];
const [LEFT, RIGHT, TOP, BOTTOM] = [52, WIDTH - 8, 8, HEIGHT - 20];
const SHORT = new Intl.NumberFormat("en", { notation: "compact" });

/** A line of steps, since a figure holds until the next improvement. @param {string} title @param {{time: number, value: number}[]} points @param {number} now */
function plot(title, points, now) {
  const values = points.map((point) => point.value);
  const [low, high, last] = [Math.min(...values), Math.max(...values), values[values.length - 1]];
  const end = Math.max(now, points[points.length - 1].time) || 1;
  /** @param {number} time */
  const x = (time) => LEFT + ((RIGHT - LEFT) * time) / end;
  /** @param {number} value */
  const y = (value) => BOTTOM - 6 - (BOTTOM - 6 - TOP) * (high === low ? 0 : (value - low) / (high - low));
  const steps = points.map(({ time, value }) => `H${x(time)}V${y(value)}`).join("");
  /** @param {number} left @param {number} top @param {string} anchor @param {string} text */
  const label = (left, top, anchor, text) => svg("text", { x: left, y: top, "text-anchor": anchor }, text);
  const description = `${title} went from ${figure(values[0])} to ${figure(last)} in ${duration(end)}`;
  const drawing = svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": description },
    svg("path", { class: "axis", d: `M${LEFT} ${TOP - 4}V${BOTTOM}H${RIGHT}` }),
    svg("path", { class: "curve", d: `M${x(points[0].time)} ${y(values[0])}${steps}H${RIGHT}` }),
    svg("circle", { cx: x(points[points.length - 1].time), cy: y(last), r: 3 }),
    [...new Set([low, high])].map((value) =>
      label(LEFT - 6, y(value) + 4, "end", value < 100_000 ? figure(value) : SHORT.format(value)),
    ),
    label(LEFT, HEIGHT - 4, "start", "0"),
    label(RIGHT, HEIGHT - 4, "end", duration(end)),
  );
  return h("figure", { class: "plot" }, h("figcaption", {}, title, " ", h("strong", {}, figure(last))), drawing);
}

/** First the distance from a valid roster falls, then the penalty of valid ones. @param {Progress[]} improvements @param {number} now */
export function progressPlots(improvements, now) {
  /** @param {string} title @param {Progress[]} steps @param {"violation" | "penalty"} field */
  const plotOf = (title, steps, field) => {
    const points = steps.map((step) => ({ time: step.elapsedMillis, value: step[field] ?? 0 }));
    return improvements.length > 1 && points.some((point) => point.value > 0) && plot(title, points, now);
  };
  const valid = improvements.filter((step) => step.violation === 0);
  return div("plots", plotOf("Distance from valid", improvements, "violation"), plotOf("Penalty", valid, "penalty"));
}
