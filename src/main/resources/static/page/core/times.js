// Times of day, as "08:30" and as minutes after a midnight.

export const DAY = 1440;
const DEFAULT_SLOT = 15;

/** The minutes of a slot: the default, if none or no usable ones are given. @param {unknown} slotMinutes */
export function slotOf(slotMinutes) {
  return typeof slotMinutes === "number" && slotMinutes >= 5 && 60 % slotMinutes === 0 ? slotMinutes : DEFAULT_SLOT;
}

/** @param {string} time */
export function minuteOf(time) {
  const [hours, minutes] = time.split(":").map(Number);
  return 60 * hours + minutes;
}

/** @param {number} minute */
export function clockOf(minute) {
  const own = ((minute % DAY) + DAY) % DAY;
  return [Math.floor(own / 60), own % 60].map((figure) => String(figure).padStart(2, "0")).join(":");
}

/** An end at or before the start is on the next day. It is NaN if either is no time. @param {string} start @param {string} end */
export function minutesBetween(start, end) {
  return ((minuteOf(end) - minuteOf(start) + DAY - 1) % DAY) + 1;
}

/** Of an entry with either time; the other is then midnight. @param {Times} entry */
export function timesName({ fromTime, toTime }) {
  return fromTime || toTime ? `${fromTime ?? "00:00"}–${!toTime || toTime === "00:00" ? "24:00" : toTime}` : "";
}
