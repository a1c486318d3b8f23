export const RELEASE = "e00ee0f";

/**
 * The released assertions that no longer hold. There are two grounds: a wrong result was corrected, or a refusal is now
 * an answer. Each replaces the text `was` in one released spec with `now`, so the rest of that test still runs.
 */
export const exceptions = [];
