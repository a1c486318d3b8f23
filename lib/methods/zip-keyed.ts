import { refuse } from "../core/check.js";
import { readKey } from "../core/reader.js";
import type { Recipe } from "../core/recipe.js";
import { isObject, isPlainObject, isThenable, showAll } from "../core/show.js";
import { hasMethod, type Members, type ToRecipe } from "../core/source.js";
import type { Call } from "../run/call.js";
import type { Sink, Stage, Step, Wiring } from "../run/stage.js";
import { describePart } from "../values/show.js";
import { type SourcesForRun, Zip, ZIP_OPTIONS, zipOptionsOf } from "./zip-sources.js";

// The static `zipKeyed`.

class NameColumns implements Stage<unknown[]> {
  constructor(
    private readonly out: Sink<Members>,
    _step: Step,
    private readonly keys: readonly PropertyKey[],
  ) {}

  push(row: unknown[]): boolean {
    const { keys } = this;
    // V8 makes what `Object.create(null)` gives a hash table, which is larger and slower.
    const named = Object.setPrototypeOf({}, null) as Members;
    for (let at = 0; at < keys.length; at++) named[keys[at]] = readKey(row, at);
    return this.out.push(named);
  }
}

class ZipKeyed extends Zip {
  protected override wire(wiring: Wiring, call: Call): void {
    wiring.prepend(NameColumns, call, this.layout.keys!);
    super.wire(wiring, call);
  }

  override describe(depth: number): string {
    const entries = this.layout.keys!.map((key, at) => [String(key), this.sources[at]] as const);
    return `zipKeyed({${showAll(entries, ([key, source]) => `${key}: ${describePart(source, depth >> 1)}`)}})`;
  }
}

/** What a promise, a Map or another collection holds is no property, so it would pass for an object with no sources. */
function hidesContents(sources: object): boolean {
  if (isPlainObject(sources) || Array.isArray(sources)) return false;
  return ["then", Symbol.iterator, Symbol.asyncIterator].some((key) => hasMethod(sources, key));
}

export function zipKeyedRecipe(
  toRecipe: ToRecipe,
  sources: unknown,
  options: unknown,
  known = ZIP_OPTIONS,
  sourcesForRun?: SourcesForRun,
): Recipe {
  if (!isObject(sources) || hidesContents(sources)) {
    const hint = isThenable(sources) ? " (await the promise first)" : "";
    refuse("zipKeyed", `an object of sources, as in zipKeyed({ a, b })${hint}`, sources);
  }
  const { mode, padding } = zipOptionsOf("zipKeyed", options, known);
  if (mode === "longest" && padding !== undefined && !isObject(padding))
    refuse("zipKeyed", "an object with the keys of the sources as the padding", padding);
  const keys: PropertyKey[] = [];
  const recipes: Recipe[] = [];
  for (const key of Reflect.ownKeys(sources)) {
    const source = Object.prototype.propertyIsEnumerable.call(sources, key) ? sources[key] : undefined;
    if (source === undefined) continue;
    keys.push(key);
    recipes.push(toRecipe(`zipKeyed({ ${String(key)} })`, source));
  }
  const pads = mode === "longest" && padding !== undefined ? keys.map((key) => (padding as Members)[key]) : [];
  return new ZipKeyed("zipKeyed", recipes, { mode, padding: pads, keys }, sourcesForRun);
}
