import { transformSync } from "esbuild";

/**
 * Properties that no user and no host ever sees. They get short names, which no user's minifier could give them. Those
 * joined by a slash share one. A spec checks that each is declared only in lib/, and that no two can be mistaken for each
 * other. This order compresses well, so add a new one at the end.
 */
export const SHARING = `describe/setUp/stage/driver/running/moved/checkSource/Position/isOver/oneShotCures/root/lookUp
  recipe/toRecipe/outer/preparesBlock/start/memo/key/variants/pending/live/sizeBy/isStale/isSized/awaitingBlock
  step/sourceIn/over/stages/lost/buckets/earlyCount/bar unwind/waiting/items/make/flow/spreads/prepare/closeAll/reply
  source total/flush/reader/frame/most/runtime/sources block other/comparator/entry/shortCut/toEnd/left/held flags
  callBlock/fed/gives/nextOutput hasChanged/producer/order/marks/undecided/isOrderFree
  takesAnyValue/wasOvertaken/whenIdle/readers/readerFor storedOrEnd/accept/stop/hash/play
  site/takesSources/unflushed/isStopped/offset awaits/state/limit/predicate/countdown hasSize/arity isOneShot failWith
  look operator keyOf/isInterrupted/handOver losers/quickStep/nextToFlush carry/advance/giveUp show/nested checkFeed
  receiver covers early methodName position waits holder borrow/codes/enter drive pause checkRoom
  nestArguments/takeFeed/takeReply declaredSize withArguments readInside owner lend isReplayable checking onlyChains
  origin keepsSize places interrupt guard keepOnly/leave forget/move askForLoop/discard/hold measure withBlock/end
  letters/lastStopped/onArray plan opensUp/skipsLoop/pull/invoke args depth closeEach/consume
  shutDown/canStop/putBacks parts prependOne/stored outcome/served/getIterator/restart sizeless/open/runDeferred/index
  surrender/given loop interval/suppliesBlock/container/place inner returnsNothing/numbers/elements firstIndex
  takeStored/replies/run/unusual owned/deferred keep/prepend/stops/holdKeys leaveShortCut/openRoot drainTo/answerFor
  pauses/oldest expand/own/offer kept/least/fixedArity resultStage/arities returns playLater/pushFrom/finish
  characters/isPass sweep`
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
