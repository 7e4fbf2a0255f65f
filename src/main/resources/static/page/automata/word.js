import { ApiError, post } from "../core/api.js";
import { badge, button, div, fill, h, hint, panel } from "../core/dom.js";
import { rememberRoute } from "../core/routes.js";
import { chip } from "../core/symbols.js";
import { counted } from "../core/words.js";

/** Symbols of one letter need nothing between them. @param {string} typed @param {string[]} alphabet */
function wordOf(typed, alphabet) {
  const areLetters = alphabet.every((symbol) => [...symbol].length === 1);
  const pieces = [...typed.matchAll(/"([^"]+)"|[^\s,]+/g)].map(([piece, quoted]) => quoted ?? piece);
  return areLetters ? pieces.flatMap((piece) => [...piece]) : pieces;
}

/** @param {string[]} word @param {WordCheck} check @param {string[]} alphabet */
function account(word, { accepted, segments, violated, distance, nearest }, alphabet) {
  /** @param {string} symbol */
  const shown = (symbol) => chip(symbol, alphabet.indexOf(symbol));
  /** @param {string} classes @param {string} caption @param {string[]} symbols */
  const piece = (classes, caption, symbols) =>
    div(`piece ${classes}`, div("", symbols.map(shown)), h("small", {}, caption));
  const pieces = [
    ...segments.map(({ from, length }) => ({
      from,
      element: piece("segment", "fits", word.slice(from, from + length)),
    })),
    ...violated.map((from) => ({ from, element: piece("misfit", "✕", [word[from]]) })),
  ].sort((one, other) => one.from - other.from);
  const repair = nearest?.map((symbol, index) =>
    symbol === word[index] ? piece("", "", [symbol]) : piece("mended", `was ${word[index]}`, [symbol]),
  );
  return [
    h("p", {}, accepted ? badge("good", "Accepted") : badge("bad", "Rejected")),
    h("h3", {}, "Segments"),
    div("word", ...pieces.map(({ element }) => element)),
    !accepted && h("h3", {}, distance === null ? "No repair" : `Nearest repair: ${counted(distance, "change")}`),
    !accepted && (repair ? div("word", repair) : hint("No word of this length is accepted.")),
  ];
}

/** @param {StoredAutomaton} automaton @param {Route} route */
export function wordPanel({ name, definition: { alphabet }, analysis }, { query, signal }) {
  /** @param {string} symbol */
  const spelt = (symbol) => (/[\s,]/.test(symbol) ? `"${symbol}"` : symbol);
  const placeholder = analysis.shortestWord?.map(spelt).join(" ");
  const field = h("input", {
    class: "mono",
    "aria-label": "Word",
    value: query.get("word"),
    placeholder,
    autocapitalize: "off",
  });
  const answer = h("div", { role: "status" });

  const check = async () => {
    const typed = field.value;
    const word = wordOf(typed, alphabet);
    const content = await post(`automata/${encodeURIComponent(name)}/check`, { word }, signal).then(
      (checked) => account(word, checked, alphabet),
      (error) => error instanceof ApiError && div("messages", h("p", {}, error.message.split("\n")[0])),
    );
    if (typed === field.value) fill(answer, word.length > 0 && content);
  };
  const changed = () => {
    rememberRoute(["automata", name], { word: field.value });
    return check();
  };
  /** @param {string} symbol */
  const add = (symbol) => {
    field.value = `${field.value} ${spelt(symbol)}`.trim();
    changed();
  };
  field.addEventListener("input", changed);
  if (field.value) check();
  const keys = alphabet.map((symbol, index) => button(chip(symbol, index), () => add(symbol), "symbol"));
  return panel("Try a word", div("word-entry", field, div("actions", keys)), answer);
}
