import { resolve } from "node:path";

/** With like beside like, the engine compresses better. A module still follows its imports; one left out comes last. */
const ORDER = `values/limits values/kinds values/show values/equality values/keys operators/operator operators/template
  values/patterns values/configure fast/shapes fast/generate fast/sources operators/stage fast/staged fast/write
  fast/entry fast/whole values/order engine/flow engine/invocation enumerator/producer values/sorting
  operators/zipping operators/collecting operators/mapping operators/filtering engine/blockless
  operators/visiting engine/sync engine/method-call engine/combination engine/chain engine/views enumerator/range
  engine/dispatch engine/install operators/merging engine/product values/arithmetic operators/ordering
  operators/searching engine/lockstep operators/slicing operators/folding operators/index enumerator/enumerator`.split(
  /\s+/,
);

/** Rollup lays modules out as the first entry, by name, imports them. */
export const moduleOrder = {
  name: "module order",
  transform(text, id) {
    if (id !== resolve("lib/async/index.ts")) return null;
    return { code: ORDER.map((name) => `import "../${name}.js";`).join("") + text, map: null };
  },
};
