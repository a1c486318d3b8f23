import { transformSync } from "esbuild";

/**
 * Properties that no user and no host ever sees, commonest first. They get short names, which no user's minifier could
 * give them. A spec checks that each is declared only in lib/.
 */
export const INTERNAL = `flags block waiting reader step source arity loop state pull items putBacks marks
  describe recipe open measure memo oldest fed isOneShot origin arities plan position show array kept frame
  flush consume end isStopped callBlock run make depth sources operator start stage whenIdle finish offset
  deferred live stored look lend holder hold waits restart driver stop inner takeStored toRecipe index
  reply discard borrow handOver running keep forget offer runDeferred hasChanged prepend expand key
  readInside bar returns isOver parts declaredSize storedOrEnd checkRoom order spreads enter sourceIn
  failWith oneShotCures owner lastStopped owned other total own takeFeed accept isPass getIterator readOne
  unusual readerFor isReplayable surrender countdown drive interval isInterrupted isOrderFree pauses toEnd
  wasOvertaken given awaits pause methodName interrupt checkFeed withArguments carry fixedArity holdKeys
  producer resultStage unflushed sizeBy variants drainTo outer receiver shutDown early pending moved guard
  longer root limit prependOne advance answerFor closeEach leave nestArguments onlyChains opensUp takeReply
  undecided earlyCount lost unwind play Position move over comparator isStale numbers lookUp runtime
  pushFrom closeAll losers nextToFlush openRoot outcome flow hasSize askForLoop awaitingBlock nested
  playLater invoke site readers keyOf places buckets checking codes hash container isNew`.split(/\s+/);

/** Those of operators and templates use the first letters again. A spec checks that no object has a name twice. */
export const OF_OPERATORS = `gives stages setUp most least keepsSize onArray predicate
  prepare checkSource withBlock sizeless takesSources stops preparesBlock takesAnyValue replies
  returnsNothing suppliesBlock canStop`.split(/\s+/);
/** What they have in common with other objects. */
const SHARED = ["block", "arity", "loop", "step", "flush", "order"];

// Names of the commonest letters compress best. A loop's template has an `id` of its own.
const LETTERS = [..."etrinsoalucdfhpmgyvbwkxjqzETRINSOALUCDFHPMGYVBWKXJQZ"];
const COMMON = [..."etsrniolucdfha"];
const PAIRS = COMMON.flatMap((second) => COMMON.slice(0, -1).map((first) => first + second));
export const NAMES = [...LETTERS, ...PAIRS.filter((name) => name !== "id")];
const SPARE = NAMES.filter((_, at) => !SHARED.includes(INTERNAL[at]));
const SHORT_NAMES = Object.fromEntries([
  ...INTERNAL.map((name, at) => [name, NAMES[at]]),
  ...OF_OPERATORS.map((name, at) => [name, SPARE[at]]),
]);
export const shortName = (name) => (Object.hasOwn(SHORT_NAMES, name) ? SHORT_NAMES[name] : name);
const IS_INTERNAL = new RegExp(`^(${Object.keys(SHORT_NAMES).join("|")})$`);

export const shortNames = {
  name: "short names",
  transform(text) {
    const { code, map } = transformSync(text, { mangleProps: IS_INTERNAL, mangleCache: SHORT_NAMES, sourcemap: true });
    return { code, map };
  },
};
