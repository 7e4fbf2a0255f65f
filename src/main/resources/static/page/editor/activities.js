import { hint, panel } from "../core/dom.js";
import { shade } from "../core/symbols.js";
import { choiceField, chooser, numberField, textField } from "./fields.js";
import { line, list, sentence } from "./lists.js";
import { codeField, newCode, withoutActivity } from "./references.js";

/** @import {Draft} from "./draft.js" */

const ACTIVITIES = "/problem/activities";
const SLOT = "/problem/slotMinutes";
const SLOTS = [5, 6, 10, 12, 15, 20, 30, 60].map((minutes) => ({ value: String(minutes), label: String(minutes) }));

/** @param {Draft} draft @param {string} activity */
function activityLine(draft, activity) {
  const code = codeField(draft, `${activity}/id`, "activity", () => draft.ids(ACTIVITIES));
  code.className = `short chip ${shade(draft.items(ACTIVITIES).indexOf(activity))}`;
  const skills = draft.skills.map((value) => ({ value, label: `the skill ${value}` }));
  return sentence(
    code,
    textField(draft, `${activity}/name`, "Name", { placeholder: "Name" }),
    "needs",
    choiceField(draft, `${activity}/skill`, "Skill", [{ value: "", label: "no skill" }, ...skills]),
    "and is done for",
    numberField(draft, `${activity}/minMinutes`, "Fewest hours at a time", { scale: 60, empty: "0" }),
    "to",
    numberField(draft, `${activity}/maxMinutes`, "Most hours at a time", { scale: 60, empty: "any" }),
    "hours at a time.",
  );
}

/** What people do within a shift, and the grid of times on which they do it. @param {Draft} draft */
export function activitiesPanel(draft) {
  const kind = {
    noun: "activity",
    blank: () => ({ id: newCode("A", draft.ids(ACTIVITIES)) }),
    /** @param {string} activity */
    alsoRemove: (activity) => withoutActivity(draft, draft.text(`${activity}/id`)),
  };
  const slot = chooser(SLOT, "Minutes of a slot", SLOTS, draft.text(SLOT) || String(draft.slotMinutes), (minutes) =>
    draft.reshape({ [SLOT]: Number(minutes) }),
  );
  return panel(
    "Activities",
    hint("What a person does during a shift, one at a time. Say under Demand how many are needed for each."),
    list(draft, ACTIVITIES, kind, (activity) => activityLine(draft, activity)),
    line("The day is planned in steps of", slot, "minutes."),
  );
}
