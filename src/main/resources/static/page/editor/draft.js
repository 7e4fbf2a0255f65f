import { periodOrNone } from "../core/periods.js";
import { isContainer, many, valueAt, withValue } from "../core/pointer.js";
import { combined } from "../core/symbols.js";
import { slotOf } from "../core/times.js";

const UNDO_STEPS = 200;

/**
 * A request that is being edited. The forms and the JSON view both read and write it, by pointer. Its content is never
 * changed in place, so an undo step is just the former content.
 */
export class Draft {
  /** @type {DraftContent[]} */
  #earlier = [];
  /** @type {string | null} */
  #typingIn = null;
  /** Told whether the forms must be drawn again, and what to focus then. @type {(redraw: boolean, focus?: string) => void} */
  onChange = () => {};

  /** Whether saved rosters refer to the ids of its people and shifts, which must then stay as they are. */
  hasVersions = false;
  /** Whether `rows` are the saved days of a schedule's period. */
  isPlanned = false;
  #shown;

  /** @param {DraftContent} content @param {Period} [shown] only for a schedule, whose problem has no dates of its own */
  constructor(content, shown) {
    this.content = content;
    this.#shown = shown;
  }

  get isSchedule() {
    return this.#shown !== undefined;
  }

  /** The days on screen, unless they are mistyped. */
  get period() {
    return this.#shown ?? periodOrNone(this.text("/problem/start"), this.get("/problem/days"));
  }

  get planned() {
    const { rows } = this.content;
    return this.isPlanned && this.#shown && rows ? { start: this.#shown.start, rows } : undefined;
  }

  /** @param {string} pointer */
  get(pointer) {
    return valueAt(this.content.request, pointer) ?? undefined;
  }

  /** @param {string} pointer */
  has(pointer) {
    return this.get(pointer) !== undefined;
  }

  /** @param {string} pointer */
  text(pointer) {
    const value = this.get(pointer) ?? "";
    return isContainer(value) ? JSON.stringify(value) : String(value);
  }

  /** @param {string} pointer @returns {unknown[]} */
  list(pointer) {
    return many(this.get(pointer));
  }

  /** The pointers of a list's items. @param {string} pointer */
  items(pointer) {
    return this.list(pointer).map((_, index) => `${pointer}/${index}`);
  }

  /** @param {string} pointer */
  texts(pointer) {
    return this.list(pointer).map(String);
  }

  /** The ids of a list's items. @param {string} pointer */
  ids(pointer) {
    return this.items(pointer).map((item) => this.text(`${item}/id`));
  }

  get name() {
    return this.text("/name") || "Untitled";
  }

  get isDated() {
    return this.isSchedule || this.get("/problem/type") === "dated";
  }

  get off() {
    return this.text("/problem/off") || "x";
  }

  /** @param {string} pointer @returns {Choice[]} */
  #named(pointer) {
    return this.items(pointer).map((item) => {
      const value = this.text(`${item}/id`);
      return { value, label: this.text(`${item}/name`) || value };
    });
  }

  get shifts() {
    return this.#named("/problem/shifts");
  }

  get people() {
    return this.#named("/problem/employees");
  }

  get activities() {
    return this.#named("/problem/activities");
  }

  /** Those that someone has. */
  get skills() {
    return [...new Set(this.items("/problem/employees").flatMap((person) => this.texts(`${person}/skills`)))];
  }

  get slotMinutes() {
    return slotOf(this.get("/problem/slotMinutes"));
  }

  /** Whether it speaks of the time of day in more than fixed shifts and opening hours. */
  get isHourly() {
    return (
      ["cover", "activities", "slotMinutes"].some((field) => this.list(`/problem/${field}`).length > 0) ||
      this.items("/problem/shifts").some((shift) => this.has(`${shift}/starts`))
    );
  }

  /** The shifts, then their combinations. @returns {Choice[]} */
  get work() {
    const { shifts } = this;
    const combinations = this.items("/problem/combinations").map((item) => {
      const parts = this.texts(item);
      const labels = parts.map((part) => shifts.find(({ value }) => value === part)?.label ?? part);
      return { value: combined(parts), label: labels.join(" + ") };
    });
    return [...shifts, ...combinations];
  }

  /** @returns {Choice[]} */
  get symbols() {
    return [...this.work, { value: this.off, label: "Time off" }];
  }

  get canUndo() {
    return this.#earlier.length > 0;
  }

  /** A change to one field, which shows it already. Typing on in the same field is one undo step. @param {string} pointer @param {unknown} value */
  set(pointer, value) {
    this.replace({ request: withValue(this.content.request, pointer, value) }, { typingIn: pointer, redraw: false });
  }

  /** Changes that alter which fields there are. @param {Record<string, unknown>} values by pointer @param {string} [focus] */
  reshape(values, focus) {
    let { request } = this.content;
    for (const [pointer, value] of Object.entries(values)) request = withValue(request, pointer, value);
    this.replace({ request }, { focus });
  }

  /** @param {Partial<DraftContent>} parts @param {{typingIn?: string, redraw?: boolean, focus?: string}} [how] */
  replace(parts, { typingIn, redraw = true, focus } = {}) {
    if (typingIn !== this.#typingIn) this.#earlier = [...this.#earlier.slice(1 - UNDO_STEPS), this.content];
    this.#typingIn = typingIn ?? null;
    this.content = { ...this.content, ...parts };
    this.onChange(redraw, focus);
  }

  /** Takes what came from elsewhere. The undo steps go, since they would undo that too. @param {Partial<DraftContent>} parts */
  rebase(parts) {
    this.#earlier = [];
    this.#typingIn = null;
    this.content = { ...this.content, ...parts };
    this.onChange(true);
  }

  undo() {
    this.content = this.#earlier.pop() ?? this.content;
    this.#typingIn = null;
    this.onChange(true);
  }
}
