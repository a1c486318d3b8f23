import type { Position } from "../../core/position.js";
import { isEnd } from "../../core/reader.js";
import { checkRoom } from "../../core/settings.js";
import { listOf } from "../../core/yielded.js";
import { stopWith } from "../support/trace.js";
import { AGAIN, type Request } from "./request.js";

type Predicate = (value: unknown, index?: number) => unknown;

function orStop(value: unknown, position: Position): unknown {
  if (isEnd(value)) throw stopWith(position.result);
  return value;
}

function asList(value: unknown, position: Position): unknown[] {
  return listOf(orStop(value, position), position.arity);
}

/** A request that consumes the next value, and makes its answer of that or of `END`. */
export function taking(answerFor: (value: unknown, position: Position) => unknown): Request {
  return {
    ahead: 0,
    use: "takes",
    answer: (value, position) => answerFor(isEnd(value) ? value : position.takeStored(), position),
  };
}

export const NEXT_OR_END = taking((value) => value);
export const NEXT = taking(orStop);
export const NEXT_VALUES = taking(asList);
export const PEEK_VALUES: Request = { ahead: 0, answer: asList };

export function nextOr(fallback: unknown): Request {
  return taking((value) => (isEnd(value) ? fallback : value));
}

export function peek(ahead: number): Request {
  return { ahead, answer: orStop };
}

export function peekOr(fallback: unknown, ahead: number): Request {
  return { ahead, answer: (value) => (isEnd(value) ? fallback : value) };
}

export function hasNext(ahead: number): Request {
  return { ahead, answer: (value) => !isEnd(value) };
}

export function nextIf(predicate: Predicate): Request {
  return {
    ahead: 0,
    predicate,
    answer: (value, position, verdict) => (verdict && !isEnd(value) ? position.takeStored() : undefined),
  };
}

export function nextWhile(predicate: Predicate): Request {
  const taken: unknown[] = [];
  return {
    ahead: 0,
    predicate: (value) => predicate(value, taken.length),
    answer(value, position, verdict) {
      if (isEnd(value) || !verdict) return taken;
      checkRoom("nextWhile", taken.length, position.recipe);
      taken.push(position.takeStored());
      return AGAIN;
    },
    undo(position) {
      if (!position.isAborted) position.putBack(taken);
    },
  };
}
