import { type Callback, fault } from "../core/check.js";
import type { POSITION } from "../core/sync-position.js";
import type { Position } from "../core/position.js";
import type { Reader } from "../core/reader.js";
import { PUSHES, Recipe, recipeOf, RUNS_AHEAD, type Size, sizeOf } from "../core/recipe.js";
import { describePart, showAll } from "../values/show.js";
import { ArraySource, type ToRecipe } from "../core/source.js";
import type { Link } from "../operators/link.js";
import { complete, type Operator, sameSize, type Step } from "../operators/operator.js";
import type { Stage } from "../operators/stage.js";
import { passingOn, returned } from "../operators/visiting.js";
import { awaitingBlock } from "./blockless.js";
import { Flow } from "./flow.js";
import { withArguments } from "./invocation.js";

/** The key of the method that makes an enumerator of the receiver's own kind. */
export const DERIVE = Symbol();

/** An enumerator, as the engine sees it. */
export interface Receiver extends Link {
  [DERIVE](recipe: Recipe): Receiver;
  [POSITION](): Position;
}

/** Shared by all calls without arguments, so nothing may be added to it. */
export const NO_ARGS: unknown[] = [];

const MOST_DEPTH = 1000;

/** Records that a run of `outer` has a run of `inner` inside it. */
export function nest(method: string, outer: Recipe, inner: Recipe, levels = 1): void {
  outer.flags |= inner.flags;
  outer.depth = Math.max(outer.depth, inner.depth + levels);
  // A callback producer takes twice the stack.
  const most = outer.flags & PUSHES ? MOST_DEPTH / 2 : MOST_DEPTH;
  if (outer.depth > most) {
    throw fault(
      RangeError,
      `${method}: enumerators are nested more than ${most} deep; collect one with toArray() first`,
    );
  }
}

/** A method with its arguments, over the recipe of its receiver. */
export class MethodCall extends Recipe implements Step {
  // These are declared, not defined: each is then stored once, in the constructor.
  declare readonly receiver: Receiver;
  declare readonly source: Recipe;
  declare readonly inner: MethodCall | undefined;
  declare readonly name: string;
  declare readonly operator: Operator;
  declare args: unknown[];
  declare block: Callback | undefined;
  declare firstIndex: number;
  declare waits: boolean;
  declare returns: [unknown] | undefined;

  constructor(
    receiver: Receiver,
    source: Recipe,
    name: string,
    operator: Operator,
    args: unknown[],
    block: Callback | undefined,
  ) {
    super();
    const inner = source instanceof MethodCall ? source : undefined;
    this.receiver = receiver;
    this.source = source;
    this.inner = inner;
    this.name = name;
    this.operator = operator;
    this.args = args;
    this.block = block;
    this.firstIndex = 0;
    this.waits = false;
    this.returns = undefined;
    // Reading these from any recipe is slow, and from a recipe of one class is not.
    this.flags = inner !== undefined ? inner.flags : source.flags;
    this.depth = inner !== undefined ? inner.depth : source.depth;
  }

  /** For a method whose arguments are sources, which are only ever pulled. */
  nestArguments(): void {
    const { flags } = this;
    for (const other of this.args) nest(this.name, this, other as Recipe);
    this.flags = flags | (this.flags & ~(PUSHES | RUNS_AHEAD));
  }

  override open(): Reader {
    return new Flow(false).start(this);
  }

  override plan(flow: Flow): Recipe {
    const { operator, returns } = this;
    if (operator === passThrough) return this.source;
    const stages = this.waits ? this.awaitingBlock() : operator.stages(this);
    if (returns) (Array.isArray(stages) ? stages[stages.length - 1] : stages).result ??= returned;
    if (!this.waits && operator.arity !== "kept") flow.fixedArity ??= operator.arity ?? 1;
    flow.prepend(stages);
    return this.source;
  }

  private awaitingBlock(): Stage {
    return awaitingBlock(this, this.operator, (items) => this.receiver[DERIVE](new ArraySource(items)));
  }

  override parts(): readonly Recipe[] {
    return this.operator.takesSources ? [this.source, ...(this.args as Recipe[])] : [this.source];
  }

  /** This call and those under it, innermost first, down to a declared size. A loop, so a long chain needs no stack. */
  private unwind(): MethodCall[] {
    const calls: MethodCall[] = [this];
    for (let call = this.inner; call && call.declaredSize === undefined; call = call.inner) calls.push(call);
    return calls.reverse();
  }

  private get hasSize(): boolean {
    return this.waits ? !this.operator.sizeless : this.operator.size !== undefined;
  }

  override measure(): Size {
    if (!this.hasSize) return undefined;
    const calls = this.unwind();
    for (const call of calls) if (!call.hasSize) return undefined;
    let size = sizeOf(calls[0].source);
    for (const call of calls) if (size !== undefined && !call.waits) size = call.operator.size!(size, call);
    return size;
  }

  override withArguments(args: unknown[]): Recipe | undefined {
    const calls = this.unwind();
    const root = withArguments(calls[0].source, args);
    return root && calls.reduce((source, call) => call.over(source, call), root);
  }

  /** The same call over another source, or with the block of another. */
  over(source: Recipe, { block, firstIndex }: MethodCall): MethodCall {
    const copy = new MethodCall(this.receiver, source, this.name, this.operator, this.args, block);
    copy.firstIndex = firstIndex;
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

const passThrough = complete({ gives: "sequence", arity: "kept", size: sameSize, stages: () => [], loop: passingOn });

/** The same elements under a recipe of their own, which each enumerator needs. `name` shows in its description. */
export function alias(source: Recipe, name = ""): Recipe {
  return new MethodCall(undefined!, source, name, passThrough, NO_ARGS, undefined);
}

/** The recipe for a new enumerator over a source. */
export function ownRecipe(toRecipe: ToRecipe, source: unknown): Recipe {
  const recipe = toRecipe("from", source);
  return !Array.isArray(source) && recipe === recipeOf(source) ? alias(recipe) : recipe;
}
