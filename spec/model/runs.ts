const { MODEL_SEED = 1, MODEL_SCALE = 1 } = process.env;

/** Options for fast-check. For a longer or another search, set MODEL_SCALE or MODEL_SEED. */
export const runs = (count) => ({ seed: +MODEL_SEED, numRuns: count * +MODEL_SCALE });
