import { transformSync } from "esbuild";

/**
 * Properties that no user and no host ever sees. They get short names, which no user's minifier could give them. Those
 * joined by a slash share one. A spec checks that each is declared only in lib/, and that no two can be mistaken for each
 * other. This order compresses well, so add a new one at the end.
 */
export const SHARING = `arity/describe/memo/show/bar/Position/readers
  reader/sources/start/toRecipe/isSized/pending/lookUp/setUp/most
  waiting/isStopped/live/characters/toEnd/comparator/site/prepare/canStop
  end/driver/producer/longer/flow/least depth
  marks/frame/flush/key/oneShotCures/outer/isStale/container/sizeless
  state/stage/index/order/other/countdown offset/nested/keepsSize/preparesBlock lend
  consume/prependOne/answerFor/isNew open/look/hold/guard/replies borrow/early/returnsNothing position
  pull/awaits/opensUp/awaitingBlock/invoke callBlock/keepOnly/drainTo/root/hash/gives
  finish/expand/unusual/carry/withBlock takeFeed/unflushed/places operator oldest/pauses block
  isOver/interval/sizeBy/play/hasSize prepend/failWith/losers isPass/wasOvertaken/numbers
  restart/shutDown methodName drive isOneShot storedOrEnd/leave inner holder enter/quickStep
  declaredSize stop/handOver step/sourceIn/readerFor/over/closeAll/nextToFlush/checking/stages
  advance/pushFrom/playLater/buckets checkFeed stored/accept/nextOutput/holdKeys waits receiver
  forget/move/keyOf runDeferred/closeEach isReplayable hasChanged/spreads/moved/undecided/suppliesBlock
  keep/openRoot owner pause readInside interrupt checkRoom/nestArguments/takeReply loop returns
  earlyCount/lost fed/isOrderFree/fixedArity/variants/takesSources source plan
  items/recipe/make/reply/total/takesAnyValue deferred/owned takeStored/unwind/outcome parts origin
  offer/own measure withArguments giveUp/isInterrupted getIterator/surrender/onlyChains
  arities/lastStopped discard/given/runtime/checkSource putBacks/run/onArray
  kept/resultStage/codes/stops flags array/running/limit/predicate whenIdle/askForLoop`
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
