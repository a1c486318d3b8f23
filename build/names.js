import { transformSync } from "esbuild";

/**
 * Properties that no user and no host ever sees. They get short names, which no user's minifier could give them. Those
 * joined by a slash share one. A spec checks that each is declared only in lib/, and that no two can be mistaken for each
 * other. This order compresses well, so add a new one at the end.
 */
export const SHARING = `isSized/describe/setUp/sizeless/stage/driver/running/characters/moved/putBacks
  recipe/other/toRecipe/oneShotCures/outer/preparesBlock/start/memo/key
  step/sourceIn/runtime/total/over/bar/awaits/stages/pauses
  live/callBlock/waiting/items/make/variants/flow/undecided/closeAll/nextOutput/skipsLoop source
  readers/flush/onArray/reader/frame block most/spreads/shortCut/interval checkSource/comparator/toEnd/index/offset
  state/gives/playLater/limit/carry isStopped/site/borrow/isInterrupted flags
  returnsNothing/lastStopped/storedOrEnd/accept isStale/stop/nestArguments/getIterator/restart/predicate
  root/lookUp/hasSize/arity withBlock/shutDown/kept expand/own/checking/keepOnly unusual/reply/failWith
  given/sizeBy/canStop/awaitingBlock/play/oldest returns covers show/giveUp/askForLoop closeEach/look
  lost/isPass/hasChanged keepsSize/container consume/buckets/opensUp/drainTo readInside lend isOneShot
  letters/openRoot finish/advance/pushFrom position resultStage/marks hash/unflushed isReplayable drive declaredSize
  checkRoom/replies quickStep/losers whenIdle least/numbers/isOrderFree/wasOvertaken/producer/elements interrupt
  answerFor/offer handOver methodName keyOf/forget/move/suppliesBlock takeFeed/takeReply waits nested owner checkFeed
  unwind/outcome Position/places/takeStored end measure countdown/order/codes/left/discard plan pull/invoke operator
  holder nextToFlush/surrender fixedArity parts withArguments guard open/runDeferred/stops place/earlyCount/entry
  owned/fed loop inner origin args run/isOver/served pause keep/prepend/takesSources depth leave/stored
  readerFor/onlyChains/leaveShortCut hold/enter/takesAnyValue sources/pending/prepare/arities/early
  holdKeys/deferred/prependOne receiver firstIndex held`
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
