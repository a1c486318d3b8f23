import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** @typedef {(at: number) => unknown} Element */
/** @typedef {ReturnType<typeof order>} Order */
/** @typedef {{ name: string, country: string, score: number }} Person */
/** @typedef {{ bytes: number, isHidden: boolean, children: Folder[] }} Folder */

const COUNTRIES = ["de", "fr", "jp", "br", "us", "ke", "in"];
const STATES = ["paid", "paid", "open", "refunded"];
const STATEMENTS = ["12 + width * (3 + 45);", " (height - 7) * 2 - depth;", "\n1024 - (8 * (rows + 1));", " 365;"];
const MERGED_SOURCES = 50;

/** @param {number} at */
export const number = (at) => at;

/** @param {number} at */
export const order = (at) => ({
  customer: `customer-${(at * 31) % 997}@example.com`,
  country: COUNTRIES[at % COUNTRIES.length],
  state: STATES[at % STATES.length],
  cents: (at * 37) % 5000,
});

/** @param {number} size */
export function* counting(size) {
  for (let n = 0; n < size; n++) yield n;
}

/** @param {unknown[]} items */
function* replaying(items) {
  for (let at = 0; at < items.length; at++) yield items[at];
}

/** @param {number} size */
export async function* countingAsync(size) {
  for (let n = 0; n < size; n++) yield n;
}

/** @type {<T>(size: number, element: (at: number) => T) => T[]} */
const listOf = (size, element) => Array.from({ length: size }, (_, at) => element(at));

/** The numbers below `size`, in an order that is the same in every process. @param {number} size */
function shuffled(size) {
  const numbers = [...counting(size)];
  for (let at = size - 1, seed = 1; at > 0; at--) {
    seed = (seed * 48271) % 2147483647;
    const other = seed % (at + 1);
    [numbers[at], numbers[other]] = [numbers[other], numbers[at]];
  }
  return numbers;
}

/** Gives flat strings and packed arrays, as data that was read from outside has. @type {<T>(value: T) => T} */
const parsed = (value) => JSON.parse(JSON.stringify(value));

/** What the method table reads. @satisfies {Record<string, (size: number) => unknown[]>} */
export const lists = {
  numbers: (size) => parsed([...shuffled(size - 1), -1]),
  words: (size) => parsed(shuffled(size).map((n) => `word${n % Math.min(500, size >> 1)}`)),
  gaps: (size) => parsed(shuffled(size).map((n) => (n % 4 ? n : null))),
  people: (size) =>
    parsed(shuffled(size).map((n) => ({ name: `p${n.toString(36)}`, country: COUNTRIES[n % 7], score: n }))),
};

/** Statements of arithmetic, padded with spaces to `size` characters. @param {number} size */
function program(size) {
  let text = STATEMENTS[3];
  for (let at = 0; text.length + STATEMENTS[at % 4].length <= size; at++) text += STATEMENTS[at % 4];
  return parsed(text.padEnd(size));
}

/** A tree of `size` folders, each with up to four children. @param {number} size */
function tree(size) {
  /** @type {Folder[]} */
  const folders = listOf(size, (at) => ({ bytes: (at * 37) % 5000, isHidden: at % 7 === 3, children: [] }));
  for (let at = 1; at < size; at++) folders[(at - 1) >> 2].children.push(folders[at]);
  return folders[0];
}

/** Writes `size` lines of `width` bytes on average, in a file that goes when the process does. @param {number} size */
export function logFile(size, width = 100) {
  const folder = mkdtempSync(join(tmpdir(), "enumerant-bench-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  const path = join(folder, "lines.log");
  const block = listOf(1000, (at) => `${`${at} é`.padEnd(width + (at % 10) * 2 - 11, " GET /index.html 200")}\n`);
  const whole = block.join("");
  for (let left = size; left > 0; left -= 1000)
    appendFileSync(path, left < 1000 ? block.slice(0, left).join("") : whole);
  return path;
}

/** @param {unknown} source */
const always = (source) => Object.assign(() => source, { source });

/**
 * Each gives a function that gives the source for one run, and has it as `source` if it is always the same. A
 * contender's own `range` is used where it has one.
 * @typedef {(() => unknown) & { source?: unknown }} Make
 * @type {Record<string, (size: number, element: Element, own: { range?: (size: number) => unknown }) => Make>}
 */
export const sources = {
  array: (size, element) => always(listOf(size, element)),
  set: (size, element) => always(new Set(listOf(size, element))),
  range:
    (size, _, { range = counting }) =>
    () =>
      range(size),
  generator(size, element) {
    if (element === number) return () => counting(size);
    const items = listOf(size, element);
    return () => replaying(items);
  },
  string: (size) => always(program(size)),
  tree: (size) => always(tree(size)),
  sorted(size) {
    const parts = listOf(MERGED_SOURCES, () => /** @type {number[]} */ ([]));
    shuffled(size).forEach((n, at) => parts[n % MERGED_SOURCES].push(at));
    return () => parts.map(replaying);
  },
  file: (size) => always(logFile(size)),
  async: (size) => () => countingAsync(size),
  thread: () => always(undefined),
};
