import { ArrayReader, END, type Reader } from "../core/reader.js";
import { Recipe, RECIPE, type Size, sizeOf } from "../core/recipe.js";
import { SyncPosition } from "../core/sync-position.js";
import { Combination } from "../run/combination.js";
import type { Flow } from "../run/flow.js";
import type { MethodMaker } from "../run/install.js";
import { DERIVE } from "../run/method-call.js";
import type { Sink, Stage, Step } from "../run/stage.js";
import type { Deferred, EitherDeferred, ElementIn, Form, NoOptions, SourceOf } from "../signatures/form.js";
import type { SourceOrMistake } from "../signatures/mistakes.js";

type Link = Recipe | Reader;

/** A position that was handed over is its unread values and then its reader. */
function split(link: Link): object[] | undefined {
  if (!(link instanceof SyncPosition)) return (link as Reader).split?.();
  if (!link.reader || link.arities || link.fed) return undefined;
  const unread: unknown[] = [];
  while (link.waiting) unread.push(link.takeStored());
  return [link.discard()!, new ArrayReader(unread)];
}

/** Gives a chain's sources in turn. It opens up chains among them, even half-read ones, so nesting costs no stack. */
class Links implements Reader {
  declare readonly result: undefined;
  readonly arity = 1;

  /** `pending` is last first. */
  constructor(
    private pending: Link[],
    private readonly flow: Flow,
  ) {}

  pull(): unknown {
    const { pending } = this;
    for (let link; (link = pending.pop());) {
      if (link instanceof Recipe) link = link.holder?.handOver() ?? link;
      const parts = split(link);
      if (!parts) return link;
      // Links that stayed whole would lie inside one another, and closing them would recurse.
      for (const part of parts)
        for (const each of part instanceof Links ? part.split() : [part]) pending.push(each as Link);
    }
    return END;
  }

  split(): Link[] {
    const { pending } = this;
    this.pending = [];
    return pending;
  }

  close(): unknown {
    return this.flow.closeEach(this.split().filter((link): link is Reader => !(link instanceof Recipe)));
  }
}

class EnterLink implements Stage<Link> {
  constructor(
    _out: Sink<unknown>,
    private readonly step: Step,
  ) {}

  push(link: Link): boolean {
    return this.step.giveFrom(link);
  }
}

export class Chain extends Combination {
  constructor(sources: readonly Recipe[]) {
    super("chain", sources);
  }

  protected override opensUp(source: Recipe): boolean {
    return source instanceof Chain;
  }

  /** Its sources, last first. */
  split(): Recipe[] {
    return this.sources.slice().reverse();
  }

  override plan(flow: Flow): Reader {
    flow.onlyChains = !flow.pipeline.first;
    flow.pipeline.prepend(EnterLink, this.call, undefined);
    return new Links(this.split(), flow);
  }

  override measure(): Size {
    let total = 0;
    const pending = this.split();
    for (let link; (link = pending.pop());) {
      if (link instanceof Chain) for (const source of link.split()) pending.push(source);
      else {
        const size = sizeOf(link);
        if (size === undefined || size === Infinity) return size;
        total += size;
      }
    }
    return total;
  }
}

export const chain: MethodMaker = ({ runtime }) =>
  function (...others) {
    return this[DERIVE](new Chain([this[RECIPE], ...others.map((other) => runtime.toRecipe("chain", other))]));
  };

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Gives an enumerator over these elements and then those of the other sources.
     * @example
     * Enumerator.from([1]).chain([2], new Set([3])).toArray(); // => [1, 2, 3]
     * @group Combining
     */
    chain<S extends SourceOf<F>[]>(...others: [...S, ...NoOptions<O>]): Deferred<F, T | ElementIn<F, S[number]>>;
    /** @hidden */
    chain<S extends SourceOf<F>[]>(...others: [...S, ...NoOptions<O>]): EitherDeferred<F, T | ElementIn<F, S[number]>>;
    /** @hidden */
    chain(...filler: [never, ...never[]]): unknown;
    /** @hidden */
    chain<S = never>(
      other?: SourceOrMistake<S, SourceOf<F>, SourceOf<F>>,
      ...more: [...SourceOf<F>[], ...NoOptions<O>]
    ): Deferred<F, unknown>;
  }
}
