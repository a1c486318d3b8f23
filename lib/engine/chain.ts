import { ArrayReader, END, type Reader, type SKIP } from "../core/reader.js";
import { Recipe, type Size, sizeOf } from "../core/recipe.js";
import { ArraySource } from "../core/source.js";
import { SyncPosition } from "../core/sync-position.js";
import { kindOf } from "../operators/operator.js";
import { type Stage, withoutBlock } from "../operators/stage.js";
import { code, type HasLoop, measured, type SourceTemplate, overArray } from "../operators/template.js";
import { Combination } from "./combination.js";
import type { Flow } from "./flow.js";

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

function enterLink(this: Stage, link: unknown): typeof SKIP {
  return this.expand(link as Link);
}

const overArrays: SourceTemplate = {
  size: measured,
  step: code`for (source of source.sources) { ${overArray.step} }`,
};

export class Chain extends Combination implements HasLoop {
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
    flow.onlyChains = !flow.first;
    flow.prepend(withoutBlock(this.call, enterLink));
    return new Links(this.split(), flow);
  }

  loop(): SourceTemplate | undefined {
    // Call sites share this loop, so fractions stay out of it.
    return this.sources.every((source) => source instanceof ArraySource && kindOf(source.items))
      ? overArrays
      : undefined;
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
