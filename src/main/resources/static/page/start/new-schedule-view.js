import { faultsOf } from "../core/api.js";
import { today } from "../core/dates.js";
import { button, div, fill, h, hint, panel, select } from "../core/dom.js";
import { same } from "../core/merge.js";
import { following, monthAround, periodName, preceding } from "../core/periods.js";
import { withValue } from "../core/pointer.js";
import { link } from "../core/routes.js";
import { openingList } from "../editor/calendar.js";
import { capacity } from "../editor/capacity.js";
import { plainCover } from "../editor/cover-list.js";
import { plainDemand } from "../editor/demand-tab.js";
import { Draft } from "../editor/draft.js";
import { heldDraft, holdDraft } from "../editor/drafts.js";
import { textField } from "../editor/fields.js";
import { Forms } from "../editor/forms.js";
import { line } from "../editor/lists.js";
import { staffTable } from "../editor/staff-table.js";
import { createSchedule } from "../schedule/create.js";
import { TEMPLATES } from "./templates.js";

const MONTHS_OFFERED = 18;

/** From last month on; the coming one is chosen. */
function monthField() {
  const months = [preceding(monthAround(today()))];
  while (months.length < MONTHS_OFFERED) months.push(following(months[months.length - 1]));
  const choices = months.map((month) => ({ value: month.start, label: periodName(month) }));
  return select(choices, months[2].start, { "aria-label": "First month" });
}

/** Puts each person on the contract that is nearest to their hours. @param {Draft} draft */
function withContracts(draft) {
  /** @param {string} owner */
  const hours = (owner) => Number(draft.get(`${owner}/hoursPerWeek`));
  const people = draft.items("/problem/employees").filter((person) => hours(person) && draft.has(`${person}/contract`));
  return people.reduce((request, person) => {
    /** @param {string} contract */
    const distance = (contract) => Math.abs(hours(contract) - hours(person));
    const [nearest] = draft.items("/problem/contracts").sort((one, other) => distance(one) - distance(other));
    return withValue(request, `${person}/contract`, draft.text(`${nearest}/id`));
  }, draft.content.request);
}

/** Asks for what no template can know: the people. @param {string} kind @param {Route} route @returns {Promise<View>} */
export async function newScheduleView(kind, { signal }) {
  if (!Object.hasOwn(TEMPLATES, kind)) throw new Error("There is no such template.");
  const template = TEMPLATES[kind];
  const month = monthField();
  const blank = { name: template.name, problem: { ...template.problem(), employees: [] } };
  const problem = { ...blank.problem, ...template.needs(new Draft({ request: blank })) };
  const draft = new Draft(heldDraft() ?? { request: { ...blank, problem } }, monthAround(month.value));
  const { isHourly } = draft;
  const demand = div("");
  const drawDemand = () => fill(demand, isHourly ? plainCover(draft) : plainDemand(draft), capacity(draft));
  const draw = () => [
    div(
      "panel",
      line(
        "It is called",
        textField(draft, "/name", "Name", { class: "long" }),
        "and the first month to plan is",
        month,
      ),
    ),
    isHourly && panel("When is it open?", openingList(draft)),
    panel("Who works here?", staffTable(draft), template.advice && hint(template.advice)),
    panel(
      "How many are needed?",
      hint("These figures follow your staff until you change them. Shifts and rules can be changed later."),
      drawDemand(),
    ),
  ];
  const tab = { id: "new", title: template.title, parts: [], draw };
  const forms = new Forms(draft, { tabs: () => [tab], linkTo: () => link(["new", kind]), signal });

  let fitted = template.needs(draft);
  draft.onChange = (redraw, focus) => {
    const follows = Object.entries(fitted).every(([field, value]) => same(draft.get(`/problem/${field}`), value));
    fitted = template.needs(draft);
    for (const [field, value] of follows ? Object.entries(fitted) : []) {
      draft.content = { ...draft.content, request: withValue(draft.content.request, `/problem/${field}`, value) };
    }
    if (!demand.matches(":focus-within")) drawDemand();
    holdDraft(draft.content);
    forms.changed(redraw, focus);
  };
  const create = async () => {
    if (!draft.people.length)
      return forms.insistOn([{ pointer: "/problem/employees#add", detail: "Type or paste the people first." }]);
    const request = /** @type {JobRequest} */ (withContracts(draft));
    await createSchedule(request, { open: monthAround(month.value), tab: "wishes" }).catch((error) =>
      forms.insistOn(faultsOf(error)),
    );
  };
  const heading = div("heading", h("h1", {}, `Set up ${template.title.toLowerCase()}`), forms.undo);
  const content = div("setup", heading, forms.content, button("Create the schedule", create, "primary"));
  return { title: template.title, content, shown: () => forms.draw("/problem/employees#add") };
}
