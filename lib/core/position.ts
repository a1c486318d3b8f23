import { ValueBuffer } from "./buffer.js";
import { fault } from "./check.js";
import { checkNotTaken, oneShotsIn } from "./one-shot.js";
import { type Closable, END, type Reader } from "./reader.js";
import { type Holder, MOVES_CURSOR, ONE_SHOT, type Recipe, RUNS_AHEAD, SPENT } from "./recipe.js";
import { checkRoom } from "./settings.js";
import { show } from "./show.js";
import { withTrace } from "./stop.js";

/** The run is not yet opened, or is between two steps. */
export const IDLE = 0;
/** The source or a block is at work. */
export const RUNNING = 1;
/** The source has ended, and `result` is its return value. */
export const ENDED = 2;
/** `result` is an error, for whoever reads past the buffer. */
export const FAILED = 3;
/** The user has stopped it. */
export const CLOSED = 4;

export type Ending = typeof ENDED | typeof FAILED | typeof CLOSED;
type State = typeof IDLE | typeof RUNNING | Ending;

/**
 * The one owner of "where are we?" in a run, sync or async: its reader, its unread values and its state. Cursors,
 * passes, `rest`, `memoize` and `tee` all read through one.
 */
export abstract class Position extends ValueBuffer implements Holder {
  state: State = IDLE;
  reader: Reader | undefined = undefined;
  result: unknown = undefined;
  /** What the waiting `yield` will evaluate to, boxed. */
  fed: [unknown] | undefined = undefined;
  /** For the position of a `for...of`: what `beginPass` gave. */
  pass: Closable | undefined = undefined;

  /** A pass carries on from the recipe's cursor, where the source cannot start again. */
  constructor(
    readonly recipe: Recipe,
    readonly isPass = false,
  ) {
    super();
  }

  /** Consumes the next value. Gives `END` if there is none. */
  abstract consume(): unknown;
  /** Closes the open run, and drops what was read ahead. */
  abstract close(): unknown;
  /** Closes the open run, and throws the error to whoever reads past what was read ahead. */
  abstract failWith(error: unknown): unknown;
  /** Gives the run and its unread values to a reader. The next step here finds the source spent. */
  protected abstract surrender(): Reader;

  get isOver(): boolean {
    return this.state !== IDLE && this.state !== RUNNING;
  }

  /** For a step that reads nothing, such as `putBack`, which a pass that is running over the source would never see. */
  checkOwnsSource(method: string): void {
    if (this.reader === undefined && this.recipe.flags & ONE_SHOT) checkNotTaken(method, this.recipe);
  }

  handOver(): Reader | undefined {
    const { recipe } = this;
    if (this.waiting || this.reader || (this.state !== IDLE && this.state !== CLOSED)) {
      if (recipe.flags & SPENT || oneShotsIn(recipe).length) return this.surrender();
      if (recipe.flags & MOVES_CURSOR && this.waiting) return this.borrow();
    }
  }

  /** A reader that moves this position. Closing it leaves the run open, unless `close` does otherwise. */
  borrow(close: () => unknown = () => {}): Reader {
    return new View(this, (fed) => this.pull(fed), close);
  }

  /** As `consume`, for a pass, whose replies are never refused. */
  pull(fed?: unknown): unknown {
    // With a value read ahead, the yield that this answers has already been resumed.
    if (fed !== undefined && !this.waiting) this.offer(fed);
    return this.consume();
  }

  feed(value: unknown, isFed: unknown = this.fed): void {
    this.checkOwnsSource("feed");
    if (this.recipe.flags & RUNS_AHEAD) {
      throw fault(
        TypeError,
        `feed: this source runs ahead of the cursor, so it cannot take ${show(value)}; use one that waits, such as a generator`,
      );
    }
    this.recipe.checkFeed?.(value);
    if (isFed) throw fault(TypeError, `feed: a value is already waiting; call next() before feeding ${show(value)}`);
    this.offer(value);
  }

  offer(value: unknown): void {
    this.fed = [value];
  }

  /** A value that was fed before the run began waits for the first `yield` to resume. */
  protected takeFeed(): unknown {
    const { fed } = this;
    if (fed === undefined || this.reader === undefined) return undefined;
    this.fed = undefined;
    return fed[0];
  }

  /** Refuses to hold one more value, if that is too many. */
  checkRoom(method = "peek or memoize", cure?: string): void {
    if (this.marks) checkRoom("mark", this.end - this.oldest, this.recipe, "release the oldest mark");
    else checkRoom(method, this.waiting, this.recipe, cure);
  }

  /** The value `ahead` places on, once no more can be read. */
  storedOrEnd(ahead: number): unknown {
    if (ahead < this.waiting) return this.stored(ahead);
    if (this.state === FAILED) throw withTrace(this.result);
    return END;
  }

  /** Ends the run, and gives its reader for the caller to close. */
  protected finish(state: Ending, result: unknown): Reader | undefined {
    const { reader } = this;
    this.pass?.close();
    this.reader = this.fed = undefined;
    this.state = state;
    this.result = result;
    return reader;
  }

  /** Like `finish`, but empties the buffer too. A run that had returned keeps its result. */
  discard(): Reader | undefined {
    this.clear();
    return this.finish(CLOSED, this.state === FAILED ? undefined : this.result);
  }
}

/** A reader that gets its values through a position. */
export class View implements Reader {
  constructor(
    readonly position: Position,
    readonly pull: Reader["pull"],
    readonly close: Reader["close"],
  ) {}

  get result(): unknown {
    return this.position.result;
  }

  get arity(): number {
    return this.position.arity;
  }
}

/** By iterator, since several cursors may have been made over the same one. */
const positions = new WeakMap<object, Position>();

/** The position of a cursor that is partway through this iterator or handle. */
export function positionIn(origin: object): Position | undefined {
  const position = positions.get(origin);
  if (position && position.recipe.flags & SPENT && (position.reader || position.waiting)) return position;
}

/** Gives the cursor of a recipe its position. */
export function attach<P extends Position>(recipe: Recipe & { origin?: object }, Kind: new (recipe: Recipe) => P): P {
  if (!(recipe.flags & (ONE_SHOT | MOVES_CURSOR))) return new Kind(recipe);
  if (recipe.lend) return recipe.lend() as P;
  const origin = recipe.isOneShot && !(recipe.flags & SPENT) && recipe.origin;
  const position = origin && positionIn(origin);
  if (position instanceof Kind) recipe.flags |= SPENT;
  const own = (recipe.holder = position instanceof Kind ? position : new Kind(recipe));
  // A cursor of the other kind may be there, with values that it has peeked.
  if (origin && !position) positions.set(origin, own);
  return own;
}
