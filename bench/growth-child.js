import { setTimeout } from "node:timers/promises";
import { cases } from "./growth.js";

// Measures one case of growth.js in a process of its own, and prints the figures as JSON.

const WARM_UP_SIZE = 100_000;

const name = process.argv[2];
const { run, prepare, expected = (size) => size, sizes = [100_000, 1_000_000] } = cases[name];

function liveBytes() {
  // The second collection waits until the first has freed its buffers.
  for (let left = 2; left > 0; left--) globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

await run(WARM_UP_SIZE, () => {}, prepare?.(WARM_UP_SIZE));
const figures = [];
for (const size of sizes) {
  const prepared = prepare?.(size);
  // While V8 optimises a closure in the background it holds that run's data, which would swell the baseline.
  await setTimeout(200);
  const before = liveBytes();
  /** @type {number | undefined} */
  let held;
  let start = performance.now();
  const probe = () => {
    const paused = performance.now();
    held = liveBytes() - before;
    start += performance.now() - paused;
  };
  const result = await run(size, probe, prepared);
  const ns = ((performance.now() - start) * 1e6) / size;
  if (result !== expected(size)) throw new Error(`${name} gave ${result}, not ${expected(size)}`);
  if (held === undefined) throw new Error(`${name} never called its probe`);
  figures.push({ size, ns, held });
}
console.log(JSON.stringify(figures));
