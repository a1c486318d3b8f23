// Whether compare, profile and progress tell the truth: `npm run bench -- --tools`, with any of their names to narrow it.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Enumerator } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { compare, type Comparison, profile, type Report } from "enumerant/bench";
import { progress } from "enumerant/io";
import { maxBy, sumBy } from "es-toolkit";
import { counting, countingAsync, itself, numbers } from "../support/inputs.js";
import { table } from "../support/tables.js";
import twins from "./twins.js";

type Finding = [question: string, answer: string];

const { from } = Enumerator;
const range = (values: number[]) => `${Math.min(...values).toFixed(2)} to ${Math.max(...values).toFixed(2)}`;

async function* ofCompare(): AsyncGenerator<Finding> {
  const command = [
    "dist/bench/command/main.js",
    "bench",
    fileURLToPath(new URL("twins.js", import.meta.url)),
    "--only",
  ];
  const runners = {
    compare: async (comparison: Comparison<number[]>) => String(await compare(comparison)),
    "the command": ({ name }: Comparison<number[]>) =>
      String(execFileSync(process.execPath, [...command, name!], { stdio: "pipe" })),
  };
  for (const [runner, run] of Object.entries(runners)) {
    let same = 0;
    for (let left = 20; left > 0; left--) if ((await run(twins[0])).includes("same")) same++;
    yield [`${runner}: one function, entered twice`, `"same" in ${same} of 20`];
    for (const comparison of twins.slice(1)) {
      const ratios = [];
      for (let left = 5; left > 0; left--) ratios.push(Number(/([\d.]+)×/.exec(await run(comparison))?.[1] ?? 1));
      yield [`${runner}: three times the work, ${comparison.name!.split(" ")[1]}`, `${range(ratios)} in 5 runs`];
    }
  }
}

function spin(seed: number, rounds: number): number {
  for (let left = rounds; left > 0; left--) seed = (Math.imul(seed, 31) + 7) | 0;
  return seed;
}

const nsOf = async (ways: Comparison<number>["ways"], size: number) =>
  (await compare({ input: itself, ways, sizes: [size], equal: () => true })).rows.map(
    ({ ns }: Report["rows"][0]) => ns,
  );

async function* ofProfile(): AsyncGenerator<Finding> {
  const list = numbers(1_000_000);
  const sum = () =>
    from(list)
      .lazy()
      .map((n) => n & 7)
      .sum();
  const [before, perRound] = await nsOf({ sum, spin: (size) => spin(1, size) }, list.length);
  const chain = (costs: number[]) => {
    const [a, b, c] = costs.map((ns) => Math.round(ns / perRound));
    return from(list)
      .lazy()
      .map((n) => spin(n, a))
      .select((n) => spin(n, b) !== 0.5)
      .count((n) => spin(n, c) !== 0.5);
  };
  for (const costs of [
    [100, 0, 0],
    [0, 100, 0],
    [0, 0, 100],
    [100, 300, 100],
    [1000, 0, 250],
  ]) {
    const { steps } = profile(() => chain(costs)).chains[0];
    const shares = steps.map(({ ms }) => (100 * ms) / sumBy(steps, (step) => step.ms));
    const errors = [0, ...costs].map((ns, at) => Math.abs(shares[at] - (100 * ns) / sumBy(costs, (ns) => ns)));
    yield [
      `profile: steps of ${costs.join(", ")} ns`,
      `${shares.slice(1).map(Math.round).join(", ")}%; off by ${Math.round(Math.max(...errors))} points`,
    ];
  }
  const { steps } = profile(() =>
    from(list)
      .lazy()
      .map((n) => [n % 1000, n % 7])
      .uniq()
      .count(),
  ).chains[0];
  yield ["profile: the costliest step, with uniq on tuples", maxBy(steps, ({ ms }) => ms)!.name];

  const start = performance.now();
  profile(sum);
  yield [
    "profile: a cheap chain of two steps, under it",
    `${(((performance.now() - start) * 1e6) / list.length).toFixed(0)} ns an element`,
  ];
  const [after] = await nsOf({ sum }, list.length);
  yield ["profile: the same, before and after any profile", `${before.toFixed(1)} and ${after.toFixed(1)} ns`];

  const heldAt = (size: number) => {
    const live = () => (gc!(), process.memoryUsage().heapUsed);
    const base = live();
    const inner = (n: number) =>
      from([n])
        .lazy()
        .map((n) => (n === size - 1 ? live() - base : 0));
    return (profile(() => from(counting(size)).lazy().flatMap(inner).sum()).result / 1000).toFixed(0);
  };
  yield ["profile: held over 20,000 and 200,000 inner chains", `${heldAt(20_000)} and ${heldAt(200_000)} kB`];
}

async function* ofProgress(): AsyncGenerator<Finding> {
  const draws: number[] = [];
  const output = { isTTY: true, write: () => draws.push(performance.now()) };
  const list = numbers(1_000_000);
  const pairs: Record<string, Comparison<number>["ways"]> = {
    "an array": { bare: () => from(list).lazy().sum(), shown: () => progress(list, { output }).sum() },
    "a generator": {
      bare: (size) => from(counting(size)).lazy().sum(),
      shown: (size) => progress(counting(size), { output }).sum(),
    },
    "an async generator": {
      bare: (size) => AsyncEnumerator.from(countingAsync(size)).lazy().sum(),
      shown: (size) => progress(countingAsync(size), { output }).sum(),
    },
  };
  for (const [source, ways] of Object.entries(pairs)) {
    const [bare, shown] = await nsOf(ways, source.includes("async") ? 50_000 : list.length);
    yield [`progress: added over ${source}`, `${(shown - bare).toFixed(1)} ns, to ${bare.toFixed(1)}`];
  }
  draws.length = 0;
  const sleeper = new Int32Array(new SharedArrayBuffer(4));
  progress(counting(5_000_100), { output }).each((n) => n >= 5_000_000 && Atomics.wait(sleeper, 0, 0, 20));
  const gaps = draws.slice(1).map((time, at) => time - draws[at]);
  yield ["progress: longest wait, as a fast loop slows to 20 ms", `${Math.max(...gaps).toFixed(0)} ms`];
}

const words = process.argv.slice(2);
const findings: Finding[] = [];
for (const [name, find] of Object.entries({ compare: ofCompare, progress: ofProgress, profile: ofProfile })) {
  if (!words.length || words.includes(name)) for await (const finding of find()) findings.push(finding);
}
console.log(table(["what", "found"], findings));
