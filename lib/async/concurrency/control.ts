import { abortOwn } from "../support/own-abort.js";
import { Queue } from "../support/queue.js";

/** A signal serves any number of blocks, so it remembers only its latest tries. */
const MOST_BRANCHES = 64;

const controls = new WeakMap<AbortSignal, Control>();

/** What stands behind a block's signal. */
export class Control {
  readonly #controller = new AbortController();
  readonly signal: AbortSignal = this.#controller.signal;
  readonly #branches = new Queue<Control>();
  /** The run is draining, and has no use for the block's result. */
  isHalted = false;
  readonly onHalt = new Set<() => void>();

  constructor() {
    controls.set(this.signal, this);
  }

  /** None for a signal of the user's own. */
  static of(signal: AbortSignal | undefined): Control | undefined {
    return signal && controls.get(signal);
  }

  /** A control for one try. It aborts with this one even after the try, whose result may still be open. */
  branch(): Control {
    const branch = new Control();
    branch.isHalted = this.isHalted;
    if (this.#branches.size === MOST_BRANCHES) this.#branches.shift();
    this.#branches.push(branch);
    return branch;
  }

  /** Aborts nothing, but no further try is to start. */
  halt(): void {
    this.isHalted = true;
    for (const listener of this.onHalt) listener();
    for (const branch of this.#branches) branch.halt();
  }

  abort(reason: unknown): void {
    abortOwn(this.#controller, reason);
    for (const branch of this.#branches.drain()) branch.abort(this.signal.reason);
  }
}
