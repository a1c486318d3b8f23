// A user's program that measures, which CI runs on every runtime and in a browser. It asserts nothing about speed.
import { Enumerator } from "enumerant";
import { compare, profile } from "enumerant/bench";
import { sum } from "./sum.bench.js";

const { rows, costs } = await compare(sum);
const { result, chains } = profile(() =>
  Enumerator.range(0, 100_000)
    .lazy()
    .select((n) => n % 2)
    .count(),
);
const line = JSON.stringify([
  rows.map(({ ns }) => ns > 0 && ns < Infinity),
  costs.map(({ way }) => way),
  result,
  chains[0].steps.map(({ name, out, ms }) => `${name} ${out} ${ms >= 0}`),
]);
const steps = '["source 100000 true","select 50000 true","count 1 true"]';
if (line !== `[[true,true,true,true],["reduce","sum"],50000,${steps}]`) throw new Error(line);
console.log("bench: ok");
