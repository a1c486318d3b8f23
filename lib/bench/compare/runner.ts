import { fault } from "../../core/check.js";
import { isObject, isThenable, show } from "../../core/show.js";
import { whole } from "../text.js";
import type { Comparison } from "./comparison.js";
import { opaqueIn, unfinishedIn } from "./contents.js";
import { difference } from "./difference.js";
import { fingerprint } from "./fingerprint.js";
import { keepWaysOutOfLine, type Sample, Timer } from "./timer.js";

/** What a way was given and what it gave, as fingerprints. */
export interface Outcome {
  input: number;
  answer: number;
  givesUndefined: boolean;
  changesInput: boolean;
  /** The name of something in the answer that its fingerprint cannot tell from another of its class. */
  opaque: string | undefined;
}

/** An answer, and its fingerprint from when it was new, since a later run may change that very object. */
interface Printed {
  answer: unknown;
  print: number;
}

const printed = (answer: unknown): Printed => ({ answer, print: fingerprint(answer) });

interface Entry {
  size: number;
  timer: Timer;
  first: Printed;
}

export const atSize = (size: number): string => `at size ${whole(size)}`;
export const quoted = (name: string): string => JSON.stringify(name);

async function blaming<T>(culprit: string, size: number, action: () => T | PromiseLike<T>): Promise<T> {
  try {
    return await action();
  } catch (cause) {
    const text = isObject(cause) && typeof cause.message === "string" ? cause.message : show(cause);
    throw fault(Error, `compare: ${culprit} failed ${atSize(size)}: ${text}`, { cause });
  }
}

function checkFinished(way: string, answer: unknown, input: unknown, size: number): void {
  const part = unfinishedIn(answer, input);
  if (!part) return;
  const [what, cure] = isThenable(part)
    ? ["a promise", "await it, as with Promise.all"]
    : [`an iterator (${show(part)})`, "end it with toArray(), sum() or a loop"];
  const gave = `${quoted(way)} gave ${what}${part === answer ? "" : " inside its answer"} ${atSize(size)}`;
  throw fault(TypeError, `compare: ${gave}; its work is still to do, so ${cure}, and give the result`);
}

/** Runs a comparison's code in this process. It takes and gives only data, so that another process can ask it. */
export class Runner {
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly comparison: Comparison<unknown, unknown>) {}

  async warmUp(ways: string[]): Promise<void> {
    keepWaysOutOfLine();
    await this.comparison.warmUp?.(ways);
  }

  /** Runs a way twice on a fresh input, and gets ready to time it there. */
  async enter(way: string, size: number, timeMs: number): Promise<Outcome> {
    const input = await this.inputFor(size);
    const inputPrint = fingerprint(input);
    const { answer, isAsync } = await this.runOnce(way, input, size);
    const timer = new Timer(this.comparison.ways[way], input, isAsync, timeMs);
    const entry = { size, timer, first: printed(answer) };
    this.entries.set(way, entry);
    await this.sample(way);
    await this.checkAnswer(way);
    const changesInput = fingerprint(input) !== inputPrint;
    const hidden = this.comparison.equal ? undefined : opaqueIn(answer);
    const opaque = hidden && show(hidden);
    return { input: inputPrint, answer: entry.first.print, givesUndefined: answer === undefined, changesInput, opaque };
  }

  /** Runs a way until it stops getting faster. */
  steady(way: string): Promise<void> {
    const { timer, size } = this.entries.get(way)!;
    return blaming(quoted(way), size, () => timer.warmUp(this.comparison.signal));
  }

  sample(way: string): Promise<Sample> {
    this.comparison.signal?.throwIfAborted();
    const { timer, size } = this.entries.get(way)!;
    return blaming(quoted(way), size, () => timer.sample());
  }

  /** Rejects if the latest answer is not the first. */
  async checkAnswer(way: string): Promise<void> {
    const { timer, size, first } = this.entries.get(way)!;
    if (await this.agree(first, printed(timer.answer), size)) return;
    const [then, now] = [first.answer, timer.answer];
    const change =
      then === now ? "changed its answer" : `gave ${show(then)}, then ${show(now)}${difference(then, now)},`;
    const cure = "it must not spend or change its input; give it a function that makes a fresh one, or let it copy";
    throw fault(Error, `compare: ${quoted(way)} ${change} ${atSize(size)}; ${cure}`);
  }

  /** Runs both on the same data, and rejects if they disagree. */
  async checkAgreement(baseline: string, way: string, size: number): Promise<void> {
    const [first, second] = await this.answersOf(baseline, way, size);
    if (await this.agree(first, second, size)) return;
    const [expected, answer] = [first.answer, second.answer];
    const pair = `${quoted(baseline)} and ${quoted(way)} disagree ${atSize(size)}`;
    const answers = `${show(expected)} and ${show(answer)}${difference(expected, answer)}`;
    throw fault(Error, `compare: ${pair}, with ${answers}; if that is close enough, say so in equal(a, b)`);
  }

  /** They share one input, since the next may be other data, unless the baseline changes it. */
  private async answersOf(baseline: string, way: string, size: number): Promise<[Printed, Printed]> {
    const run = async (name: string, input: unknown): Promise<Printed> =>
      printed((await this.runOnce(name, input, size)).answer);
    const input = await this.inputFor(size);
    const print = fingerprint(input);
    const expected = await run(baseline, input);
    if (fingerprint(input) === print) return [expected, await run(way, input)];
    const fresh = await this.inputFor(size);
    const isSameData = fingerprint(fresh) === print;
    const answer = await run(way, fresh);
    return [isSameData ? expected : await run(baseline, fresh), answer];
  }

  private async agree(a: Printed, b: Printed, size: number): Promise<boolean> {
    const { equal } = this.comparison;
    return equal ? blaming("equal", size, () => equal(a.answer, b.answer)) : a.print === b.print;
  }

  private inputFor(size: number): Promise<unknown> {
    this.comparison.signal?.throwIfAborted();
    return blaming("input", size, () => this.comparison.input(size));
  }

  private async runOnce(way: string, input: unknown, size: number): Promise<{ answer: unknown; isAsync: boolean }> {
    const run = this.comparison.ways[way];
    let isAsync = false;
    const answer = await blaming(quoted(way), size, () => {
      const given = run(input);
      isAsync = isThenable(given);
      return given;
    });
    checkFinished(way, answer, input, size);
    return { answer, isAsync };
  }
}
