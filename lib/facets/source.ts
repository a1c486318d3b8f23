import { toRecipe } from "../core/source.js";
import { methodFor } from "../engine/dispatch.js";
import { alias } from "../engine/method-call.js";
import { syncRuntime } from "../engine/sync.js";
import { Enumerator } from "../enumerator/enumerator.js";
import type { Operator } from "../operators/operator.js";

/** An eager enumerator over any source, which names the function in its complaint if that is none. */
export function from<T = unknown>(name: string, source: unknown): Enumerator<T> {
  return new Enumerator<T>(alias(toRecipe(name, source)));
}

/** Runs an operator as if it were a method of the source, blockless form and checks included. */
export function perform(name: string, operator: Operator, source: unknown, args: unknown[]): unknown {
  return methodFor(name, operator, syncRuntime, false).apply(from(name, source), args);
}

/** Takes a last argument that is a function off the list. */
export function takeBlock(args: unknown[]): ((...args: unknown[]) => unknown) | undefined {
  return typeof args.at(-1) === "function" ? (args.pop() as () => unknown) : undefined;
}
