import { ApiError, post } from "../core/api.js";
import { isWithin } from "../core/pointer.js";

/** @import {Draft} from "./draft.js" */

const TYPING_PAUSE_MILLIS = 350;

/**
 * Asks the service for the problem's faults when typing pauses. A check of no rows stores nothing and lists them all.
 * @param {Draft} draft @param {AbortSignal} leaving @param {(faults: Fault[]) => void} show
 */
export function validator(draft, leaving, show) {
  let timer = 0;
  let latest = new AbortController();
  const cancel = () => {
    clearTimeout(timer);
    latest.abort();
  };
  const ask = async () => {
    latest = new AbortController();
    try {
      await post("checks", { problem: draft.get("/problem"), rows: [] }, latest.signal);
    } catch (error) {
      // Any other failure shows when the job is sent.
      if (error instanceof ApiError && error.status === 422) {
        show(error.faults.filter((fault) => isWithin(fault.pointer, "/problem")));
      }
    }
  };
  leaving.addEventListener("abort", cancel);
  return {
    cancel,
    soon() {
      cancel();
      timer = setTimeout(ask, TYPING_PAUSE_MILLIS);
    },
  };
}
