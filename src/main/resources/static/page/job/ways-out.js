import { withValue } from "../core/pointer.js";
import { counted, figure } from "../core/words.js";

const COST_OF_A_GAP = 1000;

/** @typedef {{detail: string, eased: () => JobRequest}} WayOut */

/** The service suggests changes for rotations only. These are for a dated roster, and never ease a rule. @param {JobRequest} request @param {DatedProblem} problem @param {Result} result */
function datedWays(request, problem, { violations, conflict, gaps = [] }) {
  const broken = new Set(violations.filter(({ hard }) => hard).map(({ pointer }) => pointer));
  const short = gaps.filter(({ pointer }) => broken.has(pointer));
  const missing = short.reduce((sum, gap) => sum + gap.missing, 0);
  const pins = new Set(conflict.map(({ pointer }) => /^\/problem\/fixed\/(\d+)/.exec(pointer)?.[1]).filter(Boolean));
  const acceptGaps = {
    detail: `Let demand go short, at a cost of ${figure(COST_OF_A_GAP)} for each person missing. The roster below lacks ${counted(missing, "person", "people")} in all.`,
    eased: () =>
      short.reduce((eased, { pointer }) => withValue(eased, `${pointer}/underWeight`, COST_OF_A_GAP), request),
  };
  const unpin = {
    detail: "Free the pinned cells that the conflict names.",
    eased: () =>
      withValue(
        request,
        "/problem/fixed",
        problem.fixed?.filter((_, index) => !pins.has(String(index))),
      ),
  };
  return [...(pins.size ? [unpin] : []), ...(short.length ? [acceptGaps] : [])];
}

/** @param {JobRequest} request @param {Result} result @returns {WayOut[]} */
export function waysOut(request, result) {
  if (request.problem.type === "dated") return datedWays(request, request.problem, result);
  return result.suggestions.map(({ pointer, value, detail }) => ({
    detail,
    eased: () => withValue(request, pointer, value),
  }));
}
