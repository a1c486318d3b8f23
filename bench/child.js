import { GCProfiler, getHeapStatistics } from "node:v8";
import { measure } from "mitata";
import { mix } from "./mix.js";
import { contenders, jobOf, jobs, load } from "./plan.js";
import { sources } from "./sources.js";

// Measures one contender at one job, in a process of its own, and prints the figures as JSON.

const WARM_UP_MS = 100;
const MEASURE_MS = 150;

const { name, group } = JSON.parse(process.argv[2]);
if (contenders[name].configure) (await import("enumerant")).configure(contenders[name].configure);
const module = await load(name);
const job = jobOf(name, module, group.job, group.source);
if (group.process === "mixed") await mix(name, group);

async function repeat(run, milliseconds) {
  let runs = 0;
  for (const end = performance.now() + milliseconds; performance.now() < end; runs++) {
    const pending = run();
    if (pending) await pending;
  }
  return runs;
}

/** What the heap grew by, plus what the collector took away meanwhile. */
async function bytesPerRun(run, nanoseconds) {
  const runs = Math.ceil(2e7 / nanoseconds);
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  for (let left = runs; left > 0; left--) {
    const pending = run();
    if (pending) await pending;
  }
  let bytes = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return Math.max(0, bytes / runs);
}

const figures = [];
for (const size of group.sizes) {
  const make = sources[group.source](size, jobs[group.job].element, module);
  const first = job(make(), size, make);
  const result = await first;
  const check = (again) => {
    if (again !== result) throw new Error(`${name} gave ${result} and then ${again}`);
  };
  const run =
    first instanceof Promise ? () => job(make(), size, make).then(check) : () => check(job(make(), size, make));
  await repeat(run, WARM_UP_MS);
  const { p25, p50, p75 } = await measure(run, {
    min_cpu_time: MEASURE_MS * 1e6,
    min_samples: 4,
    batch_samples: 128,
    gc: false,
  });
  // Noise only ever adds time, so the lower quartile is steadier than the median.
  figures.push({
    size,
    result,
    ns: p25 / size,
    spread: (p75 - p25) / p50,
    bytes: (await bytesPerRun(run, p50)) / size,
  });
}
process.stdout.write(JSON.stringify(figures), () => process.exit());
