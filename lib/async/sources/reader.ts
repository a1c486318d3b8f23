import type { Reader } from "../../core/reader.js";
import { isThenable } from "../../core/show.js";
import type { Host } from "../support/scope.js";

/** A driver may await `request` and then call `settle` or `fail` itself, which is `pull` with one promise fewer. */
export interface TwoPhaseReader extends Reader {
  request(fed: unknown): unknown;
  /** Turns what `request` resolved to into the value, or `END`. */
  settle(outcome: unknown): unknown;
  fail(): void;
}

export function isTwoPhase(reader: Reader): reader is TwoPhaseReader {
  return (reader as Partial<TwoPhaseReader>).request !== undefined;
}

const requestOf = (reader: TwoPhaseReader, fed: unknown): unknown => reader.request(fed);

export function request(reader: TwoPhaseReader, fed: unknown, host: Host | undefined): unknown {
  return host === undefined ? reader.request(fed) : host.call(requestOf, reader, fed);
}

export async function pullInTwo(reader: TwoPhaseReader, fed: unknown): Promise<unknown> {
  let outcome: unknown;
  try {
    outcome = await reader.request(fed);
  } catch (error) {
    reader.fail();
    throw error;
  }
  return reader.settle(outcome);
}

/** Gives a function that pulls once and calls back, with as few promises as can be. It never throws. */
export function puller(
  reader: Reader,
  receive: (value: unknown) => void,
  fail: (error: unknown) => void,
  host?: Host,
): (fed?: unknown) => void {
  const own = (reader as { puller?: (...callbacks: unknown[]) => (fed?: unknown) => void }).puller?.(receive, fail);
  if (own) return own;
  const phased = isTwoPhase(reader) ? reader : undefined;
  const end = (error: unknown): void => {
    phased?.fail();
    fail(error);
  };
  const settle = (step: unknown): void => {
    let value: unknown;
    try {
      value = phased!.settle(step);
    } catch (error) {
      return fail(error);
    }
    if (isThenable(value)) Promise.resolve(value).then(receive, fail);
    else receive(value);
  };
  return (fed) => {
    try {
      if (phased) Promise.resolve(request(phased, fed, host)).then(settle, end);
      else Promise.resolve(reader.pull(fed)).then(receive, end);
    } catch (error) {
      end(error);
    }
  };
}
