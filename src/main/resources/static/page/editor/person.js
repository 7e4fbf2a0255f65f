// What there is to say of a person beyond the line in the table, and of a contract.

import { h } from "../core/dom.js";
import { daysFields, firstDate, partOfDay } from "./days.js";
import { choiceField, dateField, numberField, textField, wordsField } from "./fields.js";
import { line, list, sentence } from "./lists.js";
import { picker } from "./picker.js";
import { idField } from "./references.js";
import { ruleList } from "./rule-list.js";

/** @import {Draft} from "./draft.js" */

export const CONTRACTS = "/problem/contracts";

/** The pointer of the person's contract; it leads nowhere if there is none. @param {Draft} draft @param {string} person */
export function contractOf(draft, person) {
  return `${CONTRACTS}/${draft.ids(CONTRACTS).indexOf(draft.text(`${person}/contract`))}`;
}

/** @param {Draft} draft @param {string} owner a person or a contract @param {string} [shown] the field that the table has */
export function termLines(draft, owner, shown) {
  /** @param {string} field @param {string} label @param {string} empty */
  const number = (field, label, empty) =>
    numberField(draft, `${owner}/${field}`, label, {
      empty: draft.text(`${contractOf(draft, owner)}/${field}`) || empty,
      wide: true,
    });
  const hours =
    shown === "hoursPerWeek"
      ? ["Keeps to the hours,"]
      : ["Works", number("hoursPerWeek", "Hours a week", "any"), "hours a week,"];
  return [
    line(
      ...hours,
      "give or take",
      number("toleranceHours", "Tolerance in hours", "a shift"),
      "in a roster. Each hour beyond that costs",
      number("hoursWeight", "Cost of an hour beyond", "never"),
    ),
    line("Earns", number("costPerHour", "Wage for an hour", "–"), "an hour."),
    shown !== "share" && line("Has a weight in fair shares of", number("share", "Share", "auto")),
  ];
}

/** @param {Draft} draft @param {string} person @param {string} shown the figure that the table has */
export function personFields(draft, person, shown) {
  const contracts = [{ value: "", label: "none" }, ...draft.ids(CONTRACTS).map((value) => ({ value, label: value }))];
  const newLeave = () => ({ from: firstDate(draft), to: firstDate(draft) });
  const id = () => idField(draft, `${person}/id`, "Id", "employee", () => draft.ids("/problem/employees"));
  return [
    line(
      "Has the contract",
      choiceField(draft, `${person}/contract`, "Contract", contracts),
      "and is employed from",
      dateField(draft, `${person}/from`, "First day of employment"),
      "to",
      dateField(draft, `${person}/to`, "Last day of employment"),
    ),
    draft.has(`${person}/name`) && !draft.hasVersions && line("Has the id", id()),
    termLines(draft, person, shown),
    line(
      "Starts the first roster with",
      numberField(draft, `${person}/hoursBalance`, "Balance of hours", { empty: "0", wide: true }),
      "hours in credit, just after working",
      wordsField(draft, `${person}/history`, "History", "codes, oldest first"),
    ),
    h("h3", {}, "Leave"),
    list(draft, `${person}/leave`, { noun: "leave", blank: newLeave }, (leave) =>
      sentence(
        "Away",
        daysFields(draft, leave),
        "as",
        textField(draft, `${leave}/kind`, "Kind of leave", { placeholder: "leave", class: "short" }),
        "counting",
        numberField(draft, `${leave}/paidMinutes`, "Paid hours a day", { empty: "usual", scale: 60 }),
        "hours a day.",
      ),
    ),
    h("h3", {}, "Cannot work"),
    list(draft, `${person}/unavailable`, { noun: "restriction", blank: () => ({ weekdays: ["SUN"] }) }, (entry) =>
      sentence(
        "Cannot work",
        picker(draft, `${entry}/shifts`, "Shifts", draft.work, "any shift"),
        daysFields(draft, entry),
        partOfDay(draft, entry),
      ),
    ),
    h("h3", {}, "Own rules"),
    ruleList(draft, `${person}/rules`),
  ];
}
