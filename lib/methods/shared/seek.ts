import type { Call } from "../../run/call.js";
import type { Method } from "../../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../../run/stage.js";
import type { Block } from "../../signatures/form.js";

/** Makes the result from the place of the value that was found, or from -1. */
type Conclude<T> = (place: number, value: T | undefined, call: Call) => unknown;

/** Stops at the first value whose answer is truthy. */
class SeekMatch<T> implements Stage<T> {
  private place = -1;
  private found: T | undefined = undefined;

  constructor(
    _out: Sink<never>,
    private readonly step: Step<Block<T>>,
    private readonly conclude: Conclude<T>,
  ) {}

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(value: T, answer: unknown): boolean {
    return answer ? this.stopAt(value) : true;
  }

  protected stopAt(value: T): false {
    const { step } = this;
    this.place = step.index - step.call.firstIndex - 1;
    this.found = value;
    return step.stop();
  }

  result(): unknown {
    return this.conclude(this.place, this.found, this.step.call);
  }
}

class SeekMismatch<T> extends SeekMatch<T> implements Stage<T> {
  override accept(value: T, answer: unknown): boolean {
    return answer ? true : this.stopAt(value);
  }
}

export function seekingMatch(conclude: Conclude<unknown>): Method["wire"] {
  return (wiring, call) => wiring.prepend(SeekMatch, call, conclude);
}

export function seekingMismatch(conclude: Conclude<unknown>): Method["wire"] {
  return (wiring, call) => wiring.prepend(SeekMismatch, call, conclude);
}
