import { h, hint, svg } from "../core/dom.js";
import { many } from "../core/pointer.js";
import { halfWidthOf, LINE_HEIGHT, layOut, RADIUS } from "./layout.js";

/** @import {Arc, Arrow, State} from "./layout.js" */

const MOST_STATES = 40;
const MOST_ARROWS = 160;
const SMALLEST_SCALE = 0.65;
const LONGEST_NAME = 16;
const MARGIN = 56;
const SIGNS = /** @type {const} */ ([
  ["min", "≥"],
  ["max", "≤"],
  ["equals", "="],
  ["notEquals", "≠"],
]);

/** @param {CounterTest[] | undefined} tests */
function conditions(tests) {
  return many(tests)
    .flatMap((test) =>
      SIGNS.filter(([field]) => field in test).map(([field, sign]) => `${test.counter} ${sign} ${test[field]}`),
    )
    .join(", ");
}

/** @param {Transition} transition */
function labelOf(transition) {
  const updates = [
    ...Object.entries(transition.set ?? {}).map(([counter, value]) => `${counter} := ${value}`),
    ...Object.entries(transition.add ?? {}).map(([counter, value]) => `${counter} += ${value}`),
  ];
  const guard = conditions(transition.if);
  const symbols = `${many(transition.on).join(", ")}${guard && ` if ${guard}`}`;
  return updates.length ? [`${symbols}:`, ...updates.map((update) => `  ${update}`)] : [symbols];
}

/** @param {Transition[]} transitions @returns {Arc[]} */
function arcsOf(transitions) {
  const pairs = Map.groupBy(transitions, ({ from, to }) => JSON.stringify([from, to]));
  return [...pairs.values()].map((group) => ({ from: group[0].from, to: group[0].to, lines: group.flatMap(labelOf) }));
}

/** @param {State} state @param {boolean} accepts */
function stateShape({ x, y, name, halfWidth }, accepts) {
  /** @param {number} inset */
  const ring = (inset) => {
    const [across, down] = [halfWidth - inset, RADIUS - inset];
    return svg("rect", { x: x - across, y: y - down, width: 2 * across, height: 2 * down, rx: down });
  };
  return svg(
    "g",
    { class: accepts ? "state accepting" : "state" },
    ring(0),
    accepts && ring(4),
    svg("text", { x, y }, name),
  );
}

/** @param {Arrow} arrow */
function arrowLabel({ label: { x, y }, lines }) {
  const [half, height] = [halfWidthOf(lines) + 3, lines.length * LINE_HEIGHT];
  const texts = lines.map((line, index) =>
    svg("text", { x: x - half + 3, y: y - height / 2 + (index + 0.5) * LINE_HEIGHT }, line),
  );
  return svg(
    "g",
    { class: "on" },
    svg("rect", { x: x - half, y: y - height / 2, width: 2 * half, height, rx: 4 }),
    texts,
  );
}

/** @param {Machine} machine */
function namesOf({ start, accepting, transitions }) {
  return [...new Set([start, ...transitions.flatMap(({ from, to }) => [from, to]), ...many(accepting)])];
}

/** Long names would crowd the picture, so the states are numbered and a list names them. @param {Machine} machine @param {string[]} names @returns {Child} */
function numbered(machine, names) {
  /** @param {string} name */
  const number = (name) => String(names.indexOf(name) + 1);
  const picture = drawing({
    ...machine,
    start: number(machine.start),
    accepting: many(machine.accepting).map(number),
    transitions: machine.transitions.map((step) => ({ ...step, from: number(step.from), to: number(step.to) })),
  });
  return [picture, h("ol", { class: "hint mono" }, ...names.map((name) => h("li", {}, name)))];
}

/** @param {Machine | null} machine null if the service found it too large to list @returns {Child} */
export function drawing(machine) {
  const tooLarge = hint("It is too large to draw here. Download it for Graphviz instead.");
  if (!machine) return tooLarge;
  const arcs = arcsOf(machine.transitions);
  const accepting = many(machine.accepting);
  const names = namesOf(machine);
  if (names.length > MOST_STATES || arcs.length > MOST_ARROWS) return tooLarge;
  if (names.some((name) => name.length > LONGEST_NAME)) return numbered(machine, names);
  const { states, arrows } = layOut(machine.start, names, arcs);

  const boxes = [
    ...states.map(({ x, y, halfWidth }) => ({ x, y, across: halfWidth, down: RADIUS })),
    ...arrows.map(({ label, lines }) => ({
      ...label,
      across: halfWidthOf(lines),
      down: (lines.length * LINE_HEIGHT) / 2,
    })),
  ];
  const left = Math.min(...boxes.map(({ x, across }) => x - across)) - MARGIN;
  const top = Math.min(...boxes.map(({ y, down }) => y - down)) - MARGIN / 2;
  const width = Math.max(...boxes.map(({ x, across }) => x + across)) + MARGIN - left;
  const height = Math.max(...boxes.map(({ y, down }) => y + down)) + MARGIN / 2 - top;
  const paths = [`M${-states[0].halfWidth - 36} 0h34`, ...arrows.map(({ path }) => path)];
  const tip = { id: "tip", viewBox: "0 0 10 10", refX: 9, refY: 5, markerWidth: 7, markerHeight: 7, orient: "auto" };
  const spoken = arcs.map(({ from, to, lines }) => `${from} to ${to} on ${lines.join(" ")}`).join("; ");
  const label = `Starts in ${machine.start}, accepts in ${accepting.join(", ")}. ${spoken}`;
  const picture = svg(
    "svg",
    {
      class: "automaton",
      viewBox: `${left} ${top} ${width} ${height}`,
      width,
      style: `min-width: ${width * SMALLEST_SCALE}px`,
      role: "img",
      "aria-label": label,
    },
    svg("marker", tip, svg("path", { d: "M0 0L10 5L0 10z" })),
    paths.map((d) => svg("path", { class: "arrow", d, "marker-end": "url(#tip)" })),
    states.map((state) => stateShape(state, accepting.includes(state.name))),
    arrows.map(arrowLabel),
  );
  const condition = conditions(machine.acceptIf);
  return [
    h("div", { class: "scrolls", tabindex: 0 }, picture),
    hint("A word is accepted if it can end in a double ring", condition && [" with ", h("code", {}, condition)], "."),
  ];
}
