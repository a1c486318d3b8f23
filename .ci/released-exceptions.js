export const RELEASE = "e00ee0f";

/**
 * The released assertions that no longer hold. There are two grounds: a wrong result was corrected, or a refusal is now
 * an answer. Each replaces the text `was` in one released spec with `now`, so the rest of that test still runs.
 */
export const exceptions = [
  {
    name: "sortBy on a boolean key does not compile",
    reason: "A refusal is now an answer: false comes before true.",
    file: "spec/types/collection.ts",
    was: "// @ts-expect-error booleans have no order\n",
    now: "",
  },
];
