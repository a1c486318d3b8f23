import { closeQuietly } from "../../core/reader.js";
import { fittedLine, plainLine, type Standing } from "./line.js";

/** Where progress is shown. Node's `process.stderr` is one, and so is any writable stream. */
export interface ProgressOutput {
  write(text: string): unknown;
  isTTY?: boolean | undefined;
  columns?: number | undefined;
}

const TERMINAL_MS = 100;
const PLAIN_MS = 10_000;
/** The clock costs 50 ns, so a fast loop skips it. It skips few, since the next element may be a slow one. */
const FAST_STRIDE = 16;
const FAST_MS = 0.1;
/** The rate forgets the past over about this long, so that the time left follows a change of pace. */
const MEMORY_MS = 2000;

/** Those that have yet to write their last line, which `process.exit` would deny them. */
const running = new Set<Meter>();

function closeRunning(): void {
  for (const meter of running) closeQuietly(meter);
}

/** Counts the elements of one run, and shows how it stands. It sets no timer, which a synchronous loop would starve. */
export class Meter {
  private count = 0;
  private nextLook = 1;
  private readonly startedAt = performance.now();
  private lookedAt = this.startedAt;
  private shownAt = this.startedAt;
  private shownCount = 0;
  private recentCount = 0;
  private recentMs = 0;
  private isOver = false;

  constructor(
    private readonly output: ProgressOutput,
    private readonly label: string,
    private readonly total: number | undefined,
  ) {
    if (output.isTTY) this.show({ perSecond: 0 });
    if (running.add(this).size === 1) process.on("exit", closeRunning);
  }

  tick(): void {
    if (++this.count === this.nextLook) this.look();
  }

  private look(): void {
    const now = performance.now();
    this.nextLook += now - this.lookedAt < FAST_MS ? FAST_STRIDE : 1;
    this.lookedAt = now;
    const ms = now - this.shownAt;
    if (this.isOver || ms < (this.output.isTTY ? TERMINAL_MS : PLAIN_MS)) return;
    const kept = Math.exp(-ms / MEMORY_MS);
    this.recentCount = kept * this.recentCount + this.count - this.shownCount;
    this.recentMs = kept * this.recentMs + ms;
    this.shownAt = now;
    this.shownCount = this.count;
    this.show({ perSecond: (1000 * this.recentCount) / this.recentMs });
  }

  /** Writes the last line. */
  close(): void {
    if (this.isOver) return;
    this.isOver = true;
    running.delete(this);
    if (!running.size) process.off("exit", closeRunning);
    const seconds = (performance.now() - this.startedAt) / 1000;
    this.show({ perSecond: this.count / seconds, seconds });
  }

  private show(pace: Pick<Standing, "perSecond" | "seconds">): void {
    const { output, label, count, total } = this;
    const standing = { label, count, total, ...pace };
    if (!output.isTTY) return void output.write(`${plainLine(standing)}\n`);
    // Some terminals wrap as soon as their last column is written.
    const line = fittedLine(standing, (output.columns || 80) - 1);
    output.write(`\r${line}\x1b[K${this.isOver ? "\n" : ""}`);
  }
}
