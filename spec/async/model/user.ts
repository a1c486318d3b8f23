const NUMBERS = [1, 2, 3];

/**
 * Makes the user's side of one run: its blocks and sources. Each piece of their code calls `reach`, and the piece that
 * does so at the chosen moment stops the run.
 */
export class User {
  /** The pieces of code that have run, in order. */
  reached = [];
  /** Breaches of the iterator protocol. */
  misuses = [];
  /** The sources that were opened, and have neither ended nor been closed. */
  open = new Set();
  /** What a run leaves open by design, for the user to close. */
  leftToClose = [];

  constructor(moment, stop) {
    this.moment = moment;
    this.stop = stop;
  }

  reach(piece) {
    if (this.reached.push(piece) - 1 === this.moment) this.stop();
  }

  closesLater(enumerator) {
    this.leftToClose.push(enumerator);
    return enumerator;
  }

  block(answer) {
    return (...args) => {
      this.reach("a block");
      return answer(...args);
    };
  }

  asyncBlock(answer) {
    return async (...args) => {
      this.reach("a block");
      await null;
      this.reach("the rest of a block");
      return answer(...args);
    };
  }

  /** A function that opens a source. */
  source(items = NUMBERS) {
    return () => {
      this.reach("a source's function");
      return this.asyncIterator(items);
    };
  }

  /** An iterator that is open from now on, as one over a file is. */
  iterator(items = NUMBERS) {
    const left = [...items];
    const run = {};
    this.open.add(run);
    const next = () => {
      if (!this.open.has(run)) this.misuses.push("a pull after the end");
      try {
        this.reach("next");
      } catch (error) {
        run.hasThrown = this.open.delete(run);
        throw error;
      }
      if (left.length) return { value: left.shift(), done: false };
      run.hasEnded = this.open.delete(run);
      return { value: undefined, done: true };
    };
    const close = () => {
      if (!this.open.delete(run) && !run.isEndUnseen?.()) this.misuses.push("a close after the end");
      this.reach("return");
      return { value: undefined, done: true };
    };
    return { next, return: close, run, [Symbol.iterator]: returnThis };
  }

  asyncIterator(items) {
    const { next, return: close, run } = this.iterator(items);
    // Its end may be on its way to a reader that is closing it.
    run.isEndUnseen = () => {
      const isUnseen = run.hasEnded || run.hasThrown;
      run.hasEnded = run.hasThrown = false;
      return isUnseen;
    };
    return { next: async () => next(), return: async () => close(), [Symbol.asyncIterator]: returnThis };
  }

  *generator(items = NUMBERS) {
    const run = {};
    this.open.add(run);
    try {
      for (const item of items) {
        this.reach("a generator");
        yield item;
      }
    } finally {
      this.open.delete(run);
      this.reach("finally");
    }
  }

  async *asyncGenerator(items) {
    for (const item of this.generator(items)) {
      await null;
      this.reach("the rest of a generator");
      yield item;
    }
  }

  async producer(emit, items) {
    for (const item of this.generator(items)) await emit(item);
  }
}

function returnThis() {
  return this;
}
