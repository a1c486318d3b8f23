import { resolve } from "node:path";

/** With like beside like, the engine compresses better. A module still follows its imports; one left out comes last. */
const ORDER =
  `operators/template values/limits operators/operator values/configure fast/generate fast/sources operators/stage
  fast/shapes fast/staged values/kinds values/show fast/write fast/entry fast/whole values/equality values/keys
  values/order engine/flow engine/invocation enumerator/producer values/patterns values/sorting operators/zipping
  operators/collecting engine/blockless operators/mapping operators/filtering operators/visiting
  engine/method-call engine/combination engine/chain engine/sync engine/views enumerator/range engine/dispatch
  engine/install operators/merging values/arithmetic engine/product operators/ordering operators/searching
  engine/lockstep operators/slicing operators/folding operators/index enumerator/enumerator`.split(/\s+/);

/** Rollup lays modules out as the first entry, by name, imports them. */
export const moduleOrder = {
  name: "module order",
  transform(text, id) {
    if (id !== resolve("lib/async/index.ts")) return null;
    return { code: ORDER.map((name) => `import "../${name}.js";`).join("") + text, map: null };
  },
};
