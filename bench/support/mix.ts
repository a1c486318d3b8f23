// A real program has used its library elsewhere, so the library's shared code has met other blocks and other arrays.
/* eslint-disable @typescript-eslint/no-explicit-any -- each library's chains have types of their own */
import { configure, Enumerator, loop } from "enumerant";
import { methodRows } from "../methods/index.js";
import { elsewhere, type MethodRow, type Side } from "../methods/row.js";
import { counting, countingAsync, numbers } from "./inputs.js";
import { isOurs, PLAIN } from "./ways.js";

const [SHORT, LONG] = [10, 200];
const ROUNDS = 12;

/** The same elements in each kind of array that V8 tells apart: with holes or not, for whole numbers, floats or anything. */
function inEveryKind<T>(list: T[]): T[][] {
  const fractions = list.map((n, at) => (typeof n === "number" && at % 2 === 0 ? ((n + 0.5) as T) : n));
  return [fractions, list].flatMap((elements) => {
    // A literal or `new Array` would learn the kind of what it last held.
    const starts: unknown[][] = [Array.of(null), Array.of(null), Array.of(), Array.of()];
    starts[0].length = starts[2].length = list.length;
    return starts.map((start) => Object.assign(start, elements));
  });
}

/** Runs one side of a row of the method table as another call site would, over every kind of array. */
export function runElsewhere({ input }: MethodRow, side: Side, shortRuns: number): void {
  const run = elsewhere(side);
  const short = inEveryKind(input(SHORT));
  for (let left = shortRuns; left > 0; left--) for (const list of short) run(list);
  for (const list of inEveryKind(input(LONG))) run(list);
}

/** A library, under the standard names. */
interface Chain {
  map(block: (value: any) => unknown): Chain;
  filter(block: (value: any) => unknown): Chain;
  take(count: number): Chain;
  reduce(block: (memo: any, value: any) => unknown, initial: unknown): unknown;
}

// prettier-ignore
const PIPELINES: ((chain: Chain) => unknown)[] = [
  (c) => c.map((n) => n + 1).reduce((a, n) => a + n, 0),
  (c) => c.filter((n) => n > 5).reduce((a, n) => Math.max(a, n), 0),
  (c) => c.map((n) => n / 2).filter((n) => n < 50).reduce((a, n) => a - n, 0),
  (c) => c.filter((n) => n % 7 === 0).map((n) => `#${n}`).reduce((a, t) => a + t.length, 0),
  (c) => c.map((n) => ({ n })).map((r) => r.n).reduce((a, n) => a ^ n, 0),
  (c) => c.map((n) => -n).take(150).reduce((a, n) => Math.min(a, n), 0),
  (c) => c.take(120).map((n) => [n]).reduce((a, row) => a + row[0], 0),
  (c) => c.filter((n) => n & 1).filter((n) => n % 5 !== 0).reduce((a) => a + 1, 0),
  (c) => c.filter((n) => n > 20).take(100).reduce((a, n) => (a * 31 + n) | 0, 7),
  (c) => c.map((n) => n.toString(2)).filter((t) => t.endsWith("1")).reduce((a, t) => a + t[0], ""),
  (c) => c.map((n) => n * n).filter((n) => n > 9).map((n) => n % 10).reduce((a, n) => a + n, 1),
  (c) => c.reduce((a, n) => (n > a.most ? { most: n } : a), { most: 0 }),
];

/** For a library of functions. `apply` does one step. */
function chainOf(source: unknown, apply: (name: string, source: any, ...args: any[]) => any): Chain {
  const step = (name: string) => (argument: unknown) => chainOf(apply(name, source, argument), apply);
  const reduce: Chain["reduce"] = (block, initial) => apply("reduce", source, block, initial);
  return { map: step("map"), filter: step("filter"), take: step("take"), reduce };
}

type Start = (source: any) => any;

/** How each library starts a chain, by the name of its way. */
const SYNC: Record<string, () => Promise<Start>> = {
  enumerant: async () => (source) => Enumerator.from(source).lazy(),
  "iterator helpers": async () => (source) => Iterator.from(source),
  iterare: async () => (await import("iterare")).iterate,
  "lazy.js": () =>
    import("lazy.js").then(
      ({ default: Lazy }) =>
        (source) =>
          Lazy(Array.isArray(source) ? source : [...source]),
    ),
  remeda: () =>
    import("remeda").then(
      (R: any) => (source) => chainOf([...source], (name, list, ...args) => R.pipe(list, R[name](...args))),
    ),
  "iter-ops": () => import("iter-ops").then((ops: any) => withOps(ops, ops.pipeSync)),
};
const ASYNC: typeof SYNC = {
  enumerant: () =>
    import("enumerant/async").then(
      ({ AsyncEnumerator }) =>
        (source) =>
          AsyncEnumerator.from(source).lazy(),
    ),
  "iter-ops": () => import("iter-ops").then((ops: any) => withOps(ops, ops.pipeAsync)),
};

function withOps(ops: any, pipe: any): Start {
  return (source) =>
    chainOf(source, (name, source, ...args) => {
      const piped = pipe(source, ops[name](...args));
      return name === "reduce" ? piped.first : piped;
    });
}

/** What else a program does with enumerant. */
// prettier-ignore
const USES: ((make: () => Iterable<number>) => unknown)[] = [
  (make) => { const [a, b] = [Enumerator.from(make()), Enumerator.from(make())]; loop(() => a.peek() + a.next() - b.next()); },
  (make) => { const e = Enumerator.from(make()).lazy().map((n) => `${n}`); while (e.hasNext()) e.next(); },
  (make) => { const e = Enumerator.from(make()).lazy().reject((n) => n < 2); while (e.nextIf((n) => n >= 0)); },
  (make) => [...Enumerator.from(make()).lazy().select((n) => n > 3).map((n) => ({ n }))],
  (make) => [...Enumerator.zip([make(), make()])],
  (make) => Enumerator.zip([make(), Enumerator.range(1).lazy().map((n) => n / 3)]).count(([a, b]) => a < b),
  (make) => Enumerator.from(make()).lazy().flatMap((n) => Enumerator.from([n, 0.5]).lazy().map((m) => -m)).count(),
];

async function mixSync(way: string): Promise<void> {
  const start = await SYNC[isOurs(way) ? "enumerant" : way]?.();
  if (!start) return;
  const makers = [SHORT, LONG].flatMap((size) => [
    ...[...inEveryKind(numbers(size)), new Set(numbers(size))].map((source) => () => source),
    () => counting(size),
    () => (isOurs(way) ? Enumerator.range(0, size) : numbers(size)),
  ]);
  for (let round = 0; round < ROUNDS; round++) {
    for (const make of makers) {
      for (const pipeline of PIPELINES) pipeline(start(make()));
      if (isOurs(way) && round < 2) for (const use of USES) use(make);
    }
  }
  if (!isOurs(way)) return;
  // The version that `--against` names may lack a method.
  const has = (name: string) => name in Enumerator || name in start([]);
  for (const row of methodRows) if (has(row.name.split(",")[0])) runElsewhere(row, row.ours, ROUNDS);
}

/** The `warmUp` of a clean process, which has run nothing else. */
export function setUp(ways: string[]): void {
  if (ways.length === 1 && ways[0] === PLAIN) configure({ compile: false });
}

/** The `warmUp` of a mixed process: a dozen other pipelines over every kind of source, and for us every other method. */
export async function mix(ways: string[]): Promise<void> {
  setUp(ways);
  for (const way of ways) await mixSync(way);
}

export async function mixAsync(ways: string[]): Promise<void> {
  await mix(ways);
  for (const way of ways) {
    const start = await ASYNC[isOurs(way) ? "enumerant" : way]?.();
    if (!start) continue;
    const makers = [() => countingAsync(LONG), () => ({ [Symbol.asyncIterator]: () => countingAsync(LONG) })];
    for (const pipeline of PIPELINES) for (const make of makers) await pipeline(start(make()));
  }
}
