// The examples are those of the OpenAPI document.

import { valueAt } from "../core/pointer.js";

/** @typedef {Record<string, {summary: string, value: unknown}>} Examples */

/** @type {unknown} */
let apiDocument;

/** @param {string} operation */
async function examplesOf(operation) {
  apiDocument ??= await (await fetch("v3/api-docs")).json();
  const pointer = `/paths/~1api~1v1~1${operation}/requestBody/content/application~1json/examples`;
  return /** @type {Examples} */ (valueAt(apiDocument, pointer) ?? {});
}

export function jobExamples() {
  return examplesOf("jobs/post");
}

export function automatonExamples() {
  return examplesOf("automata~1{name}/put");
}
