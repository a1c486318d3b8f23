import { transformSync } from "esbuild";

/**
 * Properties that no user and no host ever sees. They get short names, which no user's minifier could give them. Those
 * joined by a slash share one. A spec checks that each is declared only in lib/, and that no two can be mistaken for each
 * other. This order compresses well, so add a new one at the end.
 */
export const SHARING = `describe/stage/driver/running/Position/isStale/show/kept/least
  setUp/lookUp/recipe/toRecipe/outer/start/memo/variants/pending/live/isSized/bar/sources/gives/hasSize
  root/waiting/items/make/flow/spreads/prepare/total/toEnd/site/awaits step/sourceIn/over/stages/buckets/wasOvertaken
  source oneShotCures/sizeBy/unwind/reader/frame/most/runtime/comparator/isStopped block shortCut/stops/drainTo flags
  callBlock/fed/leave/replies entry/hasChanged/producer/marks/undecided/isOrderFree
  key/flush/nestArguments/takeReply/places/skipsLoop/getIterator/restart readers/storedOrEnd/accept/stop/hash/invoke
  lost/earlyCount/closeAll/takesSources/offset moved/arity/hold unflushed/state/holdKeys open/runDeferred failWith
  holder isOneShot isInterrupted/characters/isPass left/giveUp/askForLoop reply/look isReplayable losers lend covers
  position nested/onArray whenIdle/carry methodName enter/checkRoom outcome/offer shutDown withArguments owner
  borrow/playLater play/limit/interval keyOf/quickStep/prependOne/answerFor checking parts keepOnly/closeEach handOver
  checkSource declaredSize origin letters receiver takeFeed/openRoot checkFeed guard sweep index/owned/deferred
  early/surrender/returnsNothing plan pull inner end/canStop waits drive forget/move measure isOver/codes/onlyChains
  nextOutput/stored nextToFlush/putBacks/served pause keepsSize/consume/sizeless container/place/fixedArity
  takesAnyValue/lastStopped/numbers/elements order/advance/unusual/pushFrom/finish loop args depth
  readerFor/predicate/run/leaveShortCut keep/prepend interrupt countdown held/suppliesBlock/pauses/oldest
  preparesBlock/awaitingBlock/other/given/takeStored returns withBlock/resultStage/arities discard/opensUp/expand/own
  readInside operator firstIndex`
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
