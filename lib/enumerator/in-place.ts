import { checkBlock, refuse } from "../core/check.js";
import { functionFor } from "../run/dispatch.js";
import { valueMethod } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import { syncRuntime } from "../run/sync.js";
import type { Block } from "../signatures/form.js";
import type { ElementOf } from "../signatures/source.js";
import { isMap, isSet } from "../values/kinds.js";
import { Enumerator } from "./enumerator.js";

type Container = unknown[] | Set<unknown> | Map<unknown, unknown>;

/** One run's changes to a collection. */
interface Editor {
  /** Takes each element with the block's answer for it. */
  edit(value: unknown, answer: unknown): void;
  /** Called when the run ends, however it ends. */
  finish?(): void;
}

/** What a call works on. It is handed to the method as its one argument. */
interface Target {
  readonly collection: Container;
  readonly newEditor: () => Editor;
}

class Edit<T> implements Stage<T> {
  private readonly editor: Editor;

  constructor(
    _out: Sink<never>,
    private readonly step: Step<Block<T>>,
    private readonly target: Target,
  ) {
    this.editor = target.newEditor();
    step.run.own({ close: () => this.editor.finish?.() });
  }

  push(value: T): boolean {
    return this.accept(value, ask(this.step, value));
  }

  accept(value: T, answer: unknown): boolean {
    this.editor.edit(value, answer);
    return true;
  }

  result(): Container {
    return this.target.collection;
  }
}

function editing(name: string, predicate?: "block"): (target: Target, args: unknown[]) => unknown {
  const method = valueMethod({
    block: "later",
    predicate,
    least: 1,
    prepare: ({ args }) => args.pop() as Target,
    stage: Edit,
  });
  const edit = functionFor(name, method, syncRuntime, false);
  return (target, args) => {
    if (args.length) checkBlock(name, args[0]);
    if (args.length > 1) refuse(name, "only a block after the collection", args[1]);
    const { collection } = target;
    // The array's own positions are what change, whatever iterator a subclass has.
    const isSubclass = Array.isArray(collection) && Object.getPrototypeOf(collection) !== Array.prototype;
    const source = isSubclass ? () => Array.prototype.values.call(collection) : collection;
    return edit.call(new Enumerator<unknown>(source), target, ...args);
  };
}

const EDITS = {
  deleteIf: editing("deleteIf", "block"),
  keepIf: editing("keepIf", "block"),
  mapInPlace: editing("mapInPlace"),
};

/** The array is rewritten in one go at the end, so that a block never sees it half done. */
function sweeper(array: unknown[], deletesOn: boolean): Editor {
  const kept: unknown[] = [];
  let judged = 0;
  return {
    edit(value, answer) {
      judged++;
      if (!!answer !== deletesOn) kept.push(value);
    },
    finish() {
      if (kept.length === judged) return;
      for (let at = judged; at < array.length; at++) kept.push(array[at]);
      kept.forEach((value, at) => (array[at] = value));
      array.length = kept.length;
    },
  };
}

function deleting(name: "deleteIf" | "keepIf", collection: unknown, args: unknown[], deletesOn: boolean): unknown {
  if (Array.isArray(collection))
    return EDITS[name]({ collection, newEditor: () => sweeper(collection, deletesOn) }, args);
  if (!(isSet(collection) || isMap(collection))) refuse(name, "an array, a Set or a Map", collection);
  const edit = (value: unknown, answer: unknown): void => {
    if (!!answer === deletesOn) collection.delete(isMap(collection) ? (value as unknown[])[0] : value);
  };
  return EDITS[name]({ collection, newEditor: () => ({ edit }) }, args);
}

/**
 * Deletes from an array, Set or Map the elements for which the block is truthy, in O(n), and returns it. A Map's elements
 * are `[key, value]` pairs. If the block throws, the elements not yet judged stay.
 * @example
 * deleteIf([1, 2, 3], (n) => n === 2); // => [1, 3]
 * @group In place
 */
export function deleteIf<C extends Container>(collection: C, block: Block<ElementOf<C>>): C;
/**
 * Gives an enumerator that takes the block of `deleteIf` later.
 * @example
 * deleteIf(["a", "b", "c"]).withIndex(1, (_, i) => i % 2); // => ["b"]
 */
export function deleteIf<C extends Container>(collection: C): Enumerator<ElementOf<C>, C>;
export function deleteIf(collection: unknown, ...args: unknown[]): unknown {
  return deleting("deleteIf", collection, args, true);
}

/**
 * Keeps in an array, Set or Map only the elements for which the block is truthy, in O(n), and returns it.
 * @example
 * keepIf(new Map([["a", 1], ["b", 2]]), ([, n]) => n > 1); // => new Map([["b", 2]])
 * @group In place
 */
export function keepIf<C extends Container>(collection: C, block: Block<ElementOf<C>>): C;
/**
 * Gives an enumerator that takes the block of `keepIf` later.
 * @example
 * keepIf(["a", "b"]).withIndex(1, (_, i) => i % 2); // => ["a"]
 */
export function keepIf<C extends Container>(collection: C): Enumerator<ElementOf<C>, C>;
export function keepIf(collection: unknown, ...args: unknown[]): unknown {
  return deleting("keepIf", collection, args, false);
}

/**
 * Replaces each element of an array with the block's result, and returns the array.
 * @example
 * mapInPlace([1, 2], (n) => n * 10); // => [10, 20]
 * @group In place
 */
export function mapInPlace<T>(array: T[], block: Block<T, NoInfer<T>>): T[];
/**
 * Gives an enumerator that takes the block of `mapInPlace` later.
 * @example
 * mapInPlace([5, 5]).withIndex(1, (n, i) => n * i); // => [5, 10]
 */
export function mapInPlace<T>(array: T[]): Enumerator<T, T[]>;
export function mapInPlace(array: unknown, ...args: unknown[]): unknown {
  if (!Array.isArray(array)) refuse("mapInPlace", "an array", array);
  const newEditor = (): Editor => {
    let at = 0;
    return { edit: (_, answer) => void (array[at++] = answer) };
  };
  return EDITS.mapInPlace({ collection: array, newEditor }, args);
}
