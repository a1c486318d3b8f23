import { transformSync } from "esbuild";

/**
 * Properties that no user and no host ever sees. They get short names, which no user's minifier could give them. Those
 * joined by a slash share one. A spec checks that each is declared only in lib/, and that no two can be mistaken for each
 * other. This order compresses well, so add a new one at the end.
 */
export const SHARING = `arity/describe/show/expand/bar/Position
  reader/callBlock/sources/start/toRecipe/isSized/pending/moved/root/lookUp/most/canStop
  waiting/isStopped/live/oneShotCures/characters/toEnd/producer/variants/guard/undecided/comparator/site/setUp/prepare
  end/isOrderFree/awaits/flow/hasSize/preparesBlock depth marks/frame/flush/key/longer/isStale/gives
  state/stage/driver/other/given/sizeBy/withBlock block offset/index/countdown/keepsSize/stops
  consume/stop open/look/answerFor/replies borrow/wasOvertaken/numbers position
  pull/hold/opensUp/awaitingBlock/invoke/sizeless isOver/interval/suppliesBlock
  finish/order/unusual/carry takeFeed/isInterrupted handOver/drainTo/play oldest/earlyCount operator
  hasChanged/spreads/quickStep prepend/failWith/losers declaredSize restart/shutDown isReplayable drive
  isOneShot storedOrEnd/leave returns pause advance/pushFrom withArguments lend
  step/sourceIn/readerFor/over/closeAll/nextToFlush/hash/stages holder interrupt
  stored/accept/nextOutput/holdKeys/buckets receiver closeEach/playLater/isNew forget/move/keyOf owner
  isPass/early/returnsNothing checkFeed keep/openRoot waits keepOnly/nested/onArray readInside
  runDeferred/enter checkRoom/nestArguments/takeReply loop methodName onlyChains
  fed/fixedArity/takesSources source plan items/recipe/memo/make/reply/total inner parts
  deferred/owned/checking origin offer/own measure takeStored/unwind/outcome giveUp/unflushed
  getIterator/surrender/prependOne arities/lastStopped discard/outer/askForLoop/readers/checkSource
  putBacks/pauses/takesAnyValue kept/run/codes/container/least flags
  array/running/limit/lost/runtime/predicate whenIdle/shortRun/resultStage/places`
  .split(/\s+/)
  .map((names) => names.split("/"));

// Names of the commonest letters compress best. A loop's template has an `id` of its own.
const LETTERS = [..."etrinsoalucdfhpmgyvbwkxjqzETRINSOALUCDFHPMGYVBWKXJQZ"];
const COMMON = [..."etsrniolucdfha"];
const PAIRS = COMMON.flatMap((second) => COMMON.slice(0, -1).map((first) => first + second));
export const NAMES = [...LETTERS, ...PAIRS.filter((name) => name !== "id")];
const SHORT_NAMES = Object.fromEntries(SHARING.flatMap((names, at) => names.map((name) => [name, NAMES[at]])));
export const shortName = (name) => (Object.hasOwn(SHORT_NAMES, name) ? SHORT_NAMES[name] : name);
const IS_INTERNAL = new RegExp(`^(${Object.keys(SHORT_NAMES).join("|")})$`);

export const shortNames = {
  name: "short names",
  transform(text) {
    const { code, map } = transformSync(text, { mangleProps: IS_INTERNAL, mangleCache: SHORT_NAMES, sourcemap: true });
    return { code, map };
  },
};
