import { fault } from "../../core/check.js";
import { isObject, isThenable, show } from "../../core/show.js";
import { hasMethod } from "../../core/source.js";
import type { Comparison } from "./comparison.js";
import { fingerprint } from "./fingerprint.js";
import { keepWaysOutOfLine, type Sample, Timer } from "./timer.js";

/** What a way was given and what it gave, as fingerprints. */
export interface Outcome {
  input: number;
  answer: number;
  givesUndefined: boolean;
  changesInput: boolean;
}

interface Entry {
  size: number;
  timer: Timer;
  first: unknown;
  print: number;
}

export const atSize = (size: number): string => `at size ${size.toLocaleString("en-US")}`;
export const quoted = (name: string): string => JSON.stringify(name);

async function blaming<T>(culprit: string, size: number, action: () => T | PromiseLike<T>): Promise<T> {
  try {
    return await action();
  } catch (cause) {
    const text = isObject(cause) && typeof cause.message === "string" ? cause.message : show(cause);
    throw fault(Error, `compare: ${culprit} failed ${atSize(size)}: ${text}`, { cause });
  }
}

/** Runs a comparison's code in this process. It takes and gives only data, so that another process can ask it. */
export class Runner {
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly comparison: Comparison) {}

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
    const entry = { size, timer, first: answer, print: fingerprint(answer) };
    this.entries.set(way, entry);
    await this.sample(way);
    await this.checkAnswer(way);
    const changesInput = fingerprint(input) !== inputPrint;
    return { input: inputPrint, answer: entry.print, givesUndefined: answer === undefined, changesInput };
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
    const { timer, size, first, print } = this.entries.get(way)!;
    if (await this.agree(first, print, timer.answer, size)) return;
    const change = first === timer.answer ? "changed its answer" : `gave ${show(first)}, then ${show(timer.answer)},`;
    const cure = "it must not spend or change its input; give it a function that makes a fresh one, or let it copy";
    throw fault(Error, `compare: ${quoted(way)} ${change} ${atSize(size)}; ${cure}`);
  }

  /** Runs both on one input, and rejects if they disagree. */
  async checkAgreement(baseline: string, way: string, size: number): Promise<void> {
    const input = await this.inputFor(size);
    const { answer: expected } = await this.runOnce(baseline, input, size);
    const print = fingerprint(expected);
    const { answer } = await this.runOnce(way, input, size);
    if (await this.agree(expected, print, answer, size)) return;
    const pair = `${quoted(baseline)} and ${quoted(way)} disagree ${atSize(size)}`;
    const cure = "if that is close enough, say so in equal(a, b)";
    throw fault(Error, `compare: ${pair}, with ${show(expected)} and ${show(answer)}; ${cure}`);
  }

  /** `print` was taken of `earlier` when it was new, since a later run may have changed that very object. */
  private async agree(earlier: unknown, print: number, later: unknown, size: number): Promise<boolean> {
    const { equal } = this.comparison;
    return equal ? blaming("equal", size, () => equal(earlier, later)) : print === fingerprint(later);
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
    if (hasMethod(answer, "next") || hasMethod(answer, Symbol.asyncIterator)) {
      const cure = "its work is still to do, so end it with toArray(), sum() or a loop, and give the result";
      throw fault(TypeError, `compare: ${quoted(way)} gave an iterator (${show(answer)}) ${atSize(size)}; ${cure}`);
    }
    return { answer, isAsync };
  }
}
