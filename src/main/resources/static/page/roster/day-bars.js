// One day by the hour: the people needed against those present, and under that a bar for each person, which can be dragged.

import { button, div, fill, h, hint } from "../core/dom.js";
import { range } from "../core/range.js";
import { shade } from "../core/symbols.js";
import { clockOf, minuteOf, minutesBetween, slotOf } from "../core/times.js";
import { spanOf, timesOf, withEdgesMoved } from "./timetables.js";

/** @import {Sheet} from "./sheet.js" */
/** @import {Apply} from "./who-can-cover.js" */
/** @typedef {{from: number, to: number}} Span */

const MOST_HOURS_NAMED = 16;

/** @param {Curve} curve @returns {Span} */
function spanOfCurve({ fromTime, everyMinutes, min }) {
  return { from: minuteOf(fromTime), to: minuteOf(fromTime) + everyMinutes * min.length };
}

export class DayBars {
  element = h("section", { class: "panel day-bars screen-only", "aria-label": "The day by the hour" });
  #day = 0;
  #axis = { from: 0, to: 1440 };

  /** @param {Sheet} sheet @param {Apply | undefined} apply none if the roster cannot be changed @param {(day: number) => void} turnTo */
  constructor(sheet, apply, turnTo) {
    this.sheet = sheet;
    this.apply = apply;
    this.turnTo = turnTo;
    const { problem } = sheet;
    this.activities = (problem.type === "dated" && problem.activities) || [];
    this.slot = slotOf(problem.type === "dated" && problem.slotMinutes);
  }

  /** @param {number} day */
  paint(day) {
    const { sheet } = this;
    const { date, title } = sheet.columns[day];
    const focused = this.element.querySelector(":focus")?.getAttribute("data-handle");
    const curves = sheet.curves.filter((curve) => curve.date === date);
    const working = range(0, sheet.rows.length)
      .flatMap((row) => {
        const timetable = sheet.timetableAt({ row, day }) ?? this.#ofFixedShift(sheet.at({ row, day }));
        return timetable ? { row, timetable, ...spanOf(timetable) } : [];
      })
      .sort((one, other) => one.from - other.from);
    const spans = [...curves.map(spanOfCurve), ...working];
    this.#day = day;
    this.#axis = {
      from: 60 * Math.floor(Math.min(1440, ...spans.map(({ from }) => from)) / 60),
      to: 60 * Math.ceil(Math.max(0, ...spans.map(({ to }) => to)) / 60),
    };
    const lines = spans.length > 0 && [
      this.#line("", this.#hours()),
      [...Map.groupBy(curves, (curve) => this.#nameOf(curve))].map(([name, own]) => this.#line(name, this.#chart(own))),
      working.map(({ row, timetable }) =>
        this.#line(sheet.labelOf(row), this.#bar(row, timetable), timesOf(timetable)),
      ),
    ];
    const scrolled = this.element.querySelector(".scrolls")?.scrollLeft ?? 0;
    fill(
      this.element,
      div(
        "actions",
        h("h2", {}, title),
        button("‹ Day before", () => this.turnTo(day - 1)),
        button("Day after ›", () => this.turnTo(day + 1)),
      ),
      lines ? div("scrolls", div("day-lines", lines)) : hint("No one is needed or at work on this day."),
      div(
        "key",
        this.activities.map(({ id, name }, index) =>
          h("span", {}, h("span", { class: `chip ${shade(index)}` }), name ?? id),
        ),
      ),
      this.apply &&
        hint(
          "Drag a shift, one of its ends or a break, or move it with the arrow keys. The line shows how many are needed.",
        ),
    );
    this.element.querySelector(".scrolls")?.scrollTo(scrolled, 0);
    const handle = focused && this.element.querySelector(`[data-handle="${focused}"]`);
    if (handle instanceof HTMLElement) handle.focus({ preventScroll: true });
  }

  /** @param {string} symbol @returns {Timetable | undefined} */
  #ofFixedShift(symbol) {
    const { start, end } = this.sheet.problem.shifts.find(({ id }) => id === symbol) ?? {};
    const minutes = start && end && minutesBetween(start, end);
    return start && minutes ? { start, parts: [{ activity: "work", minutes }] } : undefined;
  }

  /** @param {Curve} curve */
  #nameOf({ activity, skill }) {
    return (
      [activity && this.sheet.activityName(activity), skill && `Skill ${skill}`].filter(Boolean).join(", ") || "At work"
    );
  }

  /** @param {string} label @param {Child} content @param {string} [times] */
  #line(label, content, times) {
    return div("day-line", h("span", { title: label }, label), h("small", {}, times), div("track", content));
  }

  /** @param {Span} span */
  #place({ from, to }) {
    const width = (this.#axis.to - this.#axis.from) / 100;
    return `left:${(from - this.#axis.from) / width}%;width:${(to - from) / width}%`;
  }

  #hours() {
    const hours = range(this.#axis.from / 60, this.#axis.to / 60);
    const every = Math.ceil(hours.length / MOST_HOURS_NAMED);
    return hours
      .filter((_, index) => index % every === 0)
      .map((hour) => h("small", { style: this.#place({ from: 60 * hour, to: 60 * hour + 60 }) }, clockOf(60 * hour)));
  }

  /** Entries for the same people all hold at once, so each slot shows their tightest bounds. @param {Curve[]} curves */
  #chart(curves) {
    /** @type {Map<number, {min: number, max: number, present: number}>} */
    const slots = new Map();
    for (const curve of curves) {
      curve.present.forEach((present, index) => {
        const from = spanOfCurve(curve).from + index * curve.everyMinutes;
        const { min = 0, max = Infinity } = slots.get(from) ?? {};
        slots.set(from, {
          min: Math.max(min, curve.min[index]),
          max: Math.min(max, curve.max[index] ?? Infinity),
          present,
        });
      });
    }
    const top = Math.max(1, ...[...slots.values()].flatMap(({ min, present }) => [min, present])) / 100;
    return [...slots].map(([from, { min, max, present }]) =>
      h(
        "div",
        {
          class: `slot${present < min ? " under" : ""}${present > max ? " over" : ""}`,
          style: this.#place({ from, to: from + this.slot }),
          title: `${clockOf(from)}: ${present} present, ${min} needed`,
        },
        h("i", { style: `height:${present / top}%` }),
        h("b", { style: `height:${min / top}%` }, min > 0 && min !== slots.get(from - this.slot)?.min && min),
      ),
    );
  }

  /** @param {number} row @param {Timetable} timetable */
  #bar(row, timetable) {
    const cell = { row, day: this.#day };
    const { parts } = timetable;
    const isBroken = this.sheet.violationsAt(cell).some(({ hard }) => hard);
    const isFlexible = this.sheet.problem.shifts.some(({ id, starts }) => id === this.sheet.at(cell) && starts);
    /** @param {string} name @param {number} first @param {number} last */
    const grip = (name, first, last) =>
      this.apply && isFlexible
        ? this.#grip(row, timetable, { first, last }, `${name} of ${this.sheet.labelOf(row)}`)
        : {};
    const pieces = parts.map((part, index) => {
      const activity = this.activities.findIndex(({ id }) => id === part.activity);
      const name = part.break ? "Break" : (this.activities[activity]?.name ?? part.activity);
      return h(
        "span",
        {
          class: part.break ? "pause" : `part ${shade(Math.max(0, activity))}`,
          style: `flex:${part.minutes} 0 0`,
          title: `${name}, ${part.minutes} min`,
          ...(part.break && grip("Break", index, index + 1)),
        },
        !part.break && (this.activities.length ? name : index === 0 && timesOf(timetable)),
      );
    });
    return h(
      "div",
      {
        class: `bar${isBroken ? " broken" : ""}`,
        style: this.#place(spanOf(timetable)),
        ...grip(`Shift ${timesOf(timetable)}`, 0, parts.length),
      },
      h("span", { class: "edge", ...grip("Start", 0, 0) }),
      pieces,
      h("span", { class: "edge", ...grip("End", parts.length, parts.length) }),
    );
  }

  /** The attributes of something that moves those edges. @param {number} row @param {Timetable} timetable @param {{first: number, last: number}} edges @param {string} label */
  #grip(row, timetable, edges, label) {
    const cell = { row, day: this.#day };
    /** @param {number} slots */
    const move = (slots) => {
      const moved = slots !== 0 && withEdgesMoved(timetable, edges, slots * this.slot);
      if (moved)
        this.apply?.([{ ...cell, shift: this.sheet.at(cell), post: this.sheet.postAt(cell), timetable: moved }]);
    };
    const handle = `${row} ${edges.first} ${edges.last}`;
    return {
      role: "button",
      tabindex: 0,
      "aria-label": label,
      "data-handle": handle,
      /** @param {Event} event */
      onpointerdown: (event) => event instanceof PointerEvent && this.#drag(event, move),
      /** @param {Event} event */
      onkeydown: (event) => {
        const slots = event instanceof KeyboardEvent && ["ArrowLeft", "", "ArrowRight"].indexOf(event.key) - 1;
        if (slots !== -1 && slots !== 1) return;
        event.preventDefault();
        event.stopPropagation();
        move(slots);
        // A change hands the focus to the grid.
        const again = this.element.querySelector(`[data-handle="${handle}"]`);
        if (again instanceof HTMLElement) again.focus({ preventScroll: true });
      },
    };
  }

  /** @param {PointerEvent} down @param {(slots: number) => void} move */
  #drag(down, move) {
    const handle = down.currentTarget;
    if (!(handle instanceof HTMLElement)) return;
    down.stopPropagation();
    const width = ((handle.closest(".track")?.clientWidth ?? 1) * this.slot) / (this.#axis.to - this.#axis.from);
    /** @param {PointerEvent} event */
    const slots = (event) => Math.round((event.clientX - down.clientX) / width);
    const ended = new AbortController();
    const { signal } = ended;
    const end = () => {
      ended.abort();
      handle.style.translate = "";
    };
    addEventListener("pointermove", (event) => handle.style.setProperty("translate", `${slots(event) * width}px`), {
      signal,
    });
    addEventListener("pointercancel", end, { signal });
    addEventListener(
      "pointerup",
      (event) => {
        end();
        move(slots(event));
      },
      { signal },
    );
  }
}
