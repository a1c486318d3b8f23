import { checkBlock, refuse } from "../core/check.js";
import { hasMethod } from "../core/source.js";
import { Enumerator } from "../enumerator/enumerator.js";
import type { Block } from "../signatures/form.js";
import type { Source } from "../signatures/source.js";
import { whole } from "./arguments.js";
import { sumFromFirst } from "./mapping.js";
import { type ArgumentsFor, type Message, type ReplyTo, sender, sending } from "./message.js";
import { from } from "./source.js";

/**
 * Sends an operator or a method call to each element, and gives the replies.
 * @example
 * mapSend([1, 2], "+", 3); // => [4, 5]
 * mapSend(["a"], "padStart", 2, "-"); // => ["-a"]
 * @group Facets: sending
 */
export function mapSend<T, K extends Message<T>>(
  source: Source<T>,
  name: K,
  ...args: ArgumentsFor<T, K>
): ReplyTo<T, K>[];
export function mapSend(source: unknown, name: unknown, ...args: unknown[]): unknown[] {
  return whole("mapSend", source).map(sending("mapSend", name, args));
}

/**
 * Combines the elements with an operator or a method, as `inject` does.
 * @example
 * apply([2, 3, 2], "**"); // => 64
 * @group Facets: sending
 */
export function apply<T, K extends Message<T>>(source: Source<T>, name: K): ReplyTo<T, K> | T | undefined;
export function apply(source: unknown, name: unknown, ...surplus: unknown[]): unknown {
  if (surplus.length) refuse("apply", 'nothing after the operator (use per(source, "inject", initial))', surplus[0]);
  const send = sender("apply", name, 1);
  // Concatenating arrays one by one would take quadratic time.
  if (name === "+") return sumFromFirst("apply", whole("apply", source));
  return from("apply", source).inject((memo, value) => send(memo, value));
}

function elementByElement(caller: string, source: unknown, name: unknown, operands: unknown[]): unknown[] {
  if (operands.length > 1) {
    // The source may be one-shot.
    const elements = whole(caller, source).toArray();
    return operands.map((operand) => elementByElement(caller, elements, name, [operand]));
  }
  const [operand] = operands;
  if (typeof operand === "string" || !hasMethod(operand, Symbol.iterator))
    return whole(caller, source).map(sending(caller, name, operands));
  const send = sender(caller, name, 1);
  const rows = Enumerator.zip([from(caller, source), from(caller, operand)]);
  return whole<unknown[]>(caller, rows).map(([left, right]) => send(left, right));
}

type Operand<T, K> = ArgumentsFor<T, K>[0] | Iterable<ArgumentsFor<T, K>[0]>;

/**
 * As `mapSend`, but an operand that is an iterable other than a string is paired with the elements one by one, as far as
 * the shorter goes. With several operands, it gives a list of replies for each.
 * @example
 * ewise([1, 2], "*", 10); // => [10, 20]
 * ewise([1, 2], "+", [10, 20, 30]); // => [11, 22]
 * ewise([2, 3], "*", [10, 100], 5); // => [[20, 300], [10, 15]]
 * @group Facets: sending
 */
export function ewise<T, K extends Message<T>, More extends Operand<T, K>[] = []>(
  source: Source<T>,
  name: K,
  operand?: Operand<T, K>,
  ...more: More
): More extends [] ? ReplyTo<T, K>[] : [ReplyTo<T, K>[], ...{ [Each in keyof More]: ReplyTo<T, K>[] }];
export function ewise(source: unknown, name: unknown, ...operands: unknown[]): unknown[] {
  return elementByElement("ewise", source, name, operands);
}

/**
 * Another name for `ewise`.
 * @example
 * elementwise([1, 5], ">", [2, 2]); // => [false, true]
 * @group Facets: sending
 */
export const elementwise = ((source: unknown, name: unknown, ...operands: unknown[]) =>
  elementByElement("elementwise", source, name, operands)) as typeof ewise;

/** The source is read first, so that one which fails leaves no call running. */
async function overlapping(caller: string, source: unknown, toBlock: () => Block<unknown>): Promise<unknown[]> {
  const block = toBlock();
  return await Promise.all(
    whole(caller, source)
      .toArray()
      .map(async (value, index) => await block(value, index)),
  );
}

/**
 * Starts the block for every element without waiting, and gives a promise of the results in order. The calls overlap
 * on this thread. To bound how many do, use `mapConcurrent`.
 * @example
 * await threadedMap([1, 2], async (n) => n * 10); // => [10, 20]
 * @group Facets: sending
 */
export function threadedMap<T, U>(source: Source<T>, block: Block<T, U>): Promise<Awaited<U>[]>;
export function threadedMap(source: unknown, block: unknown): Promise<unknown[]> {
  return overlapping("threadedMap", source, () => checkBlock("threadedMap", block));
}

/**
 * As `mapSend`, with the calls overlapping as in `threadedMap`.
 * @example
 * await threadedMapSend([new Response("a")], "text"); // => ["a"]
 * @group Facets: sending
 */
export function threadedMapSend<T, K extends Message<T>>(
  source: Source<T>,
  name: K,
  ...args: ArgumentsFor<T, K>
): Promise<Awaited<ReplyTo<T, K>>[]>;
export function threadedMapSend(source: unknown, name: unknown, ...args: unknown[]): Promise<unknown[]> {
  return overlapping("threadedMapSend", source, () => sending("threadedMapSend", name, args));
}
