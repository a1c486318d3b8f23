// What the manual says of cursors, passes and views, written as plainly as can be. It keeps every value for ever, and
// shares no code with the library.

export class OneShotError extends Error {}
export class StopIteration extends Error {}
/** A run was entered from inside itself. That has more than one right outcome, so it has a property of its own. */
export class Undecided extends Error {}

const END = Symbol("end");

/** A run is `{ pull, close }`. This one closes what `plan` opens, however it ends. */
function runOf(plan) {
  const inputs = [];
  const close = () => inputs.splice(0).forEach((input) => input.close());
  const closingOnError = (action) => {
    try {
      return action();
    } catch (error) {
      close();
      throw error;
    }
  };
  const steps = closingOnError(() => plan((source) => inputs[inputs.push(source.pass()) - 1]));
  const pull = () => {
    const { done, value } = closingOnError(() => steps.next());
    if (done) close();
    return done ? END : value;
  };
  return { pull, close };
}

function runOver(iterator) {
  let isOpen = true;
  return {
    pull() {
      isOpen = false;
      const { done, value } = iterator.next();
      isOpen = !done;
      return done ? END : value;
    },
    close() {
      if (isOpen) iterator.return?.();
      isOpen = false;
    },
  };
}

function* valuesOf(run) {
  for (let value; (value = run.pull()) !== END;) yield value;
}

/** All that one run has given, and a place in that. */
class Tape {
  values = [];
  at = 0;
  putBacks = [];
  consumed = 0;
  /** `{}` after the end, and `{ error }` after a failure. */
  ending = undefined;
  marks = new Set();

  constructor(open) {
    this.open = open;
  }

  get unread() {
    return [...this.putBacks, ...this.values.slice(this.at)];
  }

  checkIdle() {
    if (this.isRunning) throw new Undecided();
  }

  valueAt(index) {
    while (index >= this.values.length && !this.ending) {
      this.checkIdle();
      this.isRunning = true;
      try {
        const value = (this.run ??= this.open()).pull();
        if (value === END) this.ending = {};
        else this.values.push(value);
      } catch (error) {
        this.ending = { error };
        this.run?.close();
      }
      this.isRunning = false;
    }
    if (index < this.values.length) return this.values[index];
    if (this.ending.error) throw this.ending.error;
    return END;
  }

  look(ahead) {
    this.checkIdle();
    const { putBacks } = this;
    return ahead < putBacks.length ? putBacks[ahead] : this.valueAt(this.at + ahead - putBacks.length);
  }

  take() {
    const value = this.look(0);
    if (value !== END) this.consumed++;
    if (this.putBacks.length) this.putBacks = this.putBacks.slice(1);
    else if (value !== END) this.at++;
    return value;
  }

  /** Ends the run. What it gave stays. */
  stop(error) {
    this.checkIdle();
    if (!this.ending) this.run?.close();
    this.ending ??= { error };
  }

  /** Ends the run and forgets it. */
  wipe(ending) {
    this.stop();
    Object.assign(this, new Tape(this.open), { run: undefined, ending, consumed: this.consumed });
  }

  /** A run that reads from the start, and leaves the place alone. */
  replay(close) {
    let index = 0;
    return { pull: () => this.valueAt(index++), close };
  }

  /** A run that moves the place. */
  lend() {
    return { pull: () => this.take(), close() {} };
  }
}

/** The one run of a one-shot source. `release` closes it unread. */
class Ticket {
  /** How many passes are running over it. */
  passes = 0;

  constructor(release) {
    this.releaseUnread = release;
  }

  check() {
    if (this.isSpent) throw new OneShotError();
  }

  spend() {
    this.check();
    this.isSpent = true;
  }

  release() {
    if (this.isSpent) return;
    this.spend();
    this.releaseUnread();
  }
}

export class Model {
  /** `tickets` are those of the one-shot sources under it, and `movesCursor` says that a `rest()` is under it. */
  constructor(open, { tickets = [], movesCursor = false } = {}) {
    Object.assign(this, { open, tickets, movesCursor });
  }

  /** The cursor of a `rest()` is its parent's. */
  get tape() {
    return (this.held ??= this.parent?.tape ?? Object.assign(new Tape(this.open), { owner: this }));
  }

  static oneShot(open, release) {
    const ticket = new Ticket(release);
    return new Model(() => (ticket.spend(), open()), { tickets: [ticket] });
  }

  static from(source, { once } = {}) {
    if (source instanceof Model) return Model.over([source], (open) => valuesOf(open(source)));
    if (source.next) {
      const run = runOver(source);
      return Model.oneShot(() => run, run.close);
    }
    const open = () => runOver(source[Symbol.iterator]());
    return once ? Model.oneShot(open, () => {}) : new Model(open);
  }

  static over(sources, plan) {
    return new Model(() => runOf(plan), {
      tickets: sources.flatMap(({ tickets }) => tickets),
      movesCursor: sources.some(({ movesCursor }) => movesCursor),
    });
  }

  /** Opens all the sources at its first pull. If one cannot be opened, the one-shot sources after it are closed unread. */
  static together(sources, generate) {
    return Model.over(sources, function* (open) {
      const runs = [];
      try {
        for (const source of sources) runs.push(open(source));
      } catch (error) {
        for (const source of sources.slice(runs.length + 1)) source.giveUp(false);
        throw error;
      }
      yield* generate(runs);
    });
  }

  static chain(...sources) {
    return Model.over(sources, function* (open) {
      for (const source of sources) yield* valuesOf(open(source));
    });
  }

  static zip(sources) {
    return Model.together(sources, function* (runs) {
      for (;;) {
        const row = [];
        for (const run of runs) if (row[row.push(run.pull()) - 1] === END) return;
        yield row;
      }
    });
  }

  static mergeSorted(sources) {
    return Model.together(sources, function* (runs) {
      for (const [value] of merged(runs)) yield value;
    });
  }

  static joinSorted(sources) {
    return Model.together(sources, function* (runs) {
      let row;
      for (const [value, column] of merged(runs)) {
        if (row && row[0] !== value) yield row;
        if (row?.[0] !== value) row = [value, ...runs.map(() => [])];
        row[column + 1].push(value);
      }
      if (row) yield row;
    });
  }

  /** Whether its cursor has begun on a source that cannot start again. */
  get holdsOneShot() {
    const { tape } = this;
    return this.tickets.length && (tape.unread.length || tape.run || tape.ending?.error);
  }

  /** For a step that reads nothing, which a running pass would miss. */
  checkOwnsSource() {
    const { run, ending, owner } = this.tape;
    if (!run || ending) for (const ticket of owner?.tickets ?? []) if (ticket.passes) ticket.check();
  }

  /** A pass starts afresh, unless that would lose what the cursor has read or has yet to read. */
  pass() {
    if (this.parent) return this.open();
    const { tape } = this;
    if (this.holdsOneShot) {
      tape.checkIdle();
      const heir = Object.assign(new Tape(), tape);
      Object.assign(tape, new Tape(this.open), { run: undefined, consumed: tape.consumed });
      return { ...heir.lend(), close: () => heir.stop() };
    }
    if (this.movesCursor) tape.checkIdle();
    return this.movesCursor && tape.unread.length ? tape.lend() : this.open();
  }

  /** Closes the one-shot sources under it that no pass has taken over. */
  giveUp(wasRead) {
    if (!wasRead && this.holdsOneShot) this.pass().close();
    for (const ticket of this.tickets) ticket.release();
  }

  *[Symbol.iterator]() {
    const run = this.pass();
    for (const ticket of this.tickets) ticket.passes++;
    try {
      yield* valuesOf(run);
    } finally {
      for (const ticket of this.tickets) ticket.passes--;
      run.close();
    }
  }

  toArray() {
    return [...this];
  }

  first(count) {
    return this.take(count).toArray();
  }

  nextOr(fallback) {
    const value = this.tape.take();
    return value === END ? fallback : value;
  }

  peekOr(fallback, ahead = 0) {
    const value = this.tape.look(ahead);
    return value === END ? fallback : value;
  }

  hasNext(ahead) {
    return this.peekOr(END, ahead) !== END;
  }

  peek(ahead) {
    if (!this.hasNext(ahead)) throw new StopIteration();
    return this.peekOr(END, ahead);
  }

  next() {
    this.peek();
    return this.nextOr(END);
  }

  nextIf(predicate) {
    return this.hasNext() && predicate(this.peek()) ? this.next() : undefined;
  }

  nextWhile(predicate) {
    let count = 0;
    while (this.hasNext(count) && predicate(this.peek(count), count)) count++;
    return Array.from({ length: count }, () => this.next());
  }

  putBack(...values) {
    this.tape.checkIdle();
    this.checkOwnsSource();
    this.tape.putBacks = [...values, ...this.tape.putBacks];
    this.tape.consumed -= values.length;
  }

  offset() {
    return this.tape.consumed;
  }

  mark() {
    this.checkOwnsSource();
    const { tape } = this;
    const { at, putBacks, consumed } = tape;
    const mark = {
      reset: () => {
        if (!tape.marks.has(mark)) throw new TypeError();
        tape.owner?.checkOwnsSource();
        Object.assign(tape, { at, putBacks, consumed });
      },
      release: () => void tape.marks.delete(mark),
    };
    tape.marks.add(mark);
    return mark;
  }

  close() {
    this.held?.checkIdle();
    if (this.parent) this.held = Object.assign(new Tape(this.open), { consumed: this.offset() });
    this.tape.wipe({});
    for (const ticket of this.tickets) ticket.release();
    if (this.memo?.isOpened) this.memo.stop(new OneShotError());
  }

  rewind() {
    this.held?.checkIdle();
    for (const ticket of this.tickets) ticket.check();
    if (this.parent) return void (this.held = undefined);
    this.tape.wipe();
    this.tape.consumed = 0;
  }

  rest() {
    const view = new Model(() => this.tape.lend(), { movesCursor: true });
    return Object.assign(view, { parent: this });
  }

  memoize() {
    const memo = new Tape(() => this.pass());
    return Object.assign(new Model(() => Object.assign(memo, { isOpened: true }).replay(() => {})), { memo });
  }

  tee(count) {
    const shared = new Tape(() => this.pass());
    const open = new Set();
    return Array.from({ length: count }, (_, branch) => {
      open.add(branch);
      const close = () => {
        if (!open.delete(branch) || open.size) return;
        const wasRead = shared.run || shared.ending;
        shared.stop();
        this.giveUp(wasRead);
      };
      return Model.oneShot(() => shared.replay(close), close);
    });
  }

  lazy() {
    return this;
  }

  stage(generate) {
    return Model.over([this], (open) => generate(valuesOf(open(this))));
  }

  flatMap(block) {
    return this.stage(function* (values) {
      let index = 0;
      for (const value of values) yield* block(value, index++);
    });
  }

  map(block) {
    return this.flatMap((value, index) => [block(value, index)]);
  }

  select(block) {
    return this.flatMap((value, index) => (block(value, index) ? [value] : []));
  }

  drop(count) {
    return this.select((_, index) => index >= count);
  }

  take(count) {
    if (!count) return Model.over([this], () => [].values());
    return this.stage(function* (values) {
      let left = count;
      for (const value of values) {
        yield value;
        if (!--left) return;
      }
    });
  }

  eachSlice(count) {
    return this.stage(function* (values) {
      const slice = [];
      for (const value of values) if (slice.push(value) === count) yield slice.splice(0);
      if (slice.length) yield slice;
    });
  }
}

/** Gives `[value, index of its source]`. */
function* merged(runs) {
  const heads = runs.map((run) => run.pull());
  while (heads.some((head) => head !== END)) {
    const least = Math.min(...heads.filter((head) => head !== END));
    const column = heads.indexOf(least);
    yield [least, column];
    heads[column] = runs[column].pull();
    if (heads[column] !== END && heads[column] < least) throw new RangeError();
  }
}
