import { download, get, remove } from "../core/api.js";
import { dialog } from "../core/dialog.js";
import { button, choicesOf, div, fill, h, hint, select } from "../core/dom.js";
import { go } from "../core/routes.js";
import { counted } from "../core/words.js";
import { drawing } from "./drawing.js";
import { wordPanel } from "./word.js";

/** @param {StoredAutomaton} automaton */
function picture({ definition, analysis }) {
  const written = definition.transitions ? /** @type {Machine} */ (definition) : null;
  const minimal = `Minimal, ${counted(analysis.states.minimal, "state")}`;
  const form = select(choicesOf({ ...(written && { written: "As written" }), minimal }), "", { "aria-label": "Form" });
  const place = div("");
  const draw = () => {
    const isEmpty = form.value === "minimal" && analysis.shortestWord === null;
    fill(place, isEmpty ? hint("It accepts no word.") : drawing(form.value === "written" ? written : analysis.minimal));
  };
  form.addEventListener("change", draw);
  draw();
  return h("section", { class: "panel" }, div("heading", h("h2", {}, "States"), form), place);
}

/** @param {string} name @param {Route} route @returns {Promise<View>} */
export async function automatonView(name, route) {
  const path = `automata/${encodeURIComponent(name)}`;
  /** @type {StoredAutomaton} */
  const automaton = await get(path, route.signal);
  const { description, regex } = automaton.definition;
  const confirmDeletion = async () => {
    const purpose = { title: `Delete ${name}?`, confirm: "Delete", action: () => remove(path) };
    if (await dialog(purpose, h("p", {}, "Jobs that use it keep their own copy."))) go(["automata"]);
  };
  const save = button("Download for Graphviz", () => download(`${path}?format=dot`, `${name}.dot`));
  const content = [
    div("heading", h("h1", {}, name), div("actions", save, button("Delete", confirmDeletion))),
    hint(description, " ", regex && h("code", {}, regex)),
    div("automaton-columns", picture(automaton), wordPanel(automaton, route)),
  ];
  return { title: name, content };
}
