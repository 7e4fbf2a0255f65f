import { div, h, select } from "../core/dom.js";
import { counted } from "../core/words.js";

/** @import {Reading} from "./reading.js" */

/** @param {Reading} reading @param {SheetCode} entry @returns {Choice[]} */
function meaningsOf({ draft, kind, preview, mayAddShifts }, { code, meaning }) {
  const isStaff = kind === "staff";
  const own = code.toLowerCase() === draft.off.toLowerCase() ? "work" : code;
  const inFile = mayAddShifts ? preview.codes.filter((other) => other.meaning === other.code) : [];
  const choices = [
    ...draft.work.map(({ value, label }) => ({ value, label: isStaff ? `Would like ${label}` : label })),
    { value: own, label: isStaff ? "Would like this shift" : mayAddShifts ? "A shift" : "A new shift" },
    ...inFile.map((other) => ({ value: other.code, label: `The same as ${other.code}` })),
    { value: "off", label: isStaff ? "Would like the day off" : "A day off" },
    { value: "leave", label: "Leave" },
    ...(isStaff
      ? [
          { value: "available", label: "Can work, and on no other days" },
          { value: "unavailable", label: "Cannot work" },
          { value: "skip", label: "Nothing" },
        ]
      : []),
    { value: meaning ?? "", label: meaning ?? "Choose…" },
  ];
  return choices.filter(({ value }, index) => choices.findIndex((first) => first.value === value) === index);
}

/** Each code of the file once, with its meaning to confirm or choose. @param {Reading} reading */
export function codeList(reading) {
  const ids = reading.draft.symbols.map(({ value }) => value);
  const open = reading.preview.codes.filter(
    ({ code, meaning }) => !meaning || !ids.includes(code) || reading.codes.has(code),
  );
  const items = open.map((entry) => {
    const { code, count, meaning, legend } = entry;
    const attributes = { "data-code": code, "aria-invalid": meaning ? null : "true" };
    const field = select(meaningsOf(reading, entry), meaning ?? "", attributes);
    field.addEventListener("change", () => {
      reading.codes.set(code, field.value);
      reading.update();
    });
    const about = [legend, counted(count, "time")].filter(Boolean).join(", ");
    return h("label", { class: "labelled" }, h("span", {}, h("b", {}, code), " ", h("small", {}, about)), field);
  });
  return items.length > 0 && [h("h3", {}, "What the codes mean"), div("import-fields", items)];
}
