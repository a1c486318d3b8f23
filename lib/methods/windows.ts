import { refuse } from "../core/check.js";
import { sequenceMethod } from "../run/method.js";
import type { Sink, Stage, Step } from "../run/stage.js";
import type { Deferred, Form } from "../signatures/form.js";
import { standardWidthOf } from "./shared/standard-width.js";

export class Windows<T> implements Stage<T> {
  protected readonly window: T[] = [];

  constructor(
    protected readonly out: Sink<T[]>,
    private readonly step: Step,
    protected readonly width: number,
  ) {}

  push(value: T): boolean {
    const { window, width } = this;
    if (window.length < width) this.step.hold(window.push(value));
    else for (let at = 0; at < width; at++) window[at] = at + 1 < width ? window[at + 1] : value;
    return window.length < width || this.out.push(window.slice());
  }

  /** It has nothing left at the end. Having this says that it holds values, which no later one may overtake. */
  flush(): void {}
}

class WindowsOrPartial<T> extends Windows<T> implements Stage<T> {
  override flush(): void {
    const { window } = this;
    if (window.length > 0 && window.length < this.width) this.out.push(window);
  }
}

export const windowCount = (size: number, width: number): number => Math.max(size - width + 1, 0);

export const windows = sequenceMethod({
  least: 1,
  most: 2,
  prepare(call) {
    const width = standardWidthOf(call);
    const [, undersized = "only-full"] = call.args;
    if (undersized !== "only-full" && undersized !== "allow-partial")
      refuse(call.name, '"only-full" or "allow-partial" after the width', undersized);
    return { width, allowsPartial: undersized === "allow-partial" };
  },
  wire: (wiring, call) =>
    wiring.prepend(call.setting.allowsPartial ? WindowsOrPartial : Windows, call, call.setting.width),
  size: (size, { width, allowsPartial }) => windowCount(size, width) || (allowsPartial && size > 0 ? 1 : 0),
});

// prettier-ignore
type FullWindow<T, Width> = Width extends 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8
  ? [[], [T], [T, T], [T, T, T], [T, T, T, T], [T, T, T, T, T], [T, T, T, T, T, T], [T, T, T, T, T, T, T], [T, T, T, T, T, T, T, T]][Width]
  : T[];

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Gives an enumerator of a fresh array for each `width` neighbours, as the standard's `windows` does. A source that
     * is too short for one gives none, or with `"allow-partial"` what it has. With a literal width up to 8, a full window
     * is typed as a tuple. It holds one window.
     * @example
     * Enumerator.from([1, 4, 9]).windows(2).map(([a, b]) => b - a); // => [3, 5]
     * Enumerator.from([1]).windows(2, "allow-partial").toArray(); // => [[1]]
     * @group Slicing
     */
    windows<Width extends number, Undersized extends "only-full" | "allow-partial" | undefined = undefined>(
      width: Width,
      undersized?: Undersized,
    ): Deferred<F, "allow-partial" extends Undersized ? T[] : FullWindow<T, Width>>;
  }
}
