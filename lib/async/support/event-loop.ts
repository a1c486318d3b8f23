/** Looked up at once, since a test runner may fake them later. */
const { setTimeout: startTimer, clearTimeout: stopTimer } = globalThis;

interface Port {
  onmessage: (() => void) | null;
  postMessage(message: unknown): void;
  close(): void;
}

/** Calls back in a later turn of the event loop, even under fake timers. Gives the function that cancels that. */
export function afterTurn(callback: () => void): () => void {
  try {
    const { port1, port2 } = new globalThis.MessageChannel() as unknown as Record<string, Port>;
    const cancel = (): void => {
      port1.onmessage = null;
      port1.close();
    };
    port1.onmessage = () => {
      cancel();
      callback();
    };
    port2.postMessage(0);
    return cancel;
  } catch {
    // Edge runtimes, React Native and jsdom have no MessageChannel, or one that throws.
    const timer = startTimer(callback);
    return () => stopTimer(timer);
  }
}

/** Calls back in a microtask. Fake timers can replace `queueMicrotask`. */
export function soon(callback: () => void): void {
  void Promise.resolve().then(callback);
}
