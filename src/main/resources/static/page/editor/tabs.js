import { isWithin } from "../core/pointer.js";
import { demandTab } from "./demand-tab.js";
import { rosterTab } from "./roster-tab.js";
import { rulesTab } from "./rules-tab.js";
import { searchTab } from "./search-tab.js";
import { shiftsTab } from "./shifts-tab.js";
import { staffTab } from "./staff-tab.js";
import { wishesTab } from "./wishes-tab.js";

/** @import {Draft} from "./draft.js" */
/** @typedef {{id: string, title: string, parts: string[], datedOnly?: boolean, draw: (draft: Draft, signal: AbortSignal) => Child}} Tab */

/** The first has whatever no other claims. @type {Tab[]} */
const TABS = [
  { id: "shifts", title: "Shifts", parts: [], draw: shiftsTab },
  { id: "demand", title: "Demand", parts: ["/problem/demand"], draw: demandTab },
  { id: "staff", title: "Staff", parts: ["/problem/employees", "/problem/contracts"], datedOnly: true, draw: staffTab },
  { id: "wishes", title: "Wishes", parts: ["/problem/requests", "/problem/fixed"], datedOnly: true, draw: wishesTab },
  { id: "rules", title: "Rules", parts: ["/problem/rules", "/problem/fairness"], draw: rulesTab },
  { id: "search", title: "Search", parts: ["/solver", "/problem/goals", "/problem/repair"], draw: searchTab },
  { id: "roster", title: "Check a roster", parts: [], draw: rosterTab },
];

/** @param {Draft} draft */
export function tabsOf(draft) {
  return TABS.filter((tab) => draft.isDated || !tab.datedOnly);
}

/** @param {Draft} draft @param {string} pointer */
export function tabHolding(draft, pointer) {
  return tabsOf(draft).find((tab) => tab.parts.some((part) => isWithin(pointer, part))) ?? TABS[0];
}
