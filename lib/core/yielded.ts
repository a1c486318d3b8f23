/** The arrays that `values` has made. They are plain, so that one which is not yielded is still what its type says. */
let lists: WeakSet<object> | undefined;

export function isValues(value: unknown): value is unknown[] {
  return lists !== undefined && Array.isArray(value) && lists.has(value);
}

/** What a yield of these values is as one element. */
export function unpack(list: readonly unknown[]): unknown {
  if (list.length > 1) return [...list];
  return isValues(list[0]) ? unpack(list[0]) : list[0];
}

/** The reverse of `unpack`, given how many values were yielded. */
export function listOf(value: unknown, arity: number): unknown[] {
  return arity > 1 ? [...(value as unknown[])] : arity ? [value] : [];
}

/** The element that a yield of the values `V` gives. */
export type Unpacked<V extends unknown[]> = V extends [] ? undefined : V extends [infer Only] ? Only : V;

/**
 * Yields several values at once, as Ruby's `yield 1, 2`. Everything sees them as one array, except `nextValues` and
 * `peekValues`, which can tell them from one array that was yielded.
 * @example
 * const e = Enumerator.from(function* () {
 *   yield values(1, 2);
 *   yield [1, 2];
 * });
 * e.peek(); // => [1, 2]
 * e.nextValues(); // => [1, 2]
 * e.nextValues(); // => [[1, 2]]
 * @group Stepping
 */
export function values<V extends unknown[]>(...list: V): Unpacked<V> {
  if (list.length === 1 && list[0] !== undefined) return list[0] as Unpacked<V>;
  (lists ??= new WeakSet()).add(list);
  return list as Unpacked<V>;
}
