import { setTimeout } from "node:timers/promises";
import { cases } from "./growth.js";

// Measures one case of growth.js in a process of its own, and prints the figures as JSON.

const name = JSON.parse(process.argv[2]);
const [run, expected, sizes = [100_000, 1_000_000]] = cases[name];

function liveHeap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

await run(sizes[0], () => {});
const figures = [];
for (const size of sizes) {
  // While V8 optimises a closure in the background it holds that run's data, which would swell the baseline.
  await setTimeout(200);
  const before = liveHeap();
  let held;
  let start = performance.now();
  const result = await run(size, () => {
    const paused = performance.now();
    held = liveHeap() - before;
    start += performance.now() - paused;
  });
  const ns = ((performance.now() - start) * 1e6) / size;
  if (result !== expected(size) || held === undefined) throw new Error(`${name} gave ${result}, not ${expected(size)}`);
  figures.push({ size, ns, held });
}
console.log(JSON.stringify(figures));
