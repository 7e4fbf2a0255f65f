// A draft is named after its source: "example-ward", "job-ID" or "new-…". It is stored once it differs from that source.

import { get } from "../core/api.js";
import { go } from "../core/routes.js";
import { forget, keep, recall, recallAll } from "../core/storage.js";
import { resultOrNone } from "../job/watch.js";
import { jobExamples } from "../start/examples.js";
import { Draft } from "./draft.js";

/** @typedef {{source: string, name: string, savedAt: number}} DraftTitle */

/** Serves new drafts where the browser refuses to store anything. @type {Map<string, DraftContent>} */
const opened = new Map();

/** The job's roster comes along, to be held against the problem as it changes. @param {string} id @returns {Promise<DraftContent>} */
async function ofJob(id) {
  const path = `jobs/${encodeURIComponent(id)}`;
  /** @type {[JobRequest, Result | null, Edits | undefined]} */
  const [request, result, edits] = await Promise.all([
    get(`${path}/request`),
    resultOrNone(path),
    recall("edits", `${id}/0`),
  ]);
  const rowsStart = request.problem.type === "dated" ? request.problem.start : undefined;
  return { request, rows: result?.rows, rowsStart, edits };
}

/** @param {string} source @returns {Promise<DraftContent | undefined>} */
async function original(source) {
  const [, kind, name] = /^(example|job)-(.+)$/.exec(source) ?? [];
  if (kind === "job") return ofJob(name);
  const example = kind && (await jobExamples())[name];
  return example ? { request: example.value } : opened.get(source);
}

/** @param {string} source */
export async function loadDraft(source) {
  /** @type {DraftContent | undefined} */
  const stored = await recall("drafts", source);
  const content = stored ?? (await original(source));
  if (!content)
    throw new Error("This browser has no such draft. To pass a problem on, solve it and send the job's link.");
  return { draft: new Draft(content), differsFromSource: stored !== undefined && !source.startsWith("new-") };
}

/** @param {string} source @param {Draft} draft */
export function saveDraft(source, draft) {
  const title = { source, name: draft.name, savedAt: Date.now() };
  return Promise.all([keep("drafts", source, draft.content), keep("draftTitles", source, title)]);
}

/** @param {string} source */
export function discardDraft(source) {
  opened.delete(source);
  return Promise.all([forget("drafts", source), forget("draftTitles", source)]);
}

export async function draftTitles() {
  /** @type {DraftTitle[]} */
  const titles = await recallAll("draftTitles");
  return titles.sort((one, other) => other.savedAt - one.savedAt);
}

/** @param {DraftContent} content */
export async function openNewDraft(content, tab = "shifts") {
  const source = `new-${Date.now().toString(36)}`;
  opened.set(source, content);
  await saveDraft(source, new Draft(content));
  go(["edit", source, tab]);
}
