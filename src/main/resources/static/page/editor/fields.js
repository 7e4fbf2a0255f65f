// Controls that are bound to one pointer of a draft. What is typed goes in as it is, and the service judges it.
// An emptied field leaves the request, unless it is `required` because its absence would mean something else.

import { checkLabel, h, select } from "../core/dom.js";

/** @import {Draft} from "./draft.js" */
/** @import {Attributes} from "../core/dom.js" */

/** @param {string} pointer @param {string} label @param {Attributes} attributes @param {(typed: string) => void} take */
export function input(pointer, label, attributes, take) {
  const element = h("input", { "data-pointer": pointer, "aria-label": label, autocomplete: "off", ...attributes });
  element.addEventListener("input", () => take(element.value));
  return element;
}

/** @param {Draft} draft @param {string} pointer @param {string} label @param {Attributes} [attributes] */
export function textField(draft, pointer, label, attributes = {}) {
  return input(pointer, label, { value: draft.text(pointer), ...attributes }, (typed) =>
    draft.set(pointer, typed.trim() || (attributes.required ? "" : undefined)),
  );
}

/** @param {Draft} draft @param {string} pointer @param {string} label */
export function dateField(draft, pointer, label) {
  return textField(draft, pointer, label, { type: "date" });
}

/** The API also takes "6:00" and "24:00", which a time control would show as empty. @param {Draft} draft @param {string} pointer @param {string} label */
export function timeField(draft, pointer, label) {
  const value = draft
    .text(pointer)
    .replace(/^(\d:)/, "0$1")
    .replace("24:00", "00:00");
  return textField(draft, pointer, label, { type: "time", value });
}

/** A number, nothing, or the text itself so that the fault is reported. @param {string} typed @param {number} [scale] */
export function numberOf(typed, scale = 1) {
  const text = typed.trim();
  // "1,000" may be a thousand or one.
  if (!/^-?(\d+\.?\d*|\.\d+|\d+,\d{1,2})$/.test(text)) return text || undefined;
  const number = Number(text.replace(",", "."));
  return scale === 1 ? number : Math.round(number * scale);
}

/**
 * @param {Draft} draft @param {string} pointer @param {string} label
 * @param {{empty?: string, scale?: number, wide?: boolean, required?: boolean}} [how] `scale` 60 shows minutes as hours
 */
export function numberField(draft, pointer, label, { empty, scale = 1, wide = scale !== 1, required } = {}) {
  const stored = draft.get(pointer);
  const value = typeof stored === "number" ? Number((stored / scale).toFixed(3)) : draft.text(pointer);
  const attributes = { value, class: wide ? "number wide" : "number", inputmode: "decimal", placeholder: empty };
  return input(pointer, label, attributes, (typed) =>
    draft.set(pointer, numberOf(typed, scale) ?? (required ? "" : undefined)),
  );
}

/** A list that is typed with commas. @param {Draft} draft @param {string} pointer @param {string} label @param {string} placeholder */
export function wordsField(draft, pointer, label, placeholder) {
  return input(pointer, label, { value: draft.texts(pointer).join(", "), placeholder, class: "long" }, (typed) => {
    const words = typed.split(",").map((word) => word.trim());
    draft.set(pointer, words.some(Boolean) ? words.filter(Boolean) : undefined);
  });
}

/** A value that is not among the choices is shown too, never swapped for another. @param {Choice[]} choices @param {string[]} values */
export function including(choices, values) {
  const unknown = values.filter((value) => !choices.some((choice) => choice.value === value));
  return [...choices, ...unknown.map((value) => ({ value, label: value ? `${value} (unknown)` : "Choose…" }))];
}

/** @param {string} key a pointer, or a name by which to keep the focus @param {string} label @param {Choice[]} choices @param {string} chosen @param {(value: string) => void} take */
export function chooser(key, label, choices, chosen, take) {
  const element = select(including(choices, [chosen]), chosen, { "data-pointer": key, "aria-label": label });
  element.addEventListener("change", () => take(element.value));
  return element;
}

/** @param {Draft} draft @param {string} pointer @param {string} label @param {Choice[]} choices @param {string} [absent] the choice that needs no field */
export function choiceField(draft, pointer, label, choices, absent = "") {
  return chooser(pointer, label, choices, draft.text(pointer) || absent, (value) =>
    draft.reshape({ [pointer]: value === absent ? undefined : value }),
  );
}

/** @param {string} key @param {string} label @param {boolean} checked @param {(checked: boolean) => void} take */
export function checkbox(key, label, checked, take) {
  const box = h("input", { type: "checkbox", checked, "data-pointer": key });
  box.addEventListener("change", () => take(box.checked));
  return checkLabel(box, label);
}

/** @param {Draft} draft @param {string} pointer @param {string} label */
export function checkField(draft, pointer, label) {
  return checkbox(pointer, label, draft.get(pointer) === true, (checked) => draft.set(pointer, checked || undefined));
}

/** Whether the entry's cost grows with the square. @param {Draft} draft @param {string} entry @param {string} label */
export function squaredField(draft, entry, label) {
  const pointer = `${entry}/growth`;
  const element = checkbox(pointer, label, draft.get(pointer) === "squared", (checked) =>
    draft.set(pointer, checked ? "squared" : undefined),
  );
  element.title = "Two cost four times as much as one, and three nine times, so that they are spread out.";
  return element;
}

/** @param {string} id @param {Choice[]} choices */
export function suggestions(id, choices) {
  return h(
    "datalist",
    { id },
    choices.map(({ value, label }) => h("option", { value }, label)),
  );
}
