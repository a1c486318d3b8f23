import { transformSync } from "esbuild";

/**
 * Properties that no user and no host ever sees. They get short names, which no user's minifier could give them. Those
 * joined by a slash share one. A spec checks that each is declared only in lib/, and that no two can be mistaken for each
 * other. This order compresses well, so add a new one at the end.
 */
export const SHARING = `Position/sources/step/sourceIn/pending/runtime/root/lookUp/isSized/isStale/leave/returnsNothing
  describe/show/run/least/recipe/live/callBlock/numbers/other
  waiting/isStopped/items/make/total/variants/prepare/countdown/setUp flow/isOrderFree/toRecipe/state/given/gives
  readers/letters/hold/wasOvertaken/over/checkSource
  flush/onArray/oneShotCures/reader/frame/longer/comparator/undecided keyOf/sizeBy/guard/consume/withBlock/stop
  source toEnd/bar/index/sizeless/offset stage/most/place/driver/running/keepsSize/lost
  canStop/expand/keep/site/prepend/awaitingBlock flags
  outer/lastStopped/producer/characters/isPass/shortRun/playLater
  moved/preparesBlock/awaits/play/hasChanged/spreads/nestArguments/takeFeed/getIterator start/stages/closeAll/borrow
  open/runDeferred/answerFor isOneShot unusual/finish/advance/order/pushFrom nextOutput/quickStep
  shortCut/limit/interval/stops pause codes/offer/own giveUp/closeEach restart/takeReply block inner
  losers/storedOrEnd/readerFor/carry interrupt operator declaredSize loop forget/move
  takesSources/buckets/nested/hasSize/isOver whenIdle/isInterrupted waits places/askForLoop holder
  checking/handOver/shutDown checkRoom/reply parts checkFeed opensUp/hash/failWith/enter/accept/holdKeys owner
  methodName readInside receiver nextToFlush fixedArity covers returns withArguments args
  takesAnyValue/kept/earlyCount end suppliesBlock/owned/deferred arity/memo container/putBacks surrender look
  lend arities/resultStage keepOnly/prependOne drive pull/invoke onlyChains/stored position measure
  unflushed/key/replies/fed origin unwind/outcome/takeStored isReplayable left/pauses/oldest elements predicate/marks
  drainTo/discard depth openRoot plan leaveShortCut/early`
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
