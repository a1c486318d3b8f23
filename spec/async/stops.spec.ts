import { getEventListeners } from "node:events";
import { expect } from "chai";
import { Enumerator } from "enumerant";
import { AsyncEnumerable, AsyncEnumerator } from "enumerant/async";
import fc from "fast-check";
import { runs } from "../model/runs.js";
import { steps } from "./model/steps.js";
import { User } from "./model/user.js";

const { from, fromEach, produce } = AsyncEnumerator;
const [reason, thrown] = ["reason", "thrown"].map((text) => new Error(text));

const opening = (user, open) => () => {
  user.reach("a source's function");
  return open();
};

const sources = {
  "a function that gives an async iterator": (user, options) => from(user.source(), options),
  "a function that gives an iterator": (user, options) => from(opening(user, () => user.iterator()), options), // prettier-ignore
  "an async iterable": (user, options) => from({ [Symbol.asyncIterator]: user.source() }, options),
  "an iterable": (user, options) => from({ [Symbol.iterator]: opening(user, () => user.iterator()) }, options),
  "an async iterator": (user, options) => user.closesLater(from(user.asyncIterator(), options)),
  "an async generator": (user, options) => from(() => user.asyncGenerator(), options),
  "a generator": (user, options) => from(user.generator.bind(user), options),
  "a sync chain": (user, options) => from(Enumerator.from(() => user.generator()).lazy().map(user.block(Number)), options), // prettier-ignore
  fromEach: (user, options) => fromEach((emit) => user.producer(emit), options),
  "fromEach with no await": (user, options) => fromEach((emit) => [...user.generator()].map((n) => emit(n)), options),
  produce: (user, options) => produce(1, user.asyncBlock((n) => n + 1), options).lazy().take(3), // prettier-ignore
  "the trait"(user, options) {
    class Numbers extends AsyncEnumerable {
      iterate = user.source();
    }
    return from(new Numbers().lazy(), options);
  },
};

function stepping(e, step) {
  async function read(take) {
    try {
      for (let value; (value = await step()) !== undefined;) if (take(value)) break;
    } catch (error) {
      await e.close().catch(() => {});
      throw error;
    }
    await e.close();
  }
  return { read, close: () => e.close() };
}

/** Each gives a function that reads until `take` gives true, and one that closes it meanwhile, if it can be. */
const consumers = {
  "a method": (e) => ({ read: (take) => e.find(take) }),
  "a pass"(e) {
    const pass = e[Symbol.asyncIterator]();
    async function read(take) {
      for await (const value of pass) if (take(value)) break;
    }
    return { read, close: () => pass.return() };
  },
  "the cursor": (e) => stepping(e, () => e.nextOr(undefined)),
  "a predicate": (e, user) => stepping(e, () => e.nextIf(user.asyncBlock(() => true))),
};

const stops = {
  abort: { aborts: true },
  close: { closes: true },
  throw: { throws: true },
  "abort and throw": { aborts: true, throws: true },
  "close and throw": { closes: true, throws: true },
};

const turn = () => new Promise(setImmediate);

/** No piece of the user's code waits for a timer, so what has not settled within these turns never will. */
async function outcomeOf(promise) {
  let outcome;
  promise.then(
    () => (outcome = "done"),
    (error) => (outcome = error),
  );
  for (let turns = 0; turns < 1000 && !outcome; turns++) await turn();
  return outcome ?? "pending for ever";
}

/** Runs a scene, and stops it from inside the piece of the user's code that is reached at that moment. */
async function perform({ source, through, consumer, wanted }, { aborts, closes, throws } = {}, moment = -1) {
  const controller = new AbortController();
  const closings = [];
  const user = new User(moment, () => {
    if (aborts) controller.abort(reason);
    if (closes && close) closings.push(outcomeOf(close()));
    if (throws) throw thrown;
  });
  const start = sources[source](user, { signal: aborts && controller.signal }).lazy();
  const { read, close } = consumers[consumer](
    through.reduce((lazy, name) => steps[name](lazy, user), start),
    user,
  );
  const values = [];
  const outcome = await outcomeOf(read(user.block((value) => values.push(value) === wanted)));
  const closed = await Promise.all(closings);
  for (const enumerator of user.leftToClose.reverse()) closed.push(await outcomeOf(enumerator.close()));
  return { user, values, outcome, closed, listeners: getEventListeners(controller.signal, "abort") };
}

function expectNothingLeft({ user, closed, listeners }, label) {
  const failedCloses = closed.filter((outcome) => outcome !== "done" && outcome !== thrown);
  const left = { open: user.open.size, misuses: user.misuses, failedCloses, listeners: listeners.length };
  expect(left, label).to.eql({ open: 0, misuses: [], failedCloses: [], listeners: 0 });
}

async function checkStop(scene, whole, stop, moment) {
  const { aborts, closes, throws } = stops[stop];
  const stopped = await perform(scene, stops[stop], moment);
  const { user, values, outcome } = stopped;
  const label = `${stop} in ${user.reached[moment]}, at moment ${moment} of ${JSON.stringify(scene)}`;
  expectNothingLeft(stopped, label);
  // A step that holds values may give what it has, before the error.
  expect(values, label).to.eql(whole.values.slice(0, values.length));
  // Only a close may cut the values short in silence.
  const mayEnd = closes || values.length === whole.values.length;
  expect(outcome, label).to.be.oneOf([aborts && reason, throws && thrown, mayEnd && "done"].filter(Boolean));
  // Under another step, one that reads ahead carries on until that has closed.
  if (aborts && scene.through.length < 2) expect(user.reached.slice(moment + 1), label).not.to.include("next");
}

async function checkEveryMoment(scene, stopNames = Object.keys(stops)) {
  const whole = await perform(scene);
  expect(whole.outcome).to.equal("done");
  expectNothingLeft(whole, JSON.stringify(scene));
  for (const stop of stopNames) {
    if (stops[stop].closes && scene.consumer === "a method") continue;
    for (const moment of whole.user.reached.keys()) await checkStop(scene, whole, stop, moment);
  }
}

describe("an async run that is stopped from inside the user's code settles, and leaves nothing open", () => {
  for (const source of Object.keys(sources)) {
    it(`over ${source}`, async () => {
      for (const consumer of Object.keys(consumers))
        for (const wanted of [2, Infinity]) await checkEveryMoment({ source, through: [], consumer, wanted });
    });
  }

  for (const step of Object.keys(steps)) {
    it(`through ${step}`, async () => {
      const [source] = Object.keys(sources);
      for (const [consumer, wanted] of Object.entries({ "a method": 2, "a pass": 1, "the cursor": Infinity }))
        await checkEveryMoment({ source, through: [step], consumer, wanted });
    });
  }

  it("through any few steps, over any source", async () => {
    const nameIn = (table) => fc.constantFrom(...Object.keys(table));
    const scenes = fc.record({
      source: nameIn(sources),
      through: fc.array(nameIn(steps), { minLength: 1, maxLength: 3 }),
      consumer: nameIn(consumers),
      wanted: fc.constantFrom(1, 2, 4),
    });
    const holds = (scene, stop) => checkEveryMoment(scene, [stop]);
    await fc.assert(fc.asyncProperty(fc.noBias(scenes), fc.noBias(nameIn(stops)), holds), runs(100));
  });
});
