// Measures one growth job in a process of its own, and prints the figures as JSON.
import { setTimeout } from "node:timers/promises";
import type { Growth } from "./growth.js";

export interface GrowthFigures {
  size: number;
  /** For one element. */
  ns: number;
  /** In bytes. */
  held: number;
}

const [url, name] = process.argv.slice(2);
const { run, prepare, size: least = 100_000, expected = (size) => size }: Growth = (await import(url)).growth[name];

function liveBytes(): number {
  // The second collection waits until the first has freed its buffers.
  for (let left = 2; left > 0; left--) gc!();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

async function measure(size: number): Promise<GrowthFigures> {
  prepare?.(size);
  // While V8 optimises a closure in the background it holds that run's data, which would swell the baseline.
  await setTimeout(100);
  const before = liveBytes();
  let held: number | undefined;
  let start = performance.now();
  const result = await run(size, () => {
    const paused = performance.now();
    held = liveBytes() - before;
    start += performance.now() - paused;
  });
  const ns = ((performance.now() - start) * 1e6) / size;
  if (result !== expected(size)) throw new Error(`${name} gave ${result}, not ${expected(size)}`);
  if (held === undefined) throw new Error(`${name} never called its probe`);
  return { size, ns, held };
}

// The first run only warms up.
await measure(least);
console.log(JSON.stringify([await measure(least), await measure(10 * least)]));
