import { type Callback, checkBlock, refuse } from "../core/check.js";
import { idleReader, type Reader, readKey } from "../core/reader.js";
import { show } from "../core/show.js";
import { Combination } from "../run/combination.js";
import type { Flow } from "../run/flow.js";
import type { Sink, Stage, Step } from "../run/stage.js";
import { MapEach } from "./map.js";

// The static `unfold`. Its source gives the latest state, and its first stage makes the next.

interface Unfolding {
  readonly block: Callback;
  state: unknown;
}

class NextState implements Stage<unknown> {
  constructor(
    private readonly out: Sink<unknown>,
    private readonly step: Step,
    private readonly unfolding: Unfolding,
  ) {}

  push(state: unknown): boolean {
    return this.accept(state, this.ask(state));
  }

  ask(state: unknown): unknown {
    const { block } = this.unfolding;
    return block(state);
  }

  accept(_: unknown, pair: unknown): boolean {
    if (pair === undefined) return this.step.stop();
    if (!Array.isArray(pair) || pair.length !== 2)
      refuse("unfold", "[value, nextState] from the block, or undefined to end", pair);
    this.unfolding.state = readKey(pair, 1);
    return this.out.push(readKey(pair, 0));
  }
}

export class Unfold extends Combination {
  private readonly block: Callback;

  constructor(
    private readonly seed: unknown,
    block: unknown,
  ) {
    super("unfold", []);
    this.block = checkBlock("unfold", block);
  }

  override plan({ pipeline }: Flow): Reader {
    const { call } = this;
    const unfolding: Unfolding = { block: this.block, state: this.seed };
    pipeline.fixedArity ??= 1;
    // With no block each value is its own answer, so the async driver waits for one that is a promise.
    pipeline.prepend(MapEach, call, undefined);
    pipeline.prepend(NextState, call, unfolding);
    return idleReader(() => unfolding.state);
  }

  override describe(): string {
    return `unfold(${show(this.seed)}, ${show(this.block)})`;
  }
}
