import type { Callback } from "../core/check.js";
import type { Position } from "../core/position.js";
import type { Reader } from "../core/reader.js";
import { PUSHES, type RECIPE, Recipe, recipeOf, RUNS_AHEAD, type Size, sizeOf } from "../core/recipe.js";
import { showAll } from "../core/show.js";
import { ArraySource, type ToRecipe } from "../core/source.js";
import type { POSITION } from "../core/sync-position.js";
import { describePart } from "../values/show.js";
import { AwaitBlock } from "./blockless.js";
import type { Call } from "./call.js";
import { Flow } from "./flow.js";
import { withArguments } from "./invocation.js";
import { type Method, sameSize, sequenceMethod } from "./method.js";
import { nest } from "./nesting.js";
import type { Wiring } from "./stage.js";

/** The key of the method that makes an enumerator of the receiver's own kind. */
export const DERIVE = Symbol();

/** An enumerator, as the engine sees it. */
export interface Receiver {
  readonly [RECIPE]: Recipe;
  [DERIVE](recipe: Recipe): Receiver;
  [POSITION](): Position;
}

/** A method with its arguments, over the recipe of its receiver. It is also the recipe of its result. */
export class MethodCall extends Recipe implements Call {
  /** Its source, if that is a call too. */
  readonly inner: MethodCall | undefined;
  /** The source under all the calls of its chain. */
  readonly root: Recipe;
  setting: unknown = undefined;
  firstIndex = 0;
  /** It waits for its block. */
  waits = false;
  returns: [unknown] | undefined = undefined;

  constructor(
    readonly receiver: Receiver,
    readonly source: Recipe,
    readonly name: string,
    readonly method: Method,
    public args: unknown[],
    public block: Callback | undefined,
  ) {
    super();
    this.inner = source instanceof MethodCall ? source : undefined;
    this.root = this.inner?.root ?? source;
    this.flags = source.flags;
    this.depth = source.depth;
  }

  /** For a method whose arguments are sources, which are only ever pulled. */
  nestArguments(): void {
    const { flags } = this;
    for (const other of this.args) nest(this.name, this, other as Recipe);
    this.flags = flags | (this.flags & ~(PUSHES | RUNS_AHEAD));
  }

  override open(): Reader {
    return new Flow(false, this.depth).start(this);
  }

  /** It plans the calls under it too, down to one whose cursor may have to hand over. */
  override plan({ pipeline }: Flow): Recipe {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the start of a walk
    for (let call: MethodCall = this; ; call = call.inner) {
      call.wire(pipeline);
      if (call.inner === undefined || call.inner.holder !== undefined || pipeline.isStopped) return call.source;
    }
  }

  private wire(wiring: Wiring): void {
    const { method } = this;
    if (this.waits) wiring.prepend(AwaitBlock, this, this);
    else if (method !== passThrough) {
      if (method.arity !== "kept") wiring.fixedArity ??= method.arity ?? 1;
      method.wire(wiring, this);
    }
  }

  toSequence(items: unknown[]): Receiver {
    return this.receiver[DERIVE](new ArraySource(items));
  }

  override parts(): readonly Recipe[] {
    return this.method.takesSources ? [this.source, ...(this.args as Recipe[])] : [this.source];
  }

  get likelyLength(): number {
    const { root, method } = this;
    if (!(root instanceof ArraySource) || (method.gives !== "value" && method.size !== sameSize)) return 0;
    for (let call = this.inner; call !== undefined; call = call.inner) if (call.method.size !== sameSize) return 0;
    return root.items.length;
  }

  /** This call and those under it, innermost first, down to a declared size. A loop, so a long chain needs no stack. */
  private unwind(): MethodCall[] {
    const calls: MethodCall[] = [this];
    for (let call = this.inner; call && call.declaredSize === undefined; call = call.inner) calls.push(call);
    return calls.reverse();
  }

  private get hasSize(): boolean {
    return this.waits ? !this.method.sizeless : this.method.size !== undefined;
  }

  override measure(): Size {
    if (!this.hasSize) return undefined;
    const calls = this.unwind();
    for (const call of calls) if (!call.hasSize) return undefined;
    let size = sizeOf(calls[0].source);
    for (const call of calls) if (size !== undefined && !call.waits) size = call.method.size!(size, call.setting);
    return size;
  }

  override withArguments(args: unknown[]): Recipe | undefined {
    const calls = this.unwind();
    const root = withArguments(calls[0].source, args);
    return root && calls.reduce((source, call) => call.over(source, call), root);
  }

  /** The same call over another source, or with the block of another. */
  over(source: Recipe, { block, firstIndex }: MethodCall): MethodCall {
    const copy = new MethodCall(this.receiver, source, this.name, this.method, this.args, block);
    copy.setting = this.setting;
    copy.firstIndex = firstIndex;
    copy.waits = this.waits && !block;
    copy.returns = this.returns;
    if (this.method.takesSources) copy.nestArguments();
    return copy;
  }

  describe(depth: number): string {
    const args = showAll(this.args, (arg) => describePart(arg, Math.min(depth, 1)));
    return `${describePart(this.source, depth)}${this.name && `:${this.name}`}${args && `(${args})`}`;
  }
}

const passThrough = sequenceMethod({ size: sameSize, wire() {} });

/** The same elements under a recipe of their own, which each enumerator needs. `name` shows in its description. */
export function alias(source: Recipe, name = ""): Recipe {
  return new MethodCall(undefined!, source, name, passThrough, [], undefined);
}

/** The recipe for a new enumerator over a source. */
export function ownRecipe(toRecipe: ToRecipe, source: unknown): Recipe {
  const recipe = toRecipe("from", source);
  return !Array.isArray(source) && recipe === recipeOf(source) ? alias(recipe) : recipe;
}
