// RFC 6901 pointers, by which the API names the parts of a request.

/** @param {string} key */
export function escapeKey(key) {
  return key.replaceAll("~", "~0").replaceAll("/", "~1");
}

/** @param {string} pointer */
function keysOf(pointer) {
  const keys = pointer.split("/").slice(1);
  return keys.map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** @param {unknown} value @returns {value is Record<string, unknown>} */
export function isContainer(value) {
  return typeof value === "object" && value !== null;
}

/** @param {unknown} node @param {string} key */
function childOf(node, key) {
  return isContainer(node) && Object.hasOwn(node, key) ? node[key] : undefined;
}

/** @param {string} pointer */
export function parentOf(pointer) {
  return pointer.slice(0, Math.max(0, pointer.lastIndexOf("/")));
}

/** @param {string} pointer @param {string} ancestor */
export function isWithin(pointer, ancestor) {
  return pointer === ancestor || pointer.startsWith(`${ancestor}/`);
}

/** @param {unknown} root @param {string} pointer */
export function valueAt(root, pointer) {
  return keysOf(pointer).reduce(childOf, root);
}

/** @param {unknown} node @param {string[]} keys @param {unknown} value @returns {unknown} */
function replaced(node, [key, ...deeper], value) {
  if (key === undefined) return value;
  const child = replaced(childOf(node, key), deeper, value);
  if (Array.isArray(node) && /^\d+$/.test(key)) {
    return child === undefined ? node.toSpliced(Number(key), 1) : node.toSpliced(Number(key), 1, child);
  }
  const fields = Object.entries({ ...(isContainer(node) ? node : {}), [key]: child });
  return Object.fromEntries(fields.filter(([, field]) => field !== undefined));
}

/**
 * A copy with the value at the pointer, which shares all other parts with the original. Undefined removes the value.
 * @template T @param {T} root @param {string} pointer @param {unknown} value
 */
export function withValue(root, pointer, value) {
  if (value === undefined && valueAt(root, pointer) === undefined) return root;
  return /** @type {T} */ (replaced(root, keysOf(pointer), value));
}

/** The API lets one item stand for a list of one. @template T @param {OneOrMore<T> | null | undefined} value @returns {T[]} */
export function many(value) {
  if (value === undefined || value === null) return [];
  return Array.isArray(value) ? value : [value];
}
