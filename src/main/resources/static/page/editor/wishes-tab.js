import { choicesOf, hint, panel } from "../core/dom.js";
import { daysFields, firstDate } from "./days.js";
import { choiceField, chooser, numberField, suggestions, textField } from "./fields.js";
import { list, sentence } from "./lists.js";
import { picker } from "./picker.js";
import { people } from "./staff-tab.js";

/** @import {Draft} from "./draft.js" */

const KINDS = choicesOf({ want: "would like", avoid: "would rather not have" });

/** @param {Draft} draft @param {string} item */
function who(draft, item) {
  return textField(draft, `${item}/employee`, "Id of the person", { list: "people", class: "short" });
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
    "worth",
    numberField(draft, `${wish}/weight`, "Cost of each day refused", { empty: "1" }),
  );
}

/** @param {Draft} draft */
export function wishesTab(draft) {
  const someone = () => ({ employee: draft.ids("/problem/employees")[0], dates: [firstDate(draft)] });
  const newWish = () => ({ ...someone(), want: draft.off });
  const newPin = () => ({ ...someone(), shift: draft.symbols[0].value });
  return [
    suggestions("people", people(draft)),
    panel(
      "Wishes",
      hint("Each day on which a wish is not granted adds its worth to the penalty."),
      list(draft, "/problem/requests", { noun: "wish", blank: newWish }, (wish) => wishLine(draft, wish)),
    ),
    panel(
      "Pinned cells",
      hint("The solver never changes these. You can also pin cells in a solved roster."),
      list(draft, "/problem/fixed", { noun: "pin", blank: newPin }, (pin) =>
        sentence(
          who(draft, pin),
          "has",
          choiceField(draft, `${pin}/shift`, "Shift", draft.symbols),
          daysFields(draft, pin),
        ),
      ),
    ),
  ];
}
