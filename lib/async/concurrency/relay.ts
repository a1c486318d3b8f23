import { END, isEnd, type Reader } from "../../core/reader.js";
import type { Recipe } from "../../core/recipe.js";
import { giveBack } from "../cursor/rest-reader.js";
import { openAsyncPass } from "../run/flow.js";
import { puller } from "../sources/reader.js";
import { BackgroundReader, NOT_YET } from "../support/background-reader.js";
import { closeAllAsync } from "../support/closing.js";
import type { Scope } from "../support/scope.js";
import type { Timer } from "./time.js";

/** A reader that pulls its source once for each pull of its own, and hands on what it is fed. */
export abstract class Relay extends BackgroundReader {
  protected timer: Timer | undefined;
  readonly #source: Reader;
  readonly #pull: (fed: unknown) => void;
  #inHand: unknown = NOT_YET;

  constructor(source: Recipe, scope: Scope) {
    super();
    this.#source = openAsyncPass(source, scope);
    this.#pull = puller(this.#source, this.#arrive, this.fail, scope.host);
  }

  override pull(fed?: unknown): Promise<unknown> {
    return super.pull(fed).then(this.#take);
  }

  /** The value stays in hand until its reader has it, so that a close at any moment can give it back. */
  puller(receive: (value: unknown) => void, fail: (error: unknown) => void): (fed?: unknown) => void {
    return (fed) => void super.pull(fed).then(() => receive(this.#take()), fail);
  }

  readonly #take = (): unknown => {
    const value = this.isClosed ? END : this.#inHand;
    if (!isEnd(value)) this.#inHand = NOT_YET;
    return value;
  };

  giveBack(values: unknown[]): void {
    giveBack(this.#source, values);
  }

  /** Whether the value in hand may go on now. If not, its timer wakes the reader later. */
  protected abstract mayPass(): boolean;

  /** A value, or the end, has come. */
  protected onArrival(): void {}

  protected demand(fed: unknown): void {
    this.#pull(fed);
  }

  readonly #arrive = (value: unknown): void => {
    if (this.isClosed) return;
    clearTimeout(this.timer);
    this.#inHand = value;
    this.arity = this.#source.arity;
    if (isEnd(value)) this.result = this.#source.result;
    this.onArrival();
    this.wake();
  };

  protected poll(): unknown {
    const value = this.#inHand;
    return value === NOT_YET || isEnd(value) || this.mayPass() ? value : NOT_YET;
  }

  protected release(reason: unknown): Promise<unknown> {
    clearTimeout(this.timer);
    const closing = closeAllAsync([this.#source], this.failure ? this.failure[0] : reason);
    if (this.#inHand !== NOT_YET && !isEnd(this.#inHand)) this.giveBack([this.#inHand]);
    this.#inHand = NOT_YET;
    return closing;
  }
}
