/** @param {number} from @param {number} to not included */
export function range(from, to) {
  return Array.from({ length: Math.max(0, to - from) }, (_, offset) => from + offset);
}
