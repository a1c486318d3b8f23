// Lines from a stream, steps of the user's own, and sources that are read at once.
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { setImmediate as turn } from "node:timers/promises";
import { Enumerator } from "enumerant";
import { AsyncEnumerator, asyncLines } from "enumerant/async";
import split2 from "split2";
import { type Growth, type Probe, probedAsync } from "./support/growth.js";
import { counting, countingAsync, itself, logFile } from "./support/inputs.js";
import { mixAsync } from "./support/mix.js";
import { OURS, row } from "./support/row.js";

const { from } = AsyncEnumerator;
const overGenerator = { input: itself, sizes: [10_000], warmUp: mixAsync };

async function lengthOf(lines: AsyncIterable<string>): Promise<number> {
  let length = 0;
  for await (const line of lines) length += line.length;
  return length;
}

async function sumOf(numbers: AsyncIterable<number>): Promise<number> {
  let sum = 0;
  for await (const n of numbers) sum += n;
  return sum;
}

function* runningTotals(numbers: Iterable<number>) {
  let total = 0;
  for (const n of numbers) yield (total = (total + n) % 1000);
}

async function* runningTotalsAsync(numbers: AsyncIterable<number>) {
  let total = 0;
  for await (const n of numbers) yield (total = (total + n) % 1000);
}

export default [
  // A million lines are 100 MB.
  row("asyncLines", {
    input: (size) => logFile(size),
    sizes: [1_000_000],
    warmUp: mixAsync,
    ways: {
      "readline, for await": (path) =>
        lengthOf(createInterface({ input: createReadStream(path), crlfDelay: Infinity })),
      [OURS]: (path) => lengthOf(asyncLines(createReadStream(path))),
      [`${OURS}, by a method`]: (path) => asyncLines(createReadStream(path)).sum((line) => line.length),
      "split2, for await": (path) => lengthOf(createReadStream(path).pipe(split2())),
      "split2, by events": (path) =>
        new Promise((resolve) => {
          let length = 0;
          createReadStream(path)
            .pipe(split2())
            .on("data", (line: string) => (length += line.length))
            .on("end", () => resolve(length));
        }),
    },
  }),
  row("through", {
    input: itself,
    ways: {
      "stacked by hand": (size) => Enumerator.from(runningTotals(Enumerator.from(counting(size)))).sum(),
      [OURS]: (size) => Enumerator.from(counting(size)).through(runningTotals).sum(),
      "bare generators"(size) {
        let sum = 0;
        for (const n of runningTotals(counting(size))) sum += n;
        return sum;
      },
    },
  }),
  row("async through", {
    ...overGenerator,
    ways: {
      "stacked by hand": (size) => from(runningTotalsAsync(from(countingAsync(size)))).sum(),
      [OURS]: (size) => from(countingAsync(size)).through(runningTotalsAsync).sum(),
      "bare generators": (size) => sumOf(runningTotalsAsync(countingAsync(size))),
    },
  }),
  row("flatMapConcurrent", {
    ...overGenerator,
    ways: {
      "Readable.flatMap": (size) =>
        sumOf(Readable.from(countingAsync(size / 10)).flatMap(() => countingAsync(10), { concurrency: 8 })),
      [OURS]: (size) =>
        sumOf(
          from(countingAsync(size / 10))
            .lazy()
            .flatMapConcurrent(8, () => countingAsync(10)),
        ),
    },
  }),
];

/** Counts the values, far more slowly than they could come, and calls `probe` halfway. */
async function countSlowly(values: AsyncIterable<unknown>, size: number, probe: Probe): Promise<number> {
  let count = 0;
  for await (const _ of values) {
    if (++count % 10 === 0) await turn();
    if (count === size / 2) probe();
  }
  return count;
}

const tuples = (size: number) => probedAsync(size, () => {}).lazy();

/** One line of `size` characters, in chunks of 100. */
function oneLine(separator: string | undefined): Growth {
  return {
    size: 2_000_000,
    async run(size, probe) {
      const chunks = Enumerator.range(0, size / 100)
        .lazy()
        .map(() => Buffer.alloc(100, "x"));
      const line = await asyncLines(chunks, { separator }).first();
      probe();
      return line!.length;
    },
  };
}

export const growth: Record<string, Growth> = {
  asyncLines: {
    prepare: (size) => logFile(size),
    run: (size, probe) =>
      asyncLines(createReadStream(logFile(size))).count((_, at) => (at === size / 2 && probe(), true)),
  },
  "asyncLines, slow consumer": {
    prepare: (size) => logFile(size),
    run: (size, probe) => countSlowly(asyncLines(createReadStream(logFile(size))), size, probe),
  },
  "through, rescue, timeout and prefetch, slow consumer": {
    size: 20_000,
    run: (size, probe) =>
      countSlowly(
        tuples(size)
          .map(([n]) => n)
          .through(runningTotalsAsync)
          .rescue(() => [])
          .timeout(60_000)
          .prefetch(100),
        size,
        probe,
      ),
  },
  "flatMapConcurrent, slow consumer": {
    size: 20_000,
    run: (size, probe) =>
      countSlowly(
        tuples(size / 4).flatMapConcurrent({ limit: 8, ahead: 100 }, (tuple) => tuple),
        size,
        probe,
      ),
  },

  // These must hold their line. Their time is for one character.
  "asyncLines, one long line": oneLine(undefined),
  "asyncLines, one long line with a separator": oneLine("\r\n\r\n"),
};
