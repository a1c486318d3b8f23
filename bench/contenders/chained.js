/** For a library whose methods have the standard names. */
export const chainedOps = (from) => ({
  from,
  map: (chain, block) => chain.map(block),
  filter: (chain, block) => chain.filter(block),
  take: (chain, count) => chain.take(count),
  reduce: (chain, block, initial) => chain.reduce(block, initial),
});
