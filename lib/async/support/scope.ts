import { ArrayReader, type Reader } from "../../core/reader.js";
import { Recipe } from "../../core/recipe.js";
import type { Flow } from "../../run/flow.js";

/** Calls the user's code for a cursor, so that the cursor knows the calls that come from inside its own run. */
export interface Host {
  call<A>(code: (first: A, second: unknown) => unknown, first: A, second: unknown): unknown;
}

/** Whoever waits on a run: a cursor, or the promise of a method. A signal anywhere in the run aborts all of it. */
export interface Scope {
  abort(reason: unknown): void;
  readonly host?: Host;
  /** The signals that its outermost flow listens to, once that has started. */
  signals?: Set<AbortSignal>;
}

/** An async flow, as a recipe that it plans sees it. */
export interface ScopedFlow extends Flow {
  readonly scope: Scope;
}

/** An empty link in a chain. It sends the aborts of a run that was taken apart to the run that reads its pieces. */
export class AbortRelay extends Recipe {
  constructor(readonly orphan: Scope) {
    super();
  }

  override open(scope: Scope): Reader {
    this.orphan.abort = (reason) => scope.abort(reason);
    return new ArrayReader([]);
  }

  describe(): string {
    return "[]";
  }
}
