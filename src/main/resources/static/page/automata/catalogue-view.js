import { ApiError, get, put } from "../core/api.js";
import { dialog } from "../core/dialog.js";
import { button, checkLabel, div, fileButton, h, hint, labelled, panel } from "../core/dom.js";
import { valueAt } from "../core/pointer.js";
import { go, link, withQuery } from "../core/routes.js";
import { automatonExamples } from "../start/examples.js";
import { jsonOf, textOf } from "../start/open-file.js";

/** @param {string} path */
async function isStored(path) {
  try {
    await get(path);
    return true;
  } catch (error) {
    if (error instanceof ApiError && error.status === 404) return false;
    throw error;
  }
}

/** @param {string} proposedName @param {unknown} definition */
function store(proposedName, definition) {
  const name = h("input", {
    value: proposedName,
    required: true,
    pattern: "[A-Za-z0-9][A-Za-z0-9._\\-]*",
    maxlength: 64,
  });
  const replace = h("input", { type: "checkbox" });
  const action = async () => {
    const path = `automata/${name.value}`;
    if (!replace.checked && (await isStored(path)))
      throw new Error("That name is taken. Choose another, or replace it.");
    await put(path, definition);
    go(["automata", name.value]);
  };
  return dialog(
    { title: "Store the automaton", confirm: "Store", action },
    labelled("Its name, in letters, digits, dots, dashes and underscores", name),
    checkLabel(replace, "Replace one of the same name"),
  );
}

/** @param {File} file */
async function storeFile(file) {
  await store(file.name.replace(/\.\w+$/, ""), jsonOf(await textOf(file), file.name));
}

/** @param {Route} route @returns {Promise<View>} */
export async function catalogueView({ query, signal }) {
  const after = query.get("after") ?? "";
  /** @type {AutomatonPage} */
  const { automata, next } = await get(withQuery("automata", { after }), signal);
  const stored = automata.map(({ name, description }) =>
    h("a", { class: "card", href: link(["automata", name]) }, h("strong", {}, name), hint(description)),
  );
  const examples = Object.entries(await automatonExamples()).map(([name, { value }]) =>
    button(
      [h("strong", {}, name), hint(String(valueAt(value, "/description") ?? ""))],
      () => store(name, value),
      "card",
    ),
  );
  const more =
    next && h("p", {}, h("a", { href: link(["automata"], { after: automata[automata.length - 1].name }) }, "More"));
  const content = [
    div("heading", h("h1", {}, "Automata"), fileButton("Store one from a file…", ".json", storeFile)),
    hint("An automaton is a rule of your own. Store it here, try words on it, then name it in a problem's rules."),
    panel(
      "Stored",
      stored.length ? div("cards", stored) : hint("None yet. Store an example to see how it works."),
      more,
    ),
    panel("Examples to store", div("cards", examples)),
  ];
  return { title: "Automata", content };
}
