import { View } from "../../core/position.js";
import type { Reader } from "../../core/reader.js";
import { ABORTABLE, Recipe } from "../../core/recipe.js";
import { isThenable } from "../../core/show.js";
import { nest } from "../../run/nesting.js";
import type { Filling } from "../../run/runtime.js";
import { describePart } from "../../values/show.js";

/** Reads a source through a position, which hides the source's flags, except a signal. */
export abstract class ViewRecipe extends Recipe {
  constructor(
    readonly name: string,
    readonly source: Recipe,
    flags: number,
  ) {
    super();
    nest(name, this, source);
    this.flags = (source.flags & ABORTABLE) | flags;
  }

  describe(depth: number): string {
    return `${describePart(this.source, depth)}:${this.name}`;
  }
}

/** Reads what a shared position has stored, and has it store more as needed. `place` says how far into it to read. */
export function viewOf(
  position: Filling,
  checkRoom: () => void,
  place: () => number,
  take: () => unknown,
  close: (reason?: unknown) => unknown,
): Reader {
  const pull = (): unknown => {
    while (place() >= position.waiting && !position.isOver) {
      checkRoom();
      const filling = position.fill();
      if (isThenable(filling)) return filling.then(pull);
    }
    return take();
  };
  return new View(position, pull, close);
}
