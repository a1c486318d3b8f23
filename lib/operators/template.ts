/** What templates have interpolated, such as functions of ours. A generated loop knows each as `k` and its index. */
export const constants: unknown[] = [];

/** A piece of a generated loop. A string that is interpolated is more code, and anything else a constant. */
export function code(texts: readonly string[], ...parts: unknown[]): string {
  return texts.reduce((all, text, at) => {
    const part = parts[at - 1];
    return all + (typeof part === "string" ? part : `k${constants.indexOf(part) + 1 || constants.push(part)}`) + text;
  });
}

/**
 * What an operator does, as part of a generated loop that makes a whole run. It must do just what its stages do.
 *
 * `value` is the element. `next();` hands it to the following step, and `stop();` wants no more input. A name with a `$`
 * is the step's own. `$call` and `$block` are given, and so are two counters that start at 0: `$index`, of the values
 * that have come, and `$held`.
 */
export interface Template {
  /**
   * Declares its state. `size` is how many values will come, or 0 if that is not known. A deferred step that has none
   * may be a link, which is no call, so it must not use `$call`, and its stage must use only the call's block and `stop`.
   */
  readonly setUp?: string;
  /** Runs for each value. */
  readonly step: string;
  /** Runs when the input has ended. */
  readonly flush?: string;
  /** An expression for the result of the run, in place of the source's. */
  readonly result?: string;
}

/**
 * A source's template is of the same kind: its `step` reads `source`, and hands each `value` to `next();`. It may use
 * `reply`, and set `result`.
 */
export interface SourceTemplate extends Template {
  /** About how many values will come. */
  readonly size?: (source: never) => number | undefined;
  /** Runs when a step stops. */
  readonly close?: string;
}

/** A recipe that has a template of its own. */
export interface HasLoop {
  loop(): SourceTemplate | undefined;
}

export const measured = (source: { measure(): number | undefined }): number | undefined => source.measure();

/** The block's answer for the value. With no block, the value is its own answer. */
export const asked = code`$block(value, $offset + $index++)`;

export const overArray: SourceTemplate = {
  step: code`
    const $items = source.items;
    for (let $at = 0; $at < $items.length; $at++) {
      value = $items[$at];
      next();
    }`,
};

/** `at` converts no array, where an index would box one of floats. A subclass may have an `at` of its own. */
export const overFractions: SourceTemplate = {
  step: code`
    const $items = source.items;
    for (let $at = 0; $at < $items.length; $at++) {
      value = $items.at === [].at ? $items.at($at) : $items[$at];
      next();
    }`,
};
