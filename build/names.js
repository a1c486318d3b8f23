import { transformSync } from "esbuild";

/**
 * Properties that no user and no host ever sees. They get short names, which no user's minifier could give them. Those
 * joined by a slash share one. A spec checks that each is declared only in lib/, and that no two can be mistaken for each
 * other. This order compresses well, so add a new one at the end.
 */
export const SHARING = `describe/setUp/stage/driver/running/moved/total/checkSource/Position/isOver
  recipe/toRecipe/oneShotCures/outer/preparesBlock/start/memo/key/variants/site/unwind/pending
  step/sourceIn/over/stages/root/lookUp/lost/buckets/earlyCount
  live/callBlock/waiting/items/make/flow/sizeBy/show/hasChanged/producer/takesSources source
  other/flush/reader/frame/most/comparator block sizeless/carry/letters/advance/keyOf flags
  spreads/unflushed/order/fed awaits/gives/lastStopped/nestArguments/marks hasSize/arity/expand/opensUp
  storedOrEnd/accept/stop/hash/takesAnyValue undecided/isStopped/isInterrupted/isStale/failWith/prepare
  kept/least/isOrderFree/fixedArity borrow/withBlock/shutDown/places position isSized/play/open/runDeferred/entry
  bar/interval/state/limit/losers operator shortCut giveUp/codes declaredSize skipsLoop/outcome/takeStored onlyChains
  returnsNothing/owned/deferred readInside isOneShot covers drainTo/checkRoom parts
  canStop/quickStep/numbers/wasOvertaken drive checkFeed lend guard takeFeed/takeReply isReplayable
  suppliesBlock/nested keepsSize/whenIdle playLater/keepOnly/prependOne owner methodName readers firstIndex
  closeAll/toEnd/index/handOver waits receiver pause leave interrupt checking/closeEach/look
  askForLoop/discard/served measure end onArray/reply plan awaitingBlock/pull/invoke args depth own/offer putBacks
  pushFrom/surrender withArguments getIterator/restart/nextToFlush pauses/left/readerFor/leaveShortCut forget/move
  container/place/early predicate/elements inner loop returns origin consume/replies keep/prepend oldest/countdown
  answerFor/stops/run unusual/finish/hold/enter holder resultStage/arities nextOutput/stored/holdKeys
  runtime/offset/given/sources/held openRoot characters/isPass`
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
