import { closeQuietly, isEnd, type Reader } from "../core/reader.js";
import { openPass, Recipe } from "../core/recipe.js";
import { IterableSource } from "../core/source.js";
import { isValues, unpack } from "../core/yielded.js";
import { NATIVE_ITERATORS } from "../values/kinds.js";
import { code, type HasLoop, type SourceTemplate } from "../operators/template.js";

// The templates of the core's sources, which the core has no room for.

/** Each kind has a template of its own, so that V8 sees one kind of iterator in each loop. */
const overNative = NATIVE_ITERATORS.map((): SourceTemplate => ({
  size: (source: IterableSource) => ((source.origin.length ?? source.origin.size) as number) >>> 0,
  step: code`
      for (value of source.origin) {
        if (${isValues}(value)) value = ${unpack}(value);
        next();
      }`,
}));

const open = (source: Recipe | Reader): Reader => (source instanceof Recipe ? openPass(source) : source);

const overReader: SourceTemplate = {
  close: code`$reader.close();`,
  setUp: code`const $reader = ${open}(source);`,
  step: code`
    try {
      for (;;) {
        value = $reader.pull(reply);
        reply = undefined;
        if (${isEnd}(value)) break;
        next();
      }
    } catch (error) {
      ${closeQuietly}($reader);
      throw error;
    }
    result = $reader.result;`,
};

/** The template that reads a source other than an array. There is none for one that has stages, or that calls back. */
export function loopOver(source: Recipe | Reader): SourceTemplate | undefined {
  if (!(source instanceof Recipe)) return overReader;
  const native =
    source instanceof IterableSource &&
    !source.flags &&
    overNative[NATIVE_ITERATORS.indexOf(source.origin[Symbol.iterator])];
  if (native) return native;
  return (source as Partial<HasLoop>).loop?.() ?? (source.plan || source.drive ? undefined : overReader);
}
