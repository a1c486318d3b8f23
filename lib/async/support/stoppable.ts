// The block of a plain method gets no signal. So one that must learn of a stop says so on the promise that it gives.

const STOP = Symbol();

export type Stop = (reason: unknown) => void;

/** Has `stop` called if the run is closed while it waits for this promise. */
export function stoppable<T>(promise: Promise<T>, stop: Stop): Promise<T> {
  return Object.defineProperty(promise, STOP, { value: stop });
}

export function stopOf(answer: PromiseLike<unknown>): Stop | undefined {
  return answer instanceof Promise ? (answer as { [STOP]?: Stop })[STOP] : undefined;
}
