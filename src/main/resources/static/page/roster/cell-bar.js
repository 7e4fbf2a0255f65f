import { localised } from "../core/dates.js";
import { button, div, fill, h } from "../core/dom.js";
import { chip } from "../core/symbols.js";
import { counted } from "../core/words.js";
import { timesOf } from "./timetables.js";

/** @import {Sheet} from "./sheet.js" */
/** @import {Selection} from "./selection.js" */
/** @import {Actions} from "./grid-input.js" */

/** The buttons that change the selected cells, and what there is to say about them. @param {Sheet} sheet @param {Selection} selection @param {Actions} actions */
export function cellBar(sheet, selection, actions) {
  const symbols = [...sheet.symbols].map(([id, { name, index }]) => {
    const element = button([chip(id, index), name !== id && ` ${name}`], () => actions.write(id), "symbol");
    element.title = name;
    return { id, element };
  });
  const pin = button("Pin", actions.pin);
  const posts = sheet.posts.map((post) => ({
    post,
    element: button(`Post: ${post}`, () => actions.place(post), "symbol"),
  }));
  const paste = button("Paste", () => actions.paste());
  const duties = [...symbols, ...posts].map(({ element }) => element);
  const others = [
    ...(actions.sick ? [button("Sick", actions.sick)] : []),
    button("Swap", actions.swap),
    button("Copy", actions.copy),
    paste,
    ...(sheet.isDated ? [pin] : []),
  ];
  const account = h("p", { class: "account", role: "status" });

  /** @param {Cell[]} cells */
  const describe = (cells) => {
    const cell = selection.active;
    if (!selection.isMade)
      return "Select a cell, then choose a shift or type its code. Drag or hold Shift for several.";
    const caused = cells.some((selected) => sheet.isChangedByHand(selected)) ? sheet.newBreaches : [];
    const concerned = new Set([...caused, ...(cells.length > 1 ? [] : sheet.violationsAt(cell))]);
    const sentences = [...concerned].map(({ hard, detail }) =>
      h("span", { class: hard && "broken" }, `${localised(detail)} `),
    );
    if (cells.length > 1) return [h("strong", {}, `${counted(cells.length, "cell")}. `), sentences];
    const [formerly, timetable] = [sheet.formerly(cell), sheet.timetableAt(cell)];
    return [
      h("strong", {}, `${sheet.isDated ? "" : "Row "}${sheet.labelOf(cell.row)}, ${sheet.columns[cell.day].title}. `),
      timetable && `${timesOf(timetable)}. `,
      sheet.postAt(cell) && `In the post ${sheet.postAt(cell)}. `,
      formerly !== undefined && `${formerly} in ${sheet.reference.name}. `,
      sentences,
    ];
  };
  return {
    buttons: div("cell-bar", div("actions", duties), div("actions", others)),
    account,
    focus: () => (symbols.find(({ element }) => element.ariaPressed === "true") ?? symbols[0]).element.focus(),
    update() {
      const cells = selection.isMade ? selection.cells : [];
      for (const control of [...duties, ...others]) control.disabled = !selection.isMade;
      paste.disabled ||= !actions.hasCopy();
      account.classList.toggle("sticks", selection.isMade);
      for (const { id, element } of symbols) {
        element.ariaPressed = String(cells.length > 0 && cells.every((cell) => sheet.at(cell) === id));
      }
      for (const { post, element } of posts) {
        element.disabled ||= !cells.every((cell) => sheet.canFill(cell, post));
        element.ariaPressed = String(cells.length > 0 && cells.every((cell) => sheet.postAt(cell) === post));
      }
      pin.textContent = cells.length && cells.every((cell) => sheet.isPinned(cell)) ? "Unpin" : "Pin";
      fill(account, describe(cells));
    },
  };
}
