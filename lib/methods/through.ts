import { checkBlock, fault } from "../core/check.js";
import { asLateSource } from "../core/late-source.js";
import { OneShotError, setOneShot, spend } from "../core/one-shot.js";
import type { Reader } from "../core/reader.js";
import { PUSHES, Recipe, RECIPE, RUNS_AHEAD } from "../core/recipe.js";
import { claim } from "../core/reuse.js";
import { checkNoSurplus } from "../run/checks.js";
import { Flow } from "../run/flow.js";
import type { MethodMaker } from "../run/install.js";
import { nest } from "../run/nesting.js";
import type { Runtime } from "../run/runtime.js";
import type { Guard, Upstream } from "../run/upstream.js";
import type { ElementIn, EnumeratorOf, Form, LazyChain, ResultIn, SourceOf } from "../signatures/form.js";
import { describePart } from "../values/show.js";
import { eagerOver, lazyOver } from "./shared/lazy-chain.js";

/** A user's stage, and the pass that it reads, take this much more stack than a step of ours. */
const LEVELS = 3;

/** One run's `input`. */
export class Input extends Recipe implements Guard {
  private endsQuietly = false;

  constructor(
    private readonly upstream: Upstream,
    private readonly flow: Flow,
    flags: number,
  ) {
    super();
    this.flags = flags;
    setOneShot(this, true);
    upstream.guard = this;
  }

  /** An async pass that is under way ends with the run. It may be a stream's, with nobody left to hear an error. */
  onClose(): void {
    this.endsQuietly = this.flow.scope !== undefined && !!this.passes;
  }

  onLatePull(): void {
    if (!this.endsQuietly) throw fault(OneShotError, `${this.describe()}, which must be read before its run closes,`);
  }

  override open(scope?: object): Reader {
    spend(this);
    this.flow.shareSignals(scope);
    return this.upstream;
  }

  override close(reason?: unknown): unknown {
    return this.upstream.close(reason);
  }

  describe(): string {
    return "the input of through()";
  }
}

class Through extends Recipe {
  readonly name = "through";

  constructor(
    readonly source: Recipe,
    private readonly runtime: Runtime,
    private readonly stage: (input: Recipe) => unknown,
  ) {
    super();
    nest("through", this, source, LEVELS);
    // The stage pulls its input, and is itself what a feed goes to.
    this.flags &= ~(PUSHES | RUNS_AHEAD);
  }

  override open(): Reader {
    return new Flow(false, this.depth).start(this);
  }

  override plan(flow: Flow): Recipe {
    const upstream = this.runtime.upstream(this.source, flow.scope);
    // So the source is let go of whatever the stage does, or is stuck in.
    flow.ownInput(upstream, this);
    const output = this.stage(new Input(upstream, flow, this.source.flags & RUNS_AHEAD));
    claim(output, this);
    return asLateSource(this.runtime.toRecipe("through: the result of the stage", output), output);
  }

  override parts(): Recipe[] {
    return [this.source];
  }

  describe(depth: number): string {
    return `${describePart(this.source, depth)}:through`;
  }
}

export const through: MethodMaker = (owner) =>
  function (...args) {
    checkNoSurplus("through", "only a stage (for another, call through again)", args, 1);
    const stage = checkBlock("through", args[0]);
    const recipe = new Through(this[RECIPE], owner.runtime, (input) => stage(eagerOver(input, this, owner)));
    return lazyOver(recipe, this, owner);
  };

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Adds a lazy step of your own, which may keep state, look ahead and flush at the end. For each run, `stage` gets a
     * one-shot enumerator of the values so far, and returns anything that `from` takes; usually it is a generator
     * function. `input` is closed on every way out. It holds what the stage does.
     * @example
     * function* changes(input: Enumerator<number>) {
     *   while (input.hasNext(1)) yield -input.next() + input.peek();
     * }
     * Enumerator.from([1, 4, 9]).through(changes).toArray(); // => [3, 5]
     * @group Transforming
     */
    through<S extends SourceOf<F>>(
      stage: (input: EnumeratorOf<F, T, R>) => S,
    ): LazyChain<F, ElementIn<F, S>, ResultIn<S>>;
  }
}
