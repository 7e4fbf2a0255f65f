import { demandTab } from "./demand-tab.js";
import { rosterTab } from "./roster-tab.js";
import { rulesTab } from "./rules-tab.js";
import { searchTab } from "./search-tab.js";
import { shiftsTab } from "./shifts-tab.js";
import { staffTab } from "./staff-tab.js";
import { wishesTab } from "./wishes-tab.js";

/** @import {Draft} from "./draft.js" */
/**
 * It shows the faults of its `parts`; Shifts has whatever no other claims. A view has no fields.
 * @typedef {{id: string, title: string, parts: string[], isView?: boolean, draw: (draft: Draft, signal: AbortSignal) => Child}} Tab
 */

/** @param {string[]} fields */
const problem = (...fields) => fields.map((field) => `/problem/${field}`);

/** @type {Record<"shifts" | "demand" | "staff" | "wishes" | "rules" | "search" | "roster", Tab>} */
export const TABS = {
  shifts: { id: "shifts", title: "Shifts", parts: [], draw: shiftsTab },
  demand: { id: "demand", title: "Demand", parts: problem("demand", "cover"), draw: demandTab },
  staff: { id: "staff", title: "Staff", parts: problem("employees", "contracts"), draw: staffTab },
  wishes: { id: "wishes", title: "Leave and wishes", parts: problem("requests", "fixed"), draw: wishesTab },
  rules: {
    id: "rules",
    title: "Rules",
    parts: problem("rules", "fairness", "apart", "together", "premiums", "costWeight", "leaveCovers"),
    draw: rulesTab,
  },
  search: { id: "search", title: "Search", parts: ["/solver", ...problem("goals", "repair")], draw: searchTab },
  roster: { id: "roster", title: "Check a roster", parts: [], isView: true, draw: rosterTab },
};

/** @param {Draft} draft */
export function tabsOf(draft) {
  return Object.values(TABS).filter((tab) => draft.isDated || (tab !== TABS.staff && tab !== TABS.wishes));
}
