import { ApiError, get } from "../core/api.js";
import { reloadView } from "../core/routes.js";
import { hasEnded } from "./status.js";

const POLL_SECONDS = 0.5;
const RETRY_MILLIS = 2000;

/** @typedef {{job: Job, improvements: Progress[], result: Result | null}} JobState */

/** @param {string} path @param {AbortSignal} [signal] @returns {Promise<Result | null>} */
export function resultOrNone(path, signal) {
  return get(`${path}/result`, signal).catch((error) => {
    if (error instanceof ApiError && error.status === 409) return null;
    throw error;
  });
}

/** The result is fetched again only when it can have changed. @param {string} id @param {JobState | null} before @param {AbortSignal} signal @returns {Promise<JobState>} */
export async function stateOf(id, before, signal) {
  const path = `jobs/${encodeURIComponent(id)}`;
  /** @type {Job} */
  const job = await get(before ? `${path}?wait=${POLL_SECONDS}` : path, signal);
  /** @type {{improvements: Progress[]}} */
  const { improvements } = await get(`${path}/progress`, signal);
  /** @param {Omit<JobState, "result">} state */
  const stamp = (state) => `${state.job.status} ${state.job.outcome} ${state.improvements.at(-1)?.elapsedMillis}`;
  const isCurrent = before?.result && job.outcome !== "INFEASIBLE" && stamp(before) === stamp({ job, improvements });
  return { job, improvements, result: isCurrent ? before.result : await resultOrNone(path, signal) };
}

/**
 * Follows a job to its end. The job outlives a restart of the service, and so does this.
 * @param {JobState} first @param {AbortSignal} signal
 * @param {{show: (state: JobState) => Promise<void>, showAway: (reason: string) => void}} screen
 */
export async function watch(first, signal, screen) {
  let state = first;
  while (!hasEnded(state.job)) {
    try {
      state = await stateOf(state.job.id, state, signal);
      await screen.show(state);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      // Opening the job again shows the refusal in its place.
      if (error.status >= 400 && error.status < 429) return reloadView();
      screen.showAway(error.message);
      await new Promise((resolve) => setTimeout(resolve, RETRY_MILLIS));
    }
  }
}
