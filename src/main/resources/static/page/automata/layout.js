// Places states in columns by their distance from the start, and bends each arrow clear of what is there already.

/** @typedef {{x: number, y: number}} Point */
/** @typedef {Point & {name: string, halfWidth: number}} State */
/** @typedef {{from: string, to: string, lines: string[]}} Arc */
/** @typedef {{path: string, label: Point, lines: string[]}} Arrow */

export const RADIUS = 19;
export const LINE_HEIGHT = 15;
const CHARACTER_WIDTH = 7.2;
const BENDS = [0, 24, -24, 48, -48, 80, -80, 120, -120, 170, -170, 230, -230];

/** @param {string[]} lines */
export function halfWidthOf(lines) {
  return (Math.max(0, ...lines.map((line) => line.length)) * CHARACTER_WIDTH) / 2;
}

/** States that the start does not reach come last. @param {string} start @param {string[]} names @param {Arc[]} arcs */
function columnsOf(start, names, arcs) {
  const left = new Set(names);
  const columns = [];
  for (let column = [start]; column.length; ) {
    columns.push(column);
    for (const name of column) left.delete(name);
    const reached = column.flatMap((name) => arcs.filter((arc) => arc.from === name && left.has(arc.to)));
    column = reached.length ? [...new Set(reached.map((arc) => arc.to))] : [...left].slice(0, 1);
  }
  return columns;
}

/** @param {string} start @param {string[]} names @param {Arc[]} arcs */
function placeStates(start, names, arcs) {
  const between = arcs.filter((arc) => arc.from !== arc.to);
  const gap = 96 + 2 * Math.max(0, ...between.map((arc) => halfWidthOf(arc.lines)));
  const pitch = 100 + LINE_HEIGHT * Math.max(1, ...arcs.map((arc) => arc.lines.length));
  const widest = Math.max(RADIUS, ...names.map((name) => halfWidthOf([name]) + 10));
  return columnsOf(start, names, arcs).flatMap((column, across) =>
    column.map((name, down) => ({
      name,
      halfWidth: Math.max(RADIUS, halfWidthOf([name]) + 10),
      x: across * (gap + 2 * widest),
      y: (down - (column.length - 1) / 2) * pitch,
    })),
  );
}

/** How far a point lies outside a state's rounded box. @param {Point} point @param {State} state */
function clearance({ x, y }, state) {
  return Math.hypot(Math.max(0, Math.abs(x - state.x) - (state.halfWidth - RADIUS)), y - state.y) - RADIUS;
}

/** The points of a curve that bulges to the left of its way, from rim to rim. @param {State} from @param {State} to @param {number} bend */
function curve(from, to, bend) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy);
  const steps = Math.ceil(length / 2);
  const points = Array.from({ length: steps }, (_, step) => {
    const along = step / steps;
    const aside = (4 * along * (1 - along) * bend) / length;
    return { x: from.x + dx * along + dy * aside, y: from.y + dy * along - dx * aside };
  });
  return points.filter((point) => clearance(point, from) > 0 && clearance(point, to) > 2);
}

/** @param {State} state @param {string[]} lines @returns {Arrow} */
function loop({ x, y }, lines) {
  const path = `M${x - 9} ${y - RADIUS + 2}c-16 -40 34 -40 19 -3`;
  return { path, lines, label: { x, y: y - RADIUS - 34 - (lines.length * LINE_HEIGHT) / 2 } };
}

/** @template T @param {T[]} options @param {(option: T) => number} cost */
function cheapest(options, cost) {
  const costs = options.map(cost);
  return options[costs.indexOf(Math.min(...costs))];
}

/** The straightest curve that passes through no other state. @param {State} from @param {State} to @param {number} leastBend @param {State[]} states */
function route(from, to, leastBend, states) {
  const others = states.filter((state) => state !== from && state !== to);
  const curves = BENDS.filter((bend) => bend >= leastBend).map((bend) => curve(from, to, bend));
  return cheapest(curves, (points) => others.filter((state) => points.some((at) => clearance(at, state) < 12)).length);
}

/** The place on a curve where its label covers the fewest labels and curves. @param {Point[]} points @param {string[]} lines @param {Point[][]} others @param {Arrow[]} labelled */
function labelPlace(points, lines, others, labelled) {
  /** @param {Point} at @param {Point} other @param {string[]} otherLines */
  const covers = (at, other, otherLines) =>
    Math.abs(at.x - other.x) < halfWidthOf(lines) + halfWidthOf(otherLines) + 8 &&
    Math.abs(at.y - other.y) < ((lines.length + otherLines.length) * LINE_HEIGHT) / 2 + 4;
  const places = [0.5, 0.38, 0.62, 0.25, 0.75, 0.15].map((along) => points[Math.floor(along * points.length)]);
  return cheapest(
    places,
    (at) =>
      10 * labelled.filter((arrow) => covers(at, arrow.label, arrow.lines)).length +
      others.filter((other) => other.some((point) => covers(at, point, []))).length,
  );
}

/** @param {string} start @param {string[]} names @param {Arc[]} arcs at most one for each ordered pair of states */
export function layOut(start, names, arcs) {
  const states = placeStates(start, names, arcs);
  /** @param {string} name */
  const state = (name) => states.find((placed) => placed.name === name) ?? states[0];
  const arrows = arcs.filter((arc) => arc.from === arc.to).map((arc) => loop(state(arc.from), arc.lines));
  const between = arcs.filter(({ from, to }) => from !== to);
  const curves = between.map(({ from, to, lines }) => {
    // Two arrows between the same states each keep to their own side.
    const isPaired = between.some((other) => other.from === to && other.to === from);
    const leastBend = isPaired ? Math.min((lines.length * LINE_HEIGHT) / 2 + 8, 120) : Math.min(...BENDS);
    return route(state(from), state(to), leastBend, states);
  });
  curves.forEach((points, index) => {
    const { lines } = between[index];
    const path = `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;
    arrows.push({ path, lines, label: labelPlace(points, lines, curves.toSpliced(index, 1), arrows) });
  });
  return { states, arrows };
}
