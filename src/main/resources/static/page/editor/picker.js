import { div, fill, h } from "../core/dom.js";
import { alternatives, runs } from "../core/words.js";
import { checkbox, including } from "./fields.js";

/** @import {Draft} from "./draft.js" */

const NAMED_IN_SUMMARY = 5;

/** @param {Event} event */
function closeOthers(event) {
  for (const open of document.querySelectorAll("details.picker[open]")) {
    if (!(event.target instanceof Node && open.contains(event.target))) open.removeAttribute("open");
  }
}
addEventListener("pointerdown", closeOthers);
addEventListener("keyup", closeOthers);

/**
 * Chooses several of a set, and reads as part of a sentence: "Day or Night".
 * @param {Draft} draft @param {string} pointer @param {string} label @param {Choice[]} offered
 * @param {string} [empty] what choosing none means; without it, some must be chosen
 * @param {"disjunction" | "conjunction" | "runs"} [joining]
 */
export function picker(draft, pointer, label, offered, empty, joining = "disjunction") {
  const choices = including(offered, draft.texts(pointer));
  const chosen = new Set(draft.texts(pointer));
  const picked = () => choices.filter((choice) => chosen.has(choice.value));
  const summary = h("summary", { "data-pointer": pointer });
  const menu = h("div", { class: "menu", role: "group", "aria-label": label });

  const describe = () => {
    const { shifts } = draft;
    const isWork =
      joining === "disjunction" &&
      chosen.size > 1 &&
      chosen.size === shifts.length &&
      shifts.every(({ value }) => chosen.has(value));
    const names = picked().map((choice) => choice.label);
    const listed =
      joining === "runs"
        ? runs(choices, [...chosen])
        : names.length > NAMED_IN_SUMMARY
          ? `${names.length} of ${choices.length}`
          : alternatives(names, joining);
    summary.textContent = isWork ? "Work of any kind" : listed || (empty ?? "Choose…");
    summary.ariaLabel = `${label}: ${summary.textContent}`;
  };
  /** @param {Choice} choice */
  const option = (choice) =>
    checkbox(`${pointer}#${choice.value}`, choice.label, chosen.has(choice.value), (checked) => {
      if (checked) chosen.add(choice.value);
      else chosen.delete(choice.value);
      draft.set(pointer, chosen.size || empty === undefined ? picked().map(({ value }) => value) : undefined);
      describe();
    });

  const element = h("details", { class: "picker" }, summary, div("menu-anchor", menu));
  element.addEventListener("toggle", () => {
    fill(menu, element.open && choices.map(option));
    menu.style.translate = "";
    const overhang = menu.getBoundingClientRect().right + 8 - document.documentElement.clientWidth;
    if (overhang > 0) menu.style.translate = `${-overhang}px`;
  });
  element.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    element.open = false;
    summary.focus();
  });
  describe();
  return element;
}
