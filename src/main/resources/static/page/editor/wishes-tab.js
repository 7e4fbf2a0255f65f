import { choicesOf, div, hint } from "../core/dom.js";
import { counted } from "../core/words.js";
import { daysFields, firstDate, partOfDay } from "./days.js";
import { choiceField, chooser, numberField } from "./fields.js";
import { folded, list, sentence } from "./lists.js";
import { paintingGrid } from "./painting.js";
import { picker } from "./picker.js";

/** @import {Draft} from "./draft.js" */

const KINDS = choicesOf({ want: "would like", avoid: "would rather not have" });

/** @param {Draft} draft @param {string} item */
function who(draft, item) {
  return choiceField(draft, `${item}/employee`, "Who", draft.people);
}

/** @param {Draft} draft @param {string} wish */
function wishLine(draft, wish) {
  const kind = draft.has(`${wish}/avoid`) ? "avoid" : "want";
  return sentence(
    who(draft, wish),
    chooser(`${wish}#kind`, "Kind of wish", KINDS, kind, (value) =>
      draft.reshape({ [`${wish}/${kind}`]: undefined, [`${wish}/${value}`]: draft.list(`${wish}/${kind}`) }),
    ),
    picker(draft, `${wish}/${kind}`, "Shifts", draft.symbols),
    daysFields(draft, wish),
    partOfDay(draft, wish),
    "worth",
    numberField(draft, `${wish}/weight`, "Cost of each day refused", { empty: "1" }),
  );
}

/** @param {Draft} draft @param {AbortSignal} signal */
export function wishesTab(draft, signal) {
  const someone = () => ({ employee: draft.ids("/problem/employees")[0], dates: [firstDate(draft)] });
  const newWish = () => ({ ...someone(), want: draft.off });
  const newPin = () => ({ ...someone(), shift: draft.symbols[0].value });
  /** @param {string} pin */
  const pinLine = (pin) =>
    sentence(
      who(draft, pin),
      "has",
      choiceField(draft, `${pin}/shift`, "Shift", draft.symbols),
      daysFields(draft, pin),
      draft.has(`${pin}/duty`) && `starting at ${draft.text(`${pin}/duty/start`)}`,
    );
  const [wishes, pins] = ["/problem/requests", "/problem/fixed"];
  const { period } = draft;
  const grid = period && draft.people.length > 0 && paintingGrid(draft, period, signal);
  return [
    div("panel", grid || hint("Give the dates under Shifts and the people under Staff first.")),
    div(
      "panel",
      folded(wishes, `${counted(draft.list(wishes).length, "wish", "wishes")} as sentences`, () => [
        hint("Here a wish can hold on every Friday or for part of a day, or be worth more than another."),
        list(draft, wishes, { noun: "wish", blank: newWish }, (wish) => wishLine(draft, wish)),
      ]),
      folded(pins, `${counted(draft.list(pins).length, "pin")} as sentences`, () =>
        list(draft, pins, { noun: "pin", blank: newPin }, pinLine),
      ),
    ),
  ];
}
