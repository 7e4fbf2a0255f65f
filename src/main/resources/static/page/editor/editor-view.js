import { faultsOf, get } from "../core/api.js";
import { button, div, fill, find, h } from "../core/dom.js";
import { link, reloadView, rememberRoute } from "../core/routes.js";
import { whenChangedElsewhere } from "../core/storage.js";
import { counted } from "../core/words.js";
import { startJob } from "../job/start-job.js";
import { banner, banners, mayIgnoreEdits } from "./cautions.js";
import { discardDraft, loadDraft, saveDraft } from "./drafts.js";
import { focusField, showFaults } from "./faults.js";
import { suggestions } from "./fields.js";
import { jsonView } from "./json-view.js";
import { holder, resetLayout, revealing } from "./lists.js";
import { tabHolding, tabsOf } from "./tabs.js";
import { validator } from "./validation.js";

/** @import {Draft} from "./draft.js" */
/** @import {Tab} from "./tabs.js" */

const FAULTS_LISTED = 10;

class Editor {
  /** @type {Fault[]} */
  #faults = [];
  #listsFaults = false;
  #drawing = new AbortController();
  #title = h("h1");
  #notes = div("");
  #summary = h("div", { class: "fault-summary", role: "alert" });
  #tabs = h("nav", { class: "tabs", "aria-label": "Parts of the problem" });
  #form = div("form");

  /** @param {string} source @param {Draft} draft @param {Route} route */
  constructor(source, draft, { path, signal }) {
    this.source = source;
    this.draft = draft;
    this.tabId = path[2];
    this.json = jsonView(draft);
    this.undo = button("Undo", () => {
      draft.undo();
      if (!draft.canUndo) find("main").focus({ preventScroll: true });
    });
    this.validation = validator(draft, signal, (faults) => this.#setFaults(faults));
    let validated = draft.content.request;
    draft.onChange = (redraw, focus) => {
      saveDraft(source, draft);
      // A changed cell of the roster leaves the problem as it was, and is checked by the grid.
      if (redraw || draft.content.request !== validated) this.validation.soon();
      validated = draft.content.request;
      if (redraw) {
        this.#faults = [];
        this.draw(focus);
      } else {
        this.#refresh();
      }
    };
    this.#form.addEventListener("revealed", () => this.#showFaults());
    signal.addEventListener("abort", () => this.#drawing.abort());
  }

  get #tab() {
    const tabs = tabsOf(this.draft);
    return tabs.find((tab) => tab.id === this.tabId) ?? tabs[0];
  }

  /** @param {Child} notice */
  content(notice) {
    const toggle = button("JSON", () => {
      this.json.element.hidden = !this.json.element.hidden;
      toggle.ariaPressed = String(!this.json.element.hidden);
      this.json.update();
    });
    toggle.ariaPressed = "false";
    const actions = div(
      "actions",
      this.undo,
      toggle,
      button("Solve", () => this.#solve(), "primary"),
    );
    const columns = div("columns", this.#form, this.json.element);
    return [div("heading", this.#title, actions), notice, this.#notes, this.#summary, this.#tabs, columns];
  }

  /** @param {string} [focus] the pointer of a field; without it the focus stays where it is */
  draw(focus) {
    const { activeElement: active } = document;
    const target = focus ?? (active instanceof HTMLElement && this.#form.contains(active) && active.dataset.pointer);
    this.#drawing.abort();
    this.#drawing = new AbortController();
    const fields = revealing(focus ?? "", () => this.#tab.draw(this.draft, this.#drawing.signal));
    fill(this.#form, this.#tab.id === "roster" ? fields : holder("", "", fields));
    fill(this.#notes, banners(this.draft));
    this.#refresh();
    this.#showFaults();
    if (target) focusField(this.#form, target);
  }

  /** @param {Tab} tab @param {string} [focus] */
  open(tab, focus) {
    this.tabId = tab.id;
    rememberRoute(["edit", this.source, tab.id]);
    this.draw(focus);
  }

  #refresh() {
    this.#title.textContent = this.draft.name;
    this.undo.disabled = !this.draft.canUndo;
    this.json.update();
  }

  /** @param {Fault[]} faults */
  #setFaults(faults) {
    this.#faults = faults;
    this.#listsFaults &&= faults.length > 0;
    this.#showFaults();
  }

  /** @param {Tab} tab */
  #faultsIn(tab) {
    return this.#faults.filter((fault) => tabHolding(this.draft, fault.pointer) === tab);
  }

  #showFaults() {
    const hadFocus = document.activeElement?.closest(".tabs a")?.getAttribute("href");
    const links = tabsOf(this.draft).map((tab) => this.#tabLink(tab));
    fill(this.#tabs, links);
    links.find((anchor) => anchor.getAttribute("href") === hadFocus)?.focus();
    if (this.#tab.id !== "roster") showFaults(this.#form, this.#faultsIn(this.#tab));
    const listed = this.#faults.slice(0, this.#listsFaults ? FAULTS_LISTED : 0).map(({ pointer, detail }) => {
      const tab = tabHolding(this.draft, pointer);
      return h(
        "li",
        {},
        button(`${tab.title}: ${detail}`, () => this.open(tab, pointer), "link"),
      );
    });
    const heading = h("strong", {}, `${counted(this.#faults.length, "thing")} to fix before solving`);
    fill(this.#summary, listed.length > 0 && [heading, h("ul", {}, listed)]);
  }

  /** @param {Tab} tab */
  #tabLink(tab) {
    const count = this.#faultsIn(tab).length;
    const badge = count > 0 && h("span", { class: "count", role: "img", "aria-label": `${count} to fix` }, count);
    /** @param {Event} event */
    const onclick = (event) => {
      event.preventDefault();
      this.open(tab);
    };
    const href = link(["edit", this.source, tab.id]);
    return h("a", { href, onclick, "aria-current": tab === this.#tab && "page" }, tab.title, badge);
  }

  async #solve() {
    if (this.json.isUnreadable()) throw new Error("The JSON is not readable. Mend it, or close its view to drop it.");
    if (!(await mayIgnoreEdits(this.draft))) return;
    this.validation.cancel();
    try {
      await startJob(this.draft.content.request);
    } catch (error) {
      this.#listsFaults = true;
      this.#setFaults(faultsOf(error));
      const [{ pointer }] = this.#faults;
      this.open(tabHolding(this.draft, pointer), pointer);
    }
  }
}

/** @param {string} source @param {Route} route @returns {Promise<View>} */
export async function editorView(source, route) {
  const { draft, differsFromSource } = await loadDraft(source);
  /** @type {AutomatonPage} */
  const { automata } = await get("automata?limit=500", route.signal);
  resetLayout();
  const editor = new Editor(source, draft, route);
  const discard = () => discardDraft(source).then(reloadView);
  const notice = differsFromSource && banner(["This has your earlier changes."], "Discard them", discard);
  whenChangedElsewhere("drafts", source, route.signal, reloadView);
  const names = automata.map(({ name }) => ({ value: name, label: "" }));
  const shown = () => {
    const pointer = route.query.get("at");
    if (pointer) editor.open(tabHolding(draft, pointer), pointer);
    else editor.draw();
    editor.validation.soon();
  };
  return { title: draft.name, content: [editor.content(notice), suggestions("automata", names)], shown };
}
