import { isObject, isPlainObject, isThenable } from "../../core/show.js";
import { hasMethod } from "../../core/source.js";
import { kindOf, partsOf } from "./fingerprint.js";

// What in an answer would let two ways agree for no good reason.

function isContainer(object: object): boolean {
  return isPlainObject(object) || /^(Array|Map|Set)$/.test(kindOf(object));
}

function objectsIn(value: unknown, looksInside: (object: object) => boolean): Set<object> {
  const objects = new Set<object>(isObject(value) ? [value] : []);
  for (const object of objects) {
    if (!looksInside(object)) continue;
    const parts = partsOf(object);
    for (let at = 0; at < parts.length; at++) if (isObject(parts[at])) objects.add(parts[at] as object);
  }
  return objects;
}

const allObjectsIn = (value: unknown): Set<object> => objectsIn(value, (object) => !ArrayBuffer.isView(object));

function isUnfinished(object: object): boolean {
  return isThenable(object) || hasMethod(object, "next") || hasMethod(object, Symbol.asyncIterator);
}

/** A promise or an iterator in an answer. One that is an element of the input is data, and none of the way's work. */
export function unfinishedIn(answer: unknown, input: unknown): object | undefined {
  const unfinished = Array.from(objectsIn(answer, isContainer)).filter(isUnfinished);
  const given = unfinished.length ? allObjectsIn(input) : undefined;
  return unfinished.find((object) => object === answer || !given!.has(object));
}

function isOpaque(object: object): boolean {
  return !isContainer(object) && !ArrayBuffer.isView(object) && partsOf(object).length === 0;
}

/** An object in an answer that shows nothing of its state, as one with only private fields does. */
export function opaqueIn(answer: unknown): object | undefined {
  return Array.from(allObjectsIn(answer)).find(isOpaque);
}
