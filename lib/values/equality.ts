/** Remembers which pairs of arrays have been met, so that a walk over cyclic ones ends. */
export class Pairs {
  readonly #met = new Map<unknown, Set<unknown>>();

  isNew(left: unknown, right: unknown): boolean {
    const partners = this.#met.get(left) ?? new Set();
    if (partners.has(right)) return false;
    this.#met.set(left, partners.add(right));
    return true;
  }
}

function sameLeaf(left: unknown, right: unknown): boolean {
  return (
    left === right ||
    Object.is(left, right) ||
    (left instanceof Date && right instanceof Date && Object.is(+left, +right))
  );
}

/** SameValueZero, except that arrays and Dates compare by value. */
export function equal(left: unknown, right: unknown): boolean {
  if (!Array.isArray(left) || !Array.isArray(right)) return sameLeaf(left, right);
  const pending: unknown[][] = [left, right];
  let pairs: Pairs | undefined;
  while (pending.length) {
    const rights = pending.pop()!;
    const lefts = pending.pop()!;
    if (lefts.length !== rights.length) return false;
    for (let at = 0; at < lefts.length; at++) {
      const a = lefts[at];
      const b = rights[at];
      if (sameLeaf(a, b)) continue;
      if (!Array.isArray(a) || !Array.isArray(b)) return false;
      if ((pairs ??= new Pairs()).isNew(a, b)) pending.push(a, b);
    }
  }
  return true;
}

/** Hashing stops after this many nested arrays, which is what ends it on a cycle. */
const MOST_HASHED = 1024;

/** Gives equal keys one stand-in, the first that was seen, so that a native Map or Set can hold them. */
export class Keys {
  #buckets: Map<number, unknown[]> | undefined;
  #ids: Map<unknown, number> | undefined;

  /** `known` has keys that count as seen already. */
  constructor(readonly known?: { keys(): Iterable<unknown> }) {}

  /** With `remember` false, a new key leaves no trace. */
  intern(key: unknown, remember = true): unknown {
    return typeof key === "object" && (Array.isArray(key) || key instanceof Date) ? this.#find(key, remember) : key;
  }

  #find(key: object, remember: boolean): unknown {
    if (!this.#buckets) {
      this.#buckets = new Map();
      for (const known of this.known?.keys() ?? []) this.intern(known);
    }
    const hash = this.#hash(key, remember);
    const bucket = this.#buckets.get(hash);
    if (bucket) for (const seen of bucket) if (equal(seen, key)) return seen;
    if (!remember) return key;
    if (bucket) bucket.push(key);
    else this.#buckets.set(hash, [key]);
    return key;
  }

  #hash(key: object, remember: boolean): number {
    const lists: unknown[][] = [Array.isArray(key) ? key : [key]];
    let hash = 0;
    for (const list of lists) {
      for (const item of list) {
        let code: number;
        if (Array.isArray(item)) {
          code = ~item.length;
          if (lists.length < MOST_HASHED) lists.push(item);
        } else code = this.#code(item instanceof Date ? +item : item, remember);
        hash = Math.imul(hash ^ code, 0x9e3779b1) + 1;
        hash ^= hash >>> 15;
      }
    }
    // Within the small-integer range, which a Map holds unboxed.
    return hash >> 2;
  }

  #code(leaf: unknown, remember: boolean): number {
    if (typeof leaf === "number" && (leaf | 0) === leaf) return leaf;
    const ids = (this.#ids ??= new Map<unknown, number>());
    const id = ids.get(leaf) ?? ids.size + 0x20000000;
    if (remember) ids.set(leaf, id);
    return id;
  }
}
