import { appendFileSync, existsSync, mkdirSync, renameSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";

export type Order = ReturnType<typeof orders>[number];

const COUNTRIES = ["de", "fr", "jp", "br", "us", "ke", "in"];
const STATES = ["paid", "paid", "open", "refunded"];

/** Gives flat strings and packed arrays, as data that was read from outside has. */
export const parsed = <T>(value: T): T => JSON.parse(JSON.stringify(value));

export const listOf = <T>(size: number, element: (at: number) => T): T[] =>
  parsed(Array.from({ length: size }, (_, at) => element(at)));

export const numbers = (size: number) => listOf(size, (at) => at);

/** For a way that makes its own source, such as a generator. */
export const itself = (size: number) => size;

export function* counting(size: number) {
  for (let n = 0; n < size; n++) yield n;
}

export async function* countingAsync(size: number) {
  for (let n = 0; n < size; n++) yield n;
}

/** In the same order in every process. It ends in -1, so that a search for a negative number reads it all. */
export function shuffled(size: number): number[] {
  const list = numbers(size - 1);
  for (let at = size - 2, seed = 1; at > 0; at--) {
    seed = (seed * 48271) % 2147483647;
    const other = seed % (at + 1);
    [list[at], list[other]] = [list[other], list[at]];
  }
  return parsed([...list, -1]);
}

export const words = (size: number) => parsed(shuffled(size).map((n) => `word${n % Math.min(500, size >> 1)}`));

export const gaps = (size: number) => parsed(shuffled(size).map((n) => (n % 4 ? n : null)));

export const people = (size: number) =>
  parsed(shuffled(size).map((n) => ({ name: `p${n.toString(36)}`, country: COUNTRIES[(n + 1) % 7], score: n })));

export const orders = (size: number) =>
  listOf(size, (at) => ({
    customer: `customer-${(at * 31) % 997}@example.com`,
    country: COUNTRIES[at % COUNTRIES.length],
    state: STATES[at % STATES.length],
    cents: (at * 37) % 5000,
  }));

/** The path of a file with `size` lines of about `width` bytes, which is written once and kept in reports/bench. */
export function logFile(size: number, width = 100): string {
  const folder = pathToFileURL("reports/bench/data/");
  const path = fileURLToPath(new URL(`${size}x${width}.log`, folder));
  if (existsSync(path)) return path;
  mkdirSync(folder, { recursive: true });
  const draft = `${path}.${process.pid}`;
  const block = listOf(1000, (at) => `${`${at} é`.padEnd(width + (at % 10) * 2 - 11, " GET /index.html 200")}\n`);
  for (let left = size; left > 0; left -= 1000) appendFileSync(draft, block.slice(0, left).join(""));
  renameSync(draft, path);
  return path;
}
