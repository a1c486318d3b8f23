import { refuseReentry } from "../../core/check.js";
import { Queue } from "../support/queue.js";
import type { Request } from "./request.js";
import { afterTurn } from "../support/event-loop.js";

/**
 * Calls that are answered in order. A cursor has one line for its callers. A block or a predicate that awaits its own
 * cursor would wait there behind itself, so it gets an inner line, which goes first.
 */
export class Line extends Queue<Request> {
  /** Stands for what the first call is waiting on. Work that finds another token here has been overtaken. */
  pause: object | undefined = undefined;
  /** A read from inside has found the end. It is not final, as the block's own value is still to come. */
  hasEnded = false;
  /** Set once the block has settled: lets the run carry on. */
  leave: (() => void) | undefined = undefined;
  isOpen = true;
  readonly depth: number;
  #cancelTurn: (() => void) | undefined;
  #isStuck = false;

  /** `isInRead` says that the position is in the middle of the read that this line holds up. */
  constructor(
    readonly outer: Line | undefined,
    readonly isInRead: boolean,
  ) {
    super();
    this.depth = outer ? outer.depth + 1 : 0;
  }

  /**
   * For a call that cannot be answered from inside. The block may not be waiting for it, and then it is answered after
   * the block. So it is refused only if the block is still at work a turn of the event loop later.
   */
  refuseIfStuck(retry: () => void): void {
    if (this.#isStuck) refuseReentry();
    this.#cancelTurn ??= afterTurn(() => {
      this.#isStuck = true;
      retry();
    });
  }

  /** Moves its calls to the back of another line. */
  moveTo(other: Line): void {
    while (this.size) other.push(this.shift()!);
  }

  close(rest: Line): void {
    this.isOpen = false;
    this.pause = undefined;
    this.#cancelTurn?.();
    this.moveTo(rest);
    this.leave?.();
  }
}
