// What a planner should know about a draft before solving it.

import { dialog } from "../core/dialog.js";
import { button, div, h } from "../core/dom.js";

/** @import {Draft} from "./draft.js" */

/** @param {string[]} lines @param {string} label @param {() => unknown} action */
export function banner(lines, label, action) {
  const text = div("", ...lines.map((line) => h("p", {}, line)));
  return h("div", { class: "banner screen-only", role: "status" }, text, button(label, action, "quiet"));
}

/** @param {Draft} draft */
export function banners(draft) {
  const { notes = [] } = draft.content;
  const earlier = ["/problem/repair", "/solver/startFrom"];
  const forget = () => draft.reshape(Object.fromEntries(earlier.map((pointer) => [pointer, undefined])));
  const tie = draft.has(earlier[0])
    ? "Solving keeps as close as it can to a published roster."
    : "Solving sets out from an earlier roster.";
  return [
    notes.length > 0 && banner(notes, "Dismiss", () => draft.replace({ notes: [] })),
    earlier.some((pointer) => draft.has(pointer)) && banner([tie], "Plan afresh", forget),
  ];
}

/** Whether to solve the problem although that leaves out what was done to the roster by hand. @param {Draft} draft */
export async function mayIgnoreEdits(draft) {
  const { edits } = draft.content;
  if (!edits?.changes.length && !edits?.toggledPins.length) return true;
  return dialog(
    { title: "Solve without your changes to the roster?", confirm: "Solve without them" },
    h("p", {}, "The cells that you changed or pinned under “Check a roster” are not part of the problem."),
    draft.isDated && h("p", {}, "To keep them, cancel and use “Solve again” there."),
  );
}
