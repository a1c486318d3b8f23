/**
 * The released assertions that no longer hold. There are two grounds: a wrong result was corrected, or a refusal is now
 * an answer. Each replaces the text `was` in one released spec with `now`, so the rest of that test still runs.
 */
const firstExceptions = [
  {
    name: "sortBy on a boolean key does not compile",
    reason: "A refusal is now an answer: false comes before true.",
    file: "spec/types/collection.ts",
    was: "// @ts-expect-error booleans have no order\n",
    now: "",
  },
  {
    name: "from lists size as its only option, for a wrong key",
    reason: "A refusal is now an answer: from takes { once } too, and its message says so.",
    file: "spec/enumerator/constructors.spec.ts",
    was: "from: expected options among { size }, but got {",
    now: "from: expected options among { size, once }, but got {",
  },
  {
    name: "from lists size as its only option, for a number",
    reason: "A refusal is now an answer: from takes { once } too, and its message says so.",
    file: "spec/enumerator/constructors.spec.ts",
    was: "from: expected options among { size }, but got 5",
    now: "from: expected options among { size, once }, but got 5",
  },
  {
    name: "min calls a comparator of one parameter",
    reason: "A wrong result was corrected: such a block was meant as a key, and is now a TypeError.",
    file: "spec/operators/operators.spec.ts",
    was: "const stopping = (n) =>",
    now: "const stopping = (n, _) =>",
  },
  {
    name: "first(undefined) is refused",
    reason: "A refusal is now an answer: undefined for an optional count means none.",
    file: "spec/operators/operators.spec.ts",
    was: 'e.first(undefined), TypeError, "first: expected a whole number, 0 or more, but got undefined"',
    now: 'e.first(null), TypeError, "first: expected a whole number, 0 or more, but got null"',
  },
];

const GAINS_MEMBERS =
  "A refusal is now an answer: an enumerator may gain members. The trait's list is checked as it was.";

/** For every release: its enumerators keep all their members, and may have more. */
const newMembers = [
  {
    name: "a Lazy has no other members",
    reason: GAINS_MEMBERS,
    file: "spec/laws.spec.ts",
    was: "expect(methodsOf(Lazy)).to.eql(",
    now: "expect(methodsOf(Lazy)).to.include.members(",
  },
  {
    name: "an AsyncLazy has no other members",
    reason: GAINS_MEMBERS,
    file: "spec/laws.spec.ts",
    was: "expect(methodsOf(AsyncLazy)).to.eql(",
    now: "expect(methodsOf(AsyncLazy)).to.include.members(",
  },
];

const asyncGeneratorFunction = {
  name: "an async generator function is refused as a function",
  reason: "A wrong result was corrected: the message asked for a generator function, and now says that this is async.",
  file: "spec/enumerator/constructors.spec.ts",
  was: "async\\), but got function$/",
  now: "async\\), but got async generator function$/",
};

const asyncFunction = {
  name: "an async function is refused as a function",
  reason: "A wrong result was corrected: from takes a function, and the message now says that this one is async.",
  file: "spec/enumerator/constructors.spec.ts",
  was: "(await the promise first), but got function`",
  now: "(await the promise first), but got async function`",
};

const surplusNumber = {
  name: "reduce says that it got 2 where it got three arguments",
  reason: "A wrong result was corrected: the surplus argument read as a count of the arguments.",
  file: "spec/operators/operators.spec.ts",
  was: "at most 2 arguments, but got 2",
  now: "at most 2 arguments, but got the number 2 as argument 3",
};

const secondExceptions = [
  {
    name: "a Cursor has no offset",
    reason: GAINS_MEMBERS,
    file: "spec/core/cursor-class.spec.ts",
    was: "nextWhile peek ",
    now: "nextWhile offset peek ",
  },
  {
    name: "lines lists encoding and maxLineLength as its only options",
    reason: "A refusal is now an answer: lines takes { separator } too, and its message says so.",
    file: "spec/io/lines.spec.ts",
    was: "{ encoding, maxLineLength }, but got",
    now: "{ encoding, maxLineLength, separator }, but got",
  },
];

/** Released specs whose set-up races the clock, and fails if the process is paused. Their assertions stay as they are. */
const firstRaces = [
  {
    name: "a close during a block or a predicate",
    reason: "The timer before the close could fire after those of the blocks.",
    file: "spec/async/cursor.spec.ts",
    was: "await sleep(0);\n    await Promise.all([e.close(), judged.close()]);",
    now: "await microtasks(50);\n    await Promise.all([e.close(), judged.close()]);",
  },
  {
    name: "batch gives a short slice when the time runs out",
    reason: "The time could run out for the full slice too.",
    file: "spec/async/concurrent.spec.ts",
    was: ".batch(3, 50);",
    now: ".batch(3, 2000);",
  },
];

/** Each release by its commit, oldest first. */
export const releases = {
  e00ee0f: {
    excepted: [...firstExceptions, ...newMembers, asyncGeneratorFunction, asyncFunction, surplusNumber],
    steadied: firstRaces,
  },
  fe5bf17: { excepted: [...secondExceptions, ...newMembers, asyncGeneratorFunction, asyncFunction, surplusNumber] },
};
