import { figure } from "../text.js";
import type { Sample } from "./timer.js";

/** One way at one size. */
export interface Row {
  way: string;
  size: number;
  /** Nanoseconds for one element. */
  ns: number;
  /** The relative uncertainty of `ns`: 0.03 is ±3%. */
  spread: number;
  /** Its time over the baseline's. */
  ratio: number;
}

/** One way's time in nanoseconds, as a fixed part and a part that grows with the input. */
export interface Cost {
  way: string;
  perCall: number;
  perElement: number;
}

/** Where code and data happen to lie in memory moves a time by this much, and no number of samples shows that. */
const LEAST_DIFFERENCE = 0.1;

/** Noise only ever adds time, so the lower quartile is steadier than the median, and the faster half tells how sure it is. */
export function figuresOf(samples: Sample[], size: number): Pick<Row, "ns" | "spread"> {
  const times = samples.map(({ ms, runs }) => (ms * 1e6) / runs / size).sort((a, b) => a - b);
  const [low, ns, median] = [0.1, 0.25, 0.5].map((share) => times[Math.floor(share * times.length)]);
  return { ns, spread: (median - low) / 2 / ns };
}

export function verdictOf(row: Row, baseline: Row): string {
  const { ratio, spread } = row;
  if (row === baseline) return "baseline";
  if (Math.abs(Math.log(ratio)) <= Math.max(LEAST_DIFFERENCE, spread + baseline.spread)) return "same";
  return ratio > 1 ? `${figure(ratio)}× slower` : `${figure(1 / ratio)}× faster`;
}

/** Fits `ns = perCall / size + perElement` to one way's rows, with the least relative error and neither part below 0. */
function costOf(rows: Row[]): Cost {
  const sum = (term: (call: number, element: number) => number): number =>
    rows.reduce((total, { size, ns }) => total + term(1 / size / ns, 1 / ns), 0);
  const [calls, elements] = [sum((call) => call), sum((_, element) => element)];
  const [callSquares, elementSquares] = [sum((call) => call ** 2), sum((_, element) => element ** 2)];
  const products = sum((call, element) => call * element);
  const determinant = callSquares * elementSquares - products ** 2;
  const perCall = (calls * elementSquares - elements * products) / determinant;
  const perElement = (elements * callSquares - calls * products) / determinant;
  const { way } = rows[0];
  if (!(perCall > 0)) return { way, perCall: 0, perElement: elements / elementSquares };
  return perElement > 0 ? { way, perCall, perElement } : { way, perCall: calls / callSquares, perElement: 0 };
}

/** The rows with each value of a key, in the order first seen. */
export function rowsBy(key: "way" | "size", rows: readonly Row[]): Row[][] {
  return Array.from(new Set(rows.map((row) => row[key])), (value) => rows.filter((row) => row[key] === value));
}

export function costsOf(rows: readonly Row[]): Cost[] {
  return rowsBy("way", rows)
    .filter((own) => own.length > 1)
    .map(costOf);
}
