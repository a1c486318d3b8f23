import { GCProfiler, getHeapStatistics } from "node:v8";
import { digest } from "./digest.js";

/** @typedef {{ run: import("./contenders.js").Run, make: import("./sources.js").Make, size: number }} Work */

const SAMPLE_NS = 5e6;
/** A warm-up ends once nothing has changed for this long, or else at the limit. */
const STEADY_MS = 30;
const WARM_UP_MS = 400;

/** Every result is stored here, so that the optimiser must make it. @type {unknown} */
let latest;

/** @type {(work: Work, runs: number) => void} */
function repeat({ run, make, size }, runs) {
  const { source } = make;
  for (let left = runs; left > 0; left--) latest = run(source ?? make(), size, make);
}

/** @type {(work: Work, runs: number) => Promise<void>} */
async function repeatAsync({ run, make, size }, runs) {
  for (let left = runs; left > 0; left--) latest = await run(make(), size, make);
}

// Once `repeat` has called several functions, V8 inlines no job into it, and so can hoist none of a job's work.
for (const run of [() => 1, () => 2, () => 3]) repeat({ run, make: () => run, size: 0 }, 5000);

/**
 * Whether V8 was still at work during a sample: optimising on another thread, or growing a young generation that shrank
 * while the process waited its turn. A long run may need fresh memory every time, and that is its own cost.
 * @type {(before: NodeJS.ResourceUsage, ms: number, nsPerRun: number) => boolean}
 */
function isSettling(before, ms, nsPerRun) {
  const after = process.resourceUsage();
  const cpuMs = (after.userCPUTime + after.systemCPUTime - before.userCPUTime - before.systemCPUTime) / 1000;
  const freshPages = after.minorPageFault - before.minorPageFault;
  return cpuMs > 1.5 * ms || (nsPerRun < SAMPLE_NS / 10 && freshPages > 32);
}

/** Times one piece of work in short samples. */
export class Timer {
  #work;
  /** @type {typeof repeat | typeof repeatAsync} */
  #repeat = repeat;
  #runs = 1;

  /** @param {Work} work */
  constructor(work) {
    this.#work = work;
  }

  /** Runs the work until it stops getting faster, and gives the digest of its first result. */
  async warmUp() {
    const { run, make, size } = this.#work;
    const start = performance.now();
    const first = run(make(), size, make);
    if (first instanceof Promise) this.#repeat = repeatAsync;
    const result = await first;
    let best = Infinity;
    for (let changed = start, now = performance.now(); now - changed < STEADY_MS && now - start < WARM_UP_MS;) {
      const [before, usage] = [now, process.resourceUsage()];
      const ns = await this.sample();
      now = performance.now();
      const isChanging = ns < 0.9 * best || isSettling(usage, now - before, ns);
      if (ns < SAMPLE_NS && isChanging) changed = now;
      best = Math.min(best, ns);
    }
    return digest(result);
  }

  /** Nanoseconds for one run. */
  async sample() {
    const start = performance.now();
    const pending = this.#repeat(this.#work, this.#runs);
    if (pending) await pending;
    const ns = ((performance.now() - start) * 1e6) / this.#runs;
    this.#runs = Math.min(10 * this.#runs, Math.ceil(SAMPLE_NS / ns));
    return ns;
  }

  /** The digest of a last result, and the bytes of one run: what the heap grew by, plus what was collected meanwhile. */
  async finish() {
    const profiler = new GCProfiler();
    profiler.start();
    const before = getHeapStatistics().used_heap_size;
    await this.#repeat(this.#work, this.#runs);
    let bytes = getHeapStatistics().used_heap_size - before;
    for (const { beforeGC, afterGC } of profiler.stop().statistics) {
      bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
    }
    return { result: digest(latest), bytes: Math.max(0, bytes / this.#runs) };
  }
}
