import { fault } from "../../core/check.js";

export type Way = (input: unknown) => unknown;

const SAMPLE_MS = 5;
/** A warm-up ends once the work has not got faster for this long, and for two samples. */
const STEADY_MS = 40;
/** So many runs cannot take no time. */
const MOST_UNSEEN_RUNS = 1e7;

function repeat(way: Way, input: unknown, runs: number): unknown {
  let answer: unknown;
  for (let left = runs; left > 0; left--) answer = way(input);
  return answer;
}

async function repeatAsync(way: Way, input: unknown, runs: number): Promise<unknown> {
  let answer: unknown;
  for (let left = runs; left > 0; left--) answer = await way(input);
  return answer;
}

/** Once `repeat` has called several functions, V8 inlines no way into it, and so can hoist none of a way's work. */
export function keepWaysOutOfLine(): void {
  for (const way of [() => 1, () => 2, () => 3]) repeat(way, undefined, 5000);
}

export interface Sample {
  ms: number;
  runs: number;
}

/** Times one way on one input, in short samples. */
export class Timer {
  /** That of the latest run. */
  answer: unknown;
  private runs = 1;

  constructor(
    private readonly way: Way,
    private readonly input: unknown,
    private readonly isAsync: boolean,
    private readonly timeMs: number,
  ) {}

  async warmUp(signal: AbortSignal | undefined): Promise<void> {
    const steadyMs = Math.min(STEADY_MS, this.timeMs);
    let best = Infinity;
    let steady = { ms: 0, samples: 0 };
    for (let spent = 0; (steady.ms < steadyMs || steady.samples < 2) && spent < 4 * this.timeMs;) {
      signal?.throwIfAborted();
      const { ms, runs } = await this.sample();
      steady = ms / runs < 0.9 * best ? { ms: 0, samples: 0 } : { ms: steady.ms + ms, samples: steady.samples + 1 };
      best = Math.min(best, ms / runs);
      spent += ms;
    }
  }

  async sample(): Promise<Sample> {
    const { way, input } = this;
    const wantedMs = Math.min(SAMPLE_MS, this.timeMs / 10);
    // A browser's clock is coarse, and may not see a short sample at all.
    for (let { runs } = this; runs <= MOST_UNSEEN_RUNS; runs *= 10) {
      const start = performance.now();
      this.answer = this.isAsync ? await repeatAsync(way, input, runs) : repeat(way, input, runs);
      const ms = performance.now() - start;
      if (ms <= 0) continue;
      this.runs = Math.min(10 * runs, MOST_UNSEEN_RUNS, Math.ceil((runs * wantedMs) / ms));
      return { ms, runs };
    }
    throw fault(Error, "performance.now() stands still; switch off fake timers to measure");
  }
}
