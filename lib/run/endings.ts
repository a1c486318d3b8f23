import type { Block } from "../signatures/form.js";
import { ANY_LIST, GROWING_LIST, type Store } from "../values/stores.js";
import { ask, type Sink, type Stage, type Step } from "./stage.js";

// The stages that the engine puts beside a method's own.

/** V8 makes a longer array a slow one. */
const MOST_RESERVED = 33_554_432;

/** Gathers the values in an array. That starts at its full length where the call can tell, which spares it growing. */
export class Collect<T> implements Stage<T> {
  protected readonly items: T[];
  protected count = 0;
  private readonly store: Store;

  constructor(
    _out: Sink<never>,
    protected readonly step: Step,
    likelyLength: number,
  ) {
    this.items = likelyLength > 0 && likelyLength <= MOST_RESERVED ? new Array<T>(likelyLength) : [];
    this.store = this.items.length > 0 ? ANY_LIST : GROWING_LIST;
  }

  push(value: T): boolean {
    this.step.hold(this.count + 1, this.store);
    this.items[this.count++] = value;
    return true;
  }

  result(): unknown {
    const { items, count } = this;
    // The source may have shrunk during the run.
    if (items.length !== count) items.length = count;
    return items;
  }
}

/** Hands each value to the block. */
export class Visit<T> implements Stage<T> {
  constructor(
    _out: Sink<never>,
    private readonly step: Step<Block<T>>,
  ) {}

  push(value: T): boolean {
    ask(this.step, value);
    return true;
  }

  accept(): boolean {
    return true;
  }

  result(): unknown {
    return this.step.call.returns?.[0];
  }
}

/** Changes nothing. */
export class PassOn<T> implements Stage<T> {
  readonly isOrderFree = true;

  constructor(private readonly out: Sink<T>) {}

  push(value: T): boolean {
    return this.out.push(value);
  }
}

/** Ends a run that lies inside another, and hands its values to that one's stages. */
export class Relay<T> implements Stage<T> {
  constructor(
    _out: Sink<never>,
    private readonly step: Step,
    private readonly sink: Sink<T>,
  ) {}

  push(value: T): boolean {
    return this.sink.push(value) || this.step.stop();
  }
}
