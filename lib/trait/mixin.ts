import { type Callback, defineMethod, refuse } from "../core/check.js";
import type { AnyIterator } from "../core/reader.js";
import { show } from "../core/show.js";
import { claim } from "../core/reuse.js";
import { hasMethod, type Members } from "../core/source.js";
import { type Constructor, extendable } from "./extendable.js";
import { adopt, argsFor, type Side } from "./trait.js";

/** The collections whose own iterator is at work. It may well be written with their collection methods. */
const iterating = new Set<object>();

function whileIterating<T>(object: object, action: () => T): T {
  if (iterating.has(object)) return action();
  iterating.add(object);
  try {
    return action();
  } finally {
    iterating.delete(object);
  }
}

/** Who gave each iterator, to tell when a base class gives the same one again. */
const givers = new WeakMap<object, object>();

function iteratorOf(object: object, iterate: unknown): AnyIterator {
  const iterator = (iterate as Callback).call(object);
  claim(iterator, { describe: () => show(object) }, object, givers);
  return iterator as AnyIterator;
}

function ownIteratorOf(object: Members, key: symbol): AnyIterator {
  const iterator = whileIterating(object, () => iteratorOf(object, object[key]));
  return {
    next: (fed) => whileIterating(object, () => iterator.next(fed)),
    return: (value) => iterator.return?.(value) ?? { done: true, value },
  };
}

/** Gives what spread gives. To a subclass that builds its `iterate` or its iterator on this, it gives the base's elements. */
function defaultIterate(key: symbol, inherited: unknown): Callback {
  return function iterate(this: Members) {
    const followsOwn = this[key] !== inherited && this.iterate === iterate && !iterating.has(this);
    return { [key]: () => (followsOwn ? ownIteratorOf(this, key) : iteratorOf(this, inherited)) };
  };
}

export function mixin(Base: unknown, side: Side): unknown {
  if (typeof Base !== "function" || !Base.prototype) refuse("mixin", "a class", Base);
  class Mixed extends extendable(Base as Constructor) {}
  const prototype = Mixed.prototype as Members;
  const key = [side.iteratorKey, Symbol.iterator].find((key) => hasMethod(prototype, key));
  if (key && !("iterate" in prototype)) defineMethod(prototype, "iterate", defaultIterate(key, prototype[key]));
  adopt(prototype, side);
  if (!("argsFor" in Base)) defineMethod(Mixed, "argsFor", argsFor);
  return Mixed;
}
