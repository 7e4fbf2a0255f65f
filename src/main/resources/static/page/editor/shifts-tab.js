import { hint, panel } from "../core/dom.js";
import { isContainer } from "../core/pointer.js";
import { shade } from "../core/symbols.js";
import { activitiesPanel } from "./activities.js";
import { calendar } from "./calendar.js";
import { fitDemandToPeriod } from "./demand-figures.js";
import { checkbox, numberField, textField, timeField } from "./fields.js";
import { holder, line, list, sentence } from "./lists.js";
import { picker } from "./picker.js";
import { codeField, idField, newCode, withoutShift } from "./references.js";
import { shapeLines, shiftKindField } from "./shift-shape.js";

/** @import {Draft} from "./draft.js" */

const TEAMS = "/problem/teams";
const SHIFTS = "/problem/shifts";

/** @param {Draft} draft */
function rotation(draft) {
  const isRange = isContainer(draft.get(TEAMS));
  const teams = isRange
    ? [numberField(draft, `${TEAMS}/min`, "Fewest teams"), "to", numberField(draft, `${TEAMS}/max`, "Most teams")]
    : [numberField(draft, TEAMS, "Teams")];
  const range = checkbox(`${TEAMS}#range`, "Let the solver choose how many", isRange, (checked) => {
    const least = Number(draft.get(isRange ? `${TEAMS}/min` : TEAMS)) || 1;
    draft.reshape({ [TEAMS]: checked ? { min: least, max: 2 * least } : least });
  });
  const period = numberField(draft, "/problem/period", "Days in a row", { empty: "7" });
  period.addEventListener("change", () => fitDemandToPeriod(draft));
  return holder(
    isRange ? TEAMS : null,
    "line",
    sentence(...teams, "teams take turns at rows of", period, "days.", range),
  );
}

/** @param {Draft} draft @param {string} shift */
function shiftLine(draft, shift) {
  const symbols = () => draft.symbols.map((symbol) => symbol.value);
  const code = codeField(draft, `${shift}/id`, "symbol", symbols);
  code.classList.add("chip", shade(draft.items(SHIFTS).indexOf(shift)));
  const name = textField(draft, `${shift}/name`, "Name", { placeholder: "Name" });
  if (draft.has(`${shift}/starts`))
    return [sentence(code, name, shiftKindField(draft, shift)), shapeLines(draft, shift)];
  const length = numberField(draft, `${shift}/minutes`, "Paid minutes", { wide: true });
  const work = [
    "with an unpaid break of",
    numberField(draft, `${shift}/breakMinutes`, "Minutes of break", { empty: "0" }),
    "minutes.",
    ...(draft.has(`${shift}/minutes`) || !draft.has(`${shift}/start`)
      ? ["Without times, it counts", length, "minutes."]
      : []),
  ];
  return sentence(
    code,
    name,
    draft.isDated ? shiftKindField(draft, shift) : "runs from",
    timeField(draft, `${shift}/start`, "Start"),
    "to",
    timeField(draft, `${shift}/end`, "End"),
    ...(draft.get(`${shift}/onCall`) === true ? ["and is paid as", length, "minutes."] : work),
    checkbox(`${shift}/onCall`, "On call", draft.get(`${shift}/onCall`) === true, (checked) =>
      draft.reshape({
        [`${shift}/onCall`]: checked || undefined,
        [`${shift}/breakMinutes`]: undefined,
        [`${shift}/minutes`]: undefined,
      }),
    ),
  );
}

/** @param {Draft} draft @param {string} shift */
function goesWith(draft, shift) {
  const id = draft.text(`${shift}/id`);
  return draft.ids(SHIFTS).filter((other) => other === id).length > 1 ? {} : withoutShift(draft, id);
}

/** @param {Draft} draft */
export function shiftsTab(draft) {
  const blank = () => ({ id: newCode("S", draft.ids(SHIFTS)), start: "09:00", end: "17:00" });
  const pair = () => draft.ids(SHIFTS).slice(0, 2);
  const off = idField(draft, "/problem/off", "Code of a day off", "symbol", () => [...draft.ids(SHIFTS), draft.off]);
  off.readOnly = draft.hasVersions;
  return [
    panel(
      draft.isDated ? "The roster" : "The rotation",
      line("It is called", textField(draft, "/name", "Name of the roster", { class: "longest" })),
      draft.isDated ? calendar(draft) : rotation(draft),
    ),
    panel(
      "Shifts",
      hint("The code is what the roster shows. A shift that ends at or before its start runs into the next day."),
      list(draft, SHIFTS, { noun: "shift", blank, alsoRemove: (shift) => goesWith(draft, shift) }, (shift) =>
        shiftLine(draft, shift),
      ),
      draft.isDated &&
        list(draft, "/problem/combinations", { noun: "combination", blank: pair }, (entry) =>
          sentence(
            "One person may work all of",
            picker(draft, entry, "Shifts", draft.shifts, undefined, "conjunction"),
            "on one day.",
          ),
        ),
      line("A day off is written", off),
    ),
    draft.isHourly && activitiesPanel(draft),
  ];
}
