import { closeQuietly, isEnd, type Reader } from "../core/reader.js";
import { openPass, Recipe } from "../core/recipe.js";
import { ArraySource, IterableSource, TextSource } from "../core/source.js";
import { isValues, unpack } from "../core/yielded.js";
import { code, type HasLoop, type SourceLoop, sourceLoop } from "../operators/template.js";

// The templates of the core's sources, which the core has no room for.

const overArray = sourceLoop({
  size: (source: ArraySource) => source.items.length,
  run: code`
    const $items = source.items;
    for (let $at = 0; $at < $items.length; $at++) {
      let value = $items.at($at);
      next();
    }`,
});

const overText = sourceLoop({
  size: (source: TextSource) => source.text.length,
  run: code`for (let value of source.text) next();`,
});

/** Each kind has a template of its own, so that V8 sees one kind of iterator in each loop. */
const [overSet, overMap, overTypedArray] = ["size", "size", "length"].map((key) =>
  sourceLoop({
    size: (source: IterableSource) => source.origin[key] as number,
    run: code`
      for (let value of source.origin) {
        if (${isValues}(value)) value = ${unpack}(value);
        next();
      }`,
  }),
);

const open = (source: Recipe | Reader): Reader => (source instanceof Recipe ? openPass(source) : source);

const overReader = sourceLoop({
  size: () => undefined,
  close: code`$reader.close();`,
  setUp: code`const $reader = ${open}(source);`,
  run: code`
    try {
      for (;;) {
        let value = $reader.pull(reply);
        reply = undefined;
        if (${isEnd}(value)) break;
        next();
      }
    } catch (error) {
      ${closeQuietly}($reader);
      throw error;
    }
    result = $reader.result;`,
});

/** The template that reads a source. There is none for one that has stages of its own, or that calls back. */
export function loopOver(source: Recipe | Reader): SourceLoop | undefined {
  if (source instanceof ArraySource) return overArray;
  if (!(source instanceof Recipe)) return overReader;
  if (source instanceof TextSource) return overText;
  if (source instanceof IterableSource && source.flags === 0) {
    const iterate = source.origin[Symbol.iterator];
    if (iterate === Set.prototype.values) return overSet;
    if (iterate === Map.prototype.entries) return overMap;
    if (iterate === Int8Array.prototype.values) return overTypedArray;
  }
  return (source as Partial<HasLoop>).loop?.() ?? (source.plan || source.drive ? undefined : overReader);
}
