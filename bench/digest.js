const bits = new Float64Array(1);
const halves = new Int32Array(bits.buffer);

/** @type {(hash: number, n: number) => number} */
const stir = (hash, n) => Math.imul(hash ^ (hash >>> 15) ^ n, 0x2c1b3c6d) + 1;

/** @type {(hash: number, value: unknown) => number} */
function add(hash, value) {
  if (typeof value === "number") {
    bits[0] = value;
    return stir(stir(hash, halves[0]), halves[1]);
  }
  if (typeof value === "string") {
    for (let at = 0; at < value.length; at++) hash = stir(hash, value.charCodeAt(at));
    return stir(hash, -1);
  }
  if (typeof value !== "object" || value === null) return add(stir(hash, -2), String(value));
  const isCollection = Array.isArray(value) || value instanceof Map || value instanceof Set;
  if (!isCollection && Symbol.iterator in value) throw new Error("bench: a job gave an iterable that it has not read");
  hash = stir(hash, -3);
  for (const item of isCollection ? value : Object.entries(value)) hash = add(hash, item);
  return stir(hash, -4);
}

/**
 * A number that stands for a result, so that processes can compare theirs. A Map equals an object with its entries.
 * @param {unknown} result
 */
export const digest = (result) => (typeof result === "number" ? result : add(0, result));
