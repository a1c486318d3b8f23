import { type Comparison, type Plan, planOf } from "./comparison.js";
import { measure } from "./measure.js";
import type { Report } from "./report.js";
import { Runner } from "./runner.js";

async function measureHere(plan: Plan, comparison: Comparison): Promise<Report> {
  const runner = new Runner(comparison);
  await runner.warmUp(plan.ways);
  return measure(plan, {
    runnerOf: () => runner,
    referee: () => Promise.resolve(runner),
    // What would abort the signal, such as a timer, needs the event loop to turn.
    pause: () => comparison.signal && new Promise((resolve) => setTimeout(resolve)),
  });
}

/**
 * Times several ways to do one job, at several sizes, after checking that they agree. The ways warm up until they are
 * steady and then take turns. The report prints as a table, with each way's cost for a call and for an element.
 * @example
 * const report = await compare({
 *   input: (size) => Array.from({ length: size }, (_, n) => n),
 *   ways: {
 *     reduce: (numbers) => numbers.reduce((sum, n) => sum + n, 0),
 *     sum: (numbers) => Enumerator.from(numbers).sum(),
 *   },
 *   sizes: [1000],
 *   timeMs: 10,
 * });
 * report.rows.map(({ way }) => way); // => ["reduce", "sum"]
 * @group Measuring
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in Comparison
export function compare<Input, Answer = any>(comparison: Comparison<Input, Answer>): Promise<Report> {
  return new Promise((resolve, reject) => {
    const plan = planOf(comparison);
    const { signal } = comparison;
    signal?.throwIfAborted();
    // A way may be waiting for something that never comes.
    const abort = (): void => reject(signal!.reason);
    signal?.addEventListener("abort", abort);
    measureHere(plan, comparison as Comparison)
      .finally(() => signal?.removeEventListener("abort", abort))
      .then(resolve, reject);
  });
}
