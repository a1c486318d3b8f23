import type { Callback } from "../core/check.js";
import {
  describePart,
  PUSHES,
  Recipe,
  RECIPE,
  recipeOf,
  RUNS_AHEAD,
  type Size,
  sizeOf,
  withArguments,
} from "../core/recipe.js";
import { showAll } from "../core/show.js";
import { ArraySource, type ToRecipe } from "../core/source.js";
import { type Call, type Operator, sameSize, uniform } from "../operators/operator.js";
import type { Stage } from "../operators/stage.js";
import { awaitingBlock } from "./blockless.js";
import type { Flow } from "./flow.js";

/** The key of the method that makes an enumerator of the receiver's own kind. */
export const DERIVE = Symbol("derive");

/** An enumerator, as the engine sees it. */
export interface Receiver {
  readonly [RECIPE]: Recipe;
  [DERIVE](recipe: Recipe): Receiver;
}

const MOST_DEPTH = 1000;

/** Records that a run of `outer` has a run of `inner` inside it. */
export function nest(method: string, outer: Recipe, inner: Recipe, levels = 1): void {
  outer.traits |= inner.traits;
  outer.depth = Math.max(outer.depth, inner.depth + levels);
  // A callback producer takes twice the stack.
  const most = outer.traits & PUSHES ? MOST_DEPTH / 2 : MOST_DEPTH;
  if (outer.depth > most) {
    throw new RangeError(`${method}: enumerators are nested more than ${most} deep; collect one with toArray() first`);
  }
}

/** A method with its arguments, over the recipe of its receiver. */
export class MethodCall extends Recipe implements Call {
  /** It waits for its block. */
  waits = false;
  /** What a `visits` method returns, boxed; unset where the source's result passes through. */
  returns: [unknown] | undefined = undefined;

  constructor(
    readonly receiver: Receiver,
    readonly source: Recipe,
    readonly name: string,
    readonly operator: Operator,
    public args: unknown[],
    public block: Callback | undefined,
  ) {
    super();
    this.traits = source.traits;
    this.depth = source.depth;
  }

  /** For a method whose arguments are sources, which are only ever pulled. */
  nestArguments(): void {
    const { traits } = this;
    for (const other of this.args) nest(this.name, this, other as Recipe);
    this.traits = traits | (this.traits & ~(PUSHES | RUNS_AHEAD));
  }

  override plan(flow: Flow): Recipe {
    const { operator, returns } = this;
    if (operator === passThrough) return this.source;
    const stages = this.waits
      ? awaitingBlock(this, operator, (items) => this.receiver[DERIVE](new ArraySource(items)))
      : operator.stages(this);
    if (returns) (Array.isArray(stages) ? (stages.at(-1) as Stage) : stages).result ??= () => returns[0];
    if (!this.waits && operator.arity !== "kept") flow.fixedArity ??= operator.arity ?? 1;
    flow.prepend(stages);
    return this.source;
  }

  override parts(): readonly Recipe[] {
    return this.operator.takesSources ? [this.source, ...(this.args as Recipe[])] : [this.source];
  }

  /** This call and those under it, innermost first, and the recipe under them all. A loop, so that a long chain needs no stack. */
  #unwind(): [Recipe, MethodCall[]] {
    const calls: MethodCall[] = [this];
    let { source } = this;
    for (; source instanceof MethodCall && source.declaredSize === undefined; source = source.source)
      calls.push(source);
    return [source, calls.reverse()];
  }

  override measure(): Size {
    const [root, calls] = this.#unwind();
    if (calls.some(({ waits, operator }) => (waits ? operator.sizeless : !operator.size))) return undefined;
    let size = sizeOf(root);
    for (const call of calls) if (size !== undefined && !call.waits) size = call.operator.size!(size, call);
    return size;
  }

  override withArguments(args: unknown[]): Recipe {
    const [root, calls] = this.#unwind();
    return calls.reduce((source, call) => call.over(source, call.block), withArguments(root, args));
  }

  /** The same call over another source, or with another block. */
  over(source: Recipe, block: Callback | undefined): MethodCall {
    const copy = new MethodCall(this.receiver, source, this.name, this.operator, this.args, block);
    copy.waits = this.waits && !block;
    copy.returns = this.returns;
    if (this.operator.takesSources) copy.nestArguments();
    return copy;
  }

  describe(depth: number): string {
    const args = showAll(this.args, (arg) => describePart(arg, Math.min(depth, 1)));
    return `${describePart(this.source, depth)}${this.name && `:${this.name}`}${args && `(${args})`}`;
  }
}

const passThrough = uniform({ gives: "sequence", arity: "kept", size: sameSize, stages: () => [] });

/** The same elements under a recipe of their own, which each enumerator needs. `name` shows in its description. */
export function alias(source: Recipe, name = ""): Recipe {
  return new MethodCall(undefined!, source, name, passThrough, [], undefined);
}

/** The recipe for a new enumerator over a source. */
export function ownRecipe(toRecipe: ToRecipe, source: unknown): Recipe {
  const recipe = toRecipe("from", source);
  return recipe === recipeOf(source) ? alias(recipe) : recipe;
}
