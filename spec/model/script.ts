// Random programs over a pool of enumerators. One program runs on the model, on the sync classes and on the async ones.
import fc from "fast-check";
import { tracked } from "../support/tracked.js";
import { Undecided } from "./reference.js";

class SourceError extends Error {}

const after = (result, then) => (result instanceof Promise ? result.then(then) : then(result));
const nothing = () => {};

/** Each gets the enumerator, a number below 4, and the world. */
const steps = {
  next: (e) => e.next(),
  nextOr: (e) => e.nextOr("end"),
  peek: (e, n) => e.peek(n),
  peekOr: (e, n) => e.peekOr("end", n),
  hasNext: (e, n) => e.hasNext(n),
  nextIf: (e, n) => e.nextIf((value) => value % 4 >= n),
  nextWhile: (e, n) => e.nextWhile((_, index) => index < n),
  putBack: (e, n) => after(e.putBack(...[1, 2].slice(n % 2)), nothing),
  close: (e) => e.close(),
  rewind: (e) => after(e.rewind(), nothing),
  toArray: (e) => e.toArray(),
  first: (e, n) => e.first(n),
  restFirst: (e, n) => e.rest().first(n),
};

const lastMark = ({ marks }, n) => marks.at(-1 - (n % marks.length));

const otherActions = {
  mark: (e, _, { marks }) => after(e.mark(), (mark) => void marks.push(mark)),
  reset: (_, n, world) => lastMark(world, n)?.reset(),
  release: (_, n, world) => lastMark(world, n)?.release(),
  async forOf(e, n, { note, kind }) {
    if (kind.isAsync) {
      for await (const value of e) if ((note(value), !n--)) break;
    } else for (const value of e) if ((note(value), !n--)) break;
  },
  /** A read that is given up is as good as a look ahead, whatever comes straight after. */
  abandon(e, n, { kind, passesRace }, { other, step }) {
    // These would race with the read, and either outcome is right.
    const waits = /close|rewind/.test(step) || (passesRace && /toArray|first/.test(step));
    return kind.abandon(e, other, waits, () => steps[step](e, n));
  },
};

const flattened = (e, toList) => e.lazy().flatMap(toList);

/** Each gives new enumerators of numbers. */
const derivations = {
  from: (e, _, { kind }) => kind.Enumerator.from(e),
  map: (e) => e.lazy().map((value) => value + 1),
  select: (e, n) => e.lazy().select((value) => value % 4 !== n),
  flatMap: (e, n) => flattened(e, (value) => Array((value + n) % 3).fill(value)),
  take: (e, n) => e.lazy().take(n),
  drop: (e, n) => e.lazy().drop(n),
  eachSlice: (e) => flattened(e.lazy().eachSlice(2), (slice) => slice),
  rest: (e) => e.rest(),
  memoize: (e) => e.memoize(),
  tee: (e, n) => e.tee(1 + (n % 3)),
  chain: (e, _, { kind, pick }, { other }) => kind.Enumerator.chain(e, pick(other)),
  zip: (e, _, { kind, pick }, { other }) => flattened(kind.Enumerator.zip([e, pick(other)]), (row) => row),
  mergeSorted: (e, _, { kind, pick }, { other }) => kind.Enumerator.mergeSorted([e, pick(other)]),
  joinSorted: (e, _, { kind, pick }, { other }) =>
    kind.Enumerator.joinSorted([e, pick(other)])
      .lazy()
      .map(([key, left, right]) => 100 * key + 10 * left.length + right.length),
  /** Once for each command, the block acts on some enumerator: perhaps on one that reads, or is read by, its own. */
  meddle: (e, n, world, { other, step }) =>
    e.lazy().map((value, index) => {
      if (index !== n % 2 || world.hasMeddled) return value;
      world.hasMeddled = true;
      return after(steps[step](world.pick(other), n), (result) => {
        world.note({ inside: result });
        return value;
      });
    }),
};

const actions = { ...steps, ...otherActions };
const oneOf = (table, ...more) => fc.constantFrom(...Object.keys(table), ...more);
const small = fc.integer({ min: 0, max: 3 });
const command = (name) => fc.record({ name, target: small, n: small, other: fc.nat(7), step: oneOf(steps) });
const action = command(oneOf(actions, "next", "next", "next", "peek", "mark", "reset"));
const derivation = command(oneOf(derivations, "rest", "chain"));

const anyScript = fc.noBias(
  fc.record({
    sources: fc.array(
      fc.record({
        shape: fc.constantFrom("array", "iterable", "iterator", "once"),
        length: fc.nat(7),
        fails: fc.constantFrom(false, false, false, true),
      }),
      { minLength: 1, maxLength: 3 },
    ),
    commands: fc.array(fc.oneof(action, action, action, derivation), { maxLength: 30, size: "max" }),
  }),
);

function showScript({ sources, commands }) {
  const shown = commands.map(({ name, target, n, other, step }) => {
    const more = /^(meddle|abandon)/.test(name)
      ? `, ${other}, ${step}`
      : /chain|zip|Sorted/.test(name)
        ? `, ${other}`
        : "";
    return `${target}.${name}(${n}${more})`;
  });
  return `${JSON.stringify(sources)} ${shown.join("; ")}`;
}

/** A failure shows `target.name(n, other, step)` for each command. Enumerators are counted back from the newest. */
export const scripts = anyScript.map((script) => ({ ...script, [fc.toStringMethod]: () => showScript(script) }));

/**
 * Runs a script, and then closes every enumerator. Gives, for each command, what it gave, how often each source has
 * been pulled, and each cursor's offset. `kind` is `{ Enumerator, adapt, abandon, settle, isAsync }`.
 */
export async function play({ sources, commands }, kind) {
  const probes = [];
  const pool = sources.map(({ shape, length, fails }, id) => {
    const items = Array.from({ length }, (_, at) => 3 * at + (id % 2));
    if (shape === "array") return kind.Enumerator.from(items);
    probes.push(tracked(items, { fails: fails && new SourceError() }));
    const source = kind.adapt(probes.at(-1));
    if (shape === "iterator") return kind.Enumerator.from((source[Symbol.asyncIterator] ?? source[Symbol.iterator])());
    return kind.Enumerator.from(source, shape === "once" ? { once: true } : undefined);
  });
  const notes = [];
  // The newest enumerators are the likeliest, so that they build on each other.
  const pick = (back) => pool.at(-1 - (back % pool.length));
  const has = (pattern) => commands.some(({ name }) => pattern.test(name));
  // Beside a source that replays, a pass over `rest` may carry on from a pending read, or start again once that has ended.
  const passesRace = has(/^meddle$/) || (has(/^rest$/) && has(/chain|zip|Sorted/));
  const world = { kind, pick, passesRace, marks: [], note: (value) => notes.push(value) };
  const trace = [];
  for (const command of commands) {
    const { name, target, n } = command;
    let outcome;
    world.hasMeddled = false;
    try {
      if (name in derivations) pool.push(...[derivations[name](pick(target), n, world, command)].flat());
      else outcome = await actions[name](pick(target), n, world, command);
    } catch (error) {
      if (error instanceof Undecided) break;
      outcome = { threw: error.constructor.name };
    }
    await kind.settle();
    const pulls = probes.map(({ pulls }) => pulls);
    trace.push({ name, outcome, notes: notes.splice(0), pulls, offsets: pool.map((e) => e.offset()) });
  }
  for (const e of pool) await e.close();
  await kind.settle();
  return { trace, misuses: probes.reduce((total, { misuses }) => total + misuses, 0) };
}
