// Comparisons whose true ratios are known.
import type { Comparison } from "enumerant/bench";
import { numbers } from "../support/inputs.js";

function hash(list: number[]): number {
  let hash = 0;
  for (let at = 0; at < list.length; at++) hash = (hash * 31 + list[at]) | 0;
  return hash;
}

const thrice = (list: number[]) => hash(list) ^ hash(list) ^ hash(list);
const common = { input: numbers, sizes: [1000] };

const twins: Comparison<number[]>[] = [
  { ...common, name: "twice", ways: { first: hash, second: hash } },
  { ...common, name: "thrice last", ways: { once: hash, thrice } },
  { ...common, name: "thrice first", ways: { thrice, once: hash } },
];

export default twins;
