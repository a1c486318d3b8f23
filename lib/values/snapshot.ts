import { isObject, isPlainObject } from "../core/show.js";
import { isDate } from "./kinds.js";

type Data = Record<PropertyKey, unknown>;

/** A plain object, array or Date. An instance of any other class, a subclass of those too, stands for itself. */
function isData(value: unknown): value is Data {
  if (!isObject(value)) return false;
  return Array.isArray(value) || isDate(value) ? isPlainObject(Object.getPrototypeOf(value)) : isPlainObject(value);
}

const MINUS_ZERO = Symbol();

/** A value that is `equal` to another's only if nothing but the order of keys tells the two apart. */
export function fingerprint(value: unknown, met = new Map<unknown, unknown[]>()): unknown {
  // `equal` would look into a subclass of Array or Date, so a symbol stands in for it.
  if (!isData(value))
    return Object.is(value, -0) ? MINUS_ZERO : Array.isArray(value) || isDate(value) ? tagOf(value) : value;
  let parts = met.get(value);
  if (!parts) {
    met.set(value, (parts = [isDate(value) ? +value : Array.isArray(value) ? "array" : !Object.getPrototypeOf(value)]));
    const keys: PropertyKey[] = Object.getOwnPropertyNames(value).sort();
    for (const key of keys.concat(Object.getOwnPropertySymbols(value))) {
      parts.push(key, Object.prototype.propertyIsEnumerable.call(value, key), fingerprint(value[key], met));
    }
  }
  return parts;
}

const tags = new WeakMap<object, symbol>();

function tagOf(instance: object): symbol {
  if (!tags.has(instance)) tags.set(instance, Symbol());
  return tags.get(instance)!;
}

/** A deep copy of the plain objects, arrays and Dates in a value. Cycles and shared parts are kept. */
export function copyData<T>(value: T, copies = new Map<unknown, object>()): T {
  if (!isData(value)) return value;
  let copy = copies.get(value);
  if (!copy) {
    copy = Array.isArray(value)
      ? new Array(value.length)
      : isDate(value)
        ? new Date(+value)
        : (Object.create(Object.getPrototypeOf(value) as object) as object);
    copies.set(value, copy);
    for (const key of Reflect.ownKeys(value)) {
      const enumerable = Object.prototype.propertyIsEnumerable.call(value, key);
      // This passes over an array's length, which cannot be defined anew.
      Reflect.defineProperty(copy, key, {
        value: copyData(value[key], copies),
        enumerable,
        writable: true,
        configurable: true,
      });
    }
  }
  return copy as T;
}
