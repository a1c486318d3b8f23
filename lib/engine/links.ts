import { type Callback, checkPredicate } from "../core/check.js";
import { initialise } from "../core/cursor.js";
import { type Recipe, RECIPE } from "../core/recipe.js";
import { settings } from "../core/settings.js";
import type { ArraySource } from "../core/source.js";
import type { Call } from "../operators/call.js";
import { BEFORE, BLOCK, type Link, SOURCE, TRAIL } from "../operators/link.js";
import { isBareArray, kindOf, type Operator } from "../operators/operator.js";
import { Flow } from "./flow.js";
import { alias, DERIVE, MethodCall, NO_ARGS, type Receiver } from "./method-call.js";

/** The methods that can be links. Each one's digit in a trail is its index here. */
export const linkable: [name: string, operator: Operator][] = [];

const methodOf = (link: Link): (typeof linkable)[number] => linkable[link[TRAIL]! % linkable.length];

/** One more digit must leave a small integer. */
const MOST_TRAIL = 16_777_216;
/** Shared code reads only an array of fewer elements by index, since V8 may convert what it reads so. */
const SHORT = 48;

/** Every Lazy that we make, link or not, so that V8 sees one shape. It allocates in line for so plain a constructor. */
export const LazyLink = function (this: Link, source: Recipe, trail?: number, before?: Link, block?: Callback) {
  initialise(this, source);
  this[TRAIL] = trail;
  this[BEFORE] = before;
  this[BLOCK] = block;
} as unknown as new (source: Recipe, trail?: number, before?: Link, block?: Callback) => Receiver;

export function toLazy(recipe: Recipe): Receiver {
  return isBareArray(recipe) ? new LazyLink(recipe, 1) : new LazyLink(alias(recipe, "lazy"));
}

/** A deferred call with a block and nothing else. `place` counts from 1 in `linkable`, and is 0 for a method not in it. */
export function addStep(before: Receiver, name: string, operator: Operator, block: Callback, place: number): Receiver {
  const trail = before[TRAIL];
  if (operator.predicate) checkPredicate(name, block);
  return place && trail && trail < MOST_TRAIL
    ? new LazyLink(before[SOURCE]!, trail * linkable.length + place - 1, before, block)
    : before[DERIVE](new MethodCall(before, before[RECIPE], name, operator, NO_ARGS, block));
}

/**
 * The source for a call that gives a value at once, where no code is generated. Making a call for each link would cost as
 * much as a short run does, so for links over a short array it is that array, and `runOnLinks` puts their steps in.
 */
export function sourceUnder(link: Link): Recipe {
  const source = link[SOURCE] as ArraySource;
  // The call takes the array's size for the chain's, which shows only past maxBuffer.
  return link[BLOCK] && source.items.length < Math.min(SHORT, settings.maxBuffer) && kindOf(source.items)
    ? source
    : link[RECIPE];
}

/** None of these stages opens a source or has anything left at the end, so the flow needs no frames. */
export function runOnLinks(call: MethodCall): unknown {
  const flow = new Flow(true);
  const { items } = call.source as ArraySource;
  flow.prepend(call.operator.stages(call));
  for (let link: Link = call.receiver; link[BEFORE]; link = link[BEFORE])
    flow.prepend(methodOf(link)[1].stages({ block: link[BLOCK] } as Call));
  for (let at = 0; flow.lastStopped === undefined && at < items.length; at++) flow.carry(items[at], flow.first);
  return flow.outcome();
}

/** Makes links instances of Lazy, given its prototype. */
export function linkWith(prototype: object): void {
  LazyLink.prototype = Object.defineProperty(prototype, RECIPE, {
    // A chain over an array keeps no state in its recipe, so each one that is made serves as well as the last.
    get(this: Link): Recipe {
      const before = this[BEFORE] as Receiver | undefined;
      if (!before) return this[TRAIL] ? alias(this[SOURCE]!, "lazy") : this[SOURCE]!;
      const step = methodOf(this);
      return new MethodCall(before, before[RECIPE], step[0], step[1], NO_ARGS, this[BLOCK]);
    },
    set(this: Link, recipe: Recipe) {
      this[SOURCE] = recipe;
    },
  });
}
