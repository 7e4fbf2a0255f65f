import { post } from "../core/api.js";
import { go } from "../core/routes.js";

/** A small job has ended within the short wait, and opens with its roster. @param {unknown} request */
export async function startJob(request) {
  /** @type {Job} */
  const job = await post("jobs?wait=0.2", request);
  go(["jobs", job.id]);
}
