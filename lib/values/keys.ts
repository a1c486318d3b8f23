import type { Callback } from "../core/check.js";
import { equal } from "./equality.js";
import { isDate, isInstance } from "./kinds.js";

type Container = Map<unknown, unknown> | Set<unknown>;

/** A key that a native Map or Set would take by identity, and we take by value. */
function isCompound(key: unknown): key is object {
  return typeof key === "object" && (Array.isArray(key) || isDate(key));
}

/** Hashing stops after this many nested arrays, which is what ends it on a cycle. */
const MOST_HASHED = 1024;

/** Finds a container's tuples and Dates by value. The container has the last word on whether it still holds one. */
interface Index {
  /** Most of what it lists has been deleted, so a new one would hold less. */
  isStale(): boolean;
  add(key: unknown): void;
  /** The first key held that equals this one. Where there is none, `adding` lists this one. */
  find(key: object, adding: boolean): unknown;
}

function indexOf(container: Container): Index {
  const buckets = new Map<number, unknown[]>();
  /** A number for each leaf that is not a small integer. */
  const codes = new Map<unknown, number>();
  let count = 0;
  /** The key that the container is being asked about. Its `has` may lead back here. */
  let checking: unknown;

  const hashOf = (key: object, adding: boolean): number => {
    const lists: unknown[][] = [Array.isArray(key) ? key : [key]];
    let hash = 0;
    for (const list of lists) {
      for (let at = 0; at < list.length; at++) {
        let item = list[at];
        if (Array.isArray(item)) {
          if (lists.length < MOST_HASHED) lists.push(item);
          item = ~item.length;
        } else if (isCompound(item)) item = +item;
        let code = typeof item === "number" && (item | 0) === item ? item : codes.get(item);
        if (code === undefined) {
          code = codes.size + 2 ** 29;
          if (adding) codes.set(item, code);
        }
        hash = Math.imul(hash ^ code, 0x9e3779b1) + 1;
        hash ^= hash >>> 15;
      }
    }
    // Within the small-integer range, which a Map holds unboxed.
    return hash >> 2;
  };

  const add = (key: unknown, hash?: number): void => {
    if (!isCompound(key)) return;
    const bucket = buckets.get((hash ??= hashOf(key, true)));
    if (bucket) bucket.push(key);
    else buckets.set(hash, [key]);
    count++;
  };

  const find = (key: object, adding: boolean): unknown => {
    if (key === checking) return key;
    const hash = hashOf(key, adding);
    const bucket = buckets.get(hash);
    for (let at = 0; bucket && at < bucket.length; at++) {
      const seen = bucket[at];
      const isHeld = container.has((checking = seen));
      checking = undefined;
      if (!isHeld) bucket.splice(at--, 1);
      else if (equal(seen, key)) return seen;
    }
    if (adding) add(key, hash);
    return key;
  };

  for (const key of Array.from(container.keys())) add(key);
  return { isStale: () => count > 2 * container.size + 32, add, find };
}

const indexes = new WeakMap<Container, Index>();

function standIn(container: Container, key: object, adding: boolean): unknown {
  let index = indexes.get(container);
  if (!index || index.isStale()) indexes.set(container, (index = indexOf(container)));
  return index.find(key, adding);
}

/**
 * Gives the first key in the container that equals this one, or else this one, which the caller must then add. Store
 * with the container's own `set` or `add`. Until `byValue` those are the native ones, so a tuple is hashed once.
 */
export function keyIn(container: Container, key: unknown): unknown {
  return isCompound(key) ? standIn(container, key, true) : key;
}

const classOf = (container: Container): typeof Map | typeof Set => ("add" in container ? Set : Map);

const REPLACED = ["set", "add", "getOrInsert", "getOrInsertComputed", "get", "has", "delete", "clear"];
const replacements: Record<string, PropertyDescriptor | undefined> = {};

/** Our version of a method. It finds the stand-in, and leaves the rest to the method that it hides. */
function replacement(name: string): PropertyDescriptor {
  const adding = /^set|add|Insert/.test(name);
  return {
    value(this: Container, key: unknown, value: unknown): unknown {
      // A key that is held stands for itself, even if it has been changed since.
      if (isCompound(key) && !classOf(this).prototype.has.call(this, key)) {
        if (!hasOurs(this, "has")) replaceAll(this);
        key = standIn(this, key, adding);
      } else if (name === "clear") indexes.delete(this);
      return (Object.getPrototypeOf(this) as Record<string, Callback>)[name].call(this, key, value);
    },
    writable: true,
    configurable: true,
  };
}

/** Ours go on the container itself, hidden: with another prototype it would not be deep-equal to a plain one. */
function replace(container: Container, name: string): void {
  // They lean on the native `has`, which refuses what only has the interface.
  if (name in container && !Object.hasOwn(container, name) && isInstance(container, classOf(container)))
    Reflect.defineProperty(container, name, (replacements[name] ??= replacement(name)));
}

/** False for a proxy such as Vue's, which hands out methods of its own. */
function hasOurs(container: Container, name: string): boolean {
  return (container as unknown as Record<string, unknown>)[name] === replacements[name]?.value;
}

function replaceAll(container: Container): void {
  for (const name of REPLACED) replace(container, name);
}

/**
 * Makes a Map or Set that was filled through `keyIn` go by value from now on. While all keys are plain, only the method
 * that could add a tuple is replaced.
 */
export function byValue<C extends Container>(container: C): C {
  if (indexes.has(container)) replaceAll(container);
  else replace(container, "add" in container ? "add" : "set");
  return container;
}

/** As `byValue`, for a user's own Map, and before it is filled. Only the first call reads its keys. */
export function adopt<M extends Map<unknown, unknown>>(map: M): M {
  if (hasOurs(map, "set")) return map;
  // We saw none of its changes. For a frozen Map or a proxy, that stays so.
  indexes.delete(map);
  if (Array.from(map.keys()).some(isCompound)) replaceAll(map);
  return byValue(map);
}

/** Tests by value for membership of a user's Set, which may change between two tests. */
export function memberOf(set: Set<unknown>): (value: unknown) => boolean {
  let index: Index | undefined;
  let size: number;
  /** A Set's iterator goes on to later additions, as long as it has never reached the end. */
  let additions: Iterator<unknown> | undefined;

  function catchUp(): Index {
    if (!index || index.isStale() || (!additions && size !== set.size)) {
      index = indexOf(set);
      size = set.size;
      try {
        additions = Set.prototype.values.call(set);
        for (let left = size; left--;) additions.next();
      } catch {
        // A proxy has no native iterator, so only its size can tell of a change.
      }
    } else if (additions) {
      // A marker stops the iterator short of the end. No code of the user's runs while it is in the Set.
      const marker = {};
      const added: unknown[] = [];
      Set.prototype.add.call(set, marker);
      for (let key: unknown; (key = additions.next().value) !== marker;) added.push(key);
      Set.prototype.delete.call(set, marker);
      for (const key of added) index.add(key);
    }
    return index;
  }

  return (value) =>
    set.has(value) || (isCompound(value) && !hasOurs(set, "has") && catchUp().find(value, false) !== value);
}
