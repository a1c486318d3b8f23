import type { Sink, Stage, Step } from "../../run/stage.js";

/** Gathers values into runs. A subclass says where to cut. */
export abstract class Runs<T, B> implements Stage<T> {
  /** A run gathers in one buffer, and leaves as a copy of just its length. */
  private readonly buffer: T[] = [];
  private length = 0;

  constructor(
    private readonly out: Sink<T[]>,
    protected readonly step: Step<B>,
  ) {}

  abstract push(value: T): boolean;

  protected get last(): T {
    return this.buffer[this.length - 1];
  }

  protected get isEmpty(): boolean {
    return this.length === 0;
  }

  protected add(value: T): true {
    this.buffer[this.length] = value;
    this.step.hold(++this.length);
    return true;
  }

  private takeRun(): T[] {
    const run = this.buffer.slice(0, this.length);
    this.length = 0;
    return run;
  }

  /** Passes on the run so far, and starts another with this value. */
  protected startWith(value: T): boolean {
    if (this.isEmpty) return this.add(value);
    const run = this.takeRun();
    this.add(value);
    return this.out.push(run);
  }

  flush(): boolean {
    return this.isEmpty || this.out.push(this.takeRun());
  }
}
