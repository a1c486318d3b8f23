import { isEnd, type Reader } from "../../core/reader.js";
import { puller } from "../sources/reader.js";
import { BackgroundReader } from "../support/background-reader.js";
import { closeAllAsync } from "../support/closing.js";

/** A background reader over one source, which it pulls one value at a time for as long as it wants more. */
export abstract class Feeder extends BackgroundReader {
  protected hasEnded = false;
  #isPulling = false;
  #sourceClosing: Promise<unknown> | undefined;
  readonly #pull: () => void;

  constructor(
    readonly source: Reader,
    pullerOf: typeof puller = puller,
  ) {
    super();
    this.#pull = pullerOf(source, this.#arrive, (error) => this.#isFeeding && this.onFailure(error));
  }

  protected abstract get wantsMore(): boolean;
  protected abstract receive(value: unknown): void;

  /** The source, or `receive`, has thrown. */
  protected onFailure(error: unknown): void {
    this.fail(error);
  }

  get #isFeeding(): boolean {
    return !this.isClosed && !this.#sourceClosing;
  }

  protected demand(): void {
    if (this.#isPulling || this.hasEnded || !this.#isFeeding || !this.wantsMore) return;
    this.#isPulling = true;
    this.#pull();
  }

  readonly #arrive = (value: unknown): void => {
    this.#isPulling = false;
    if (!this.#isFeeding) return;
    try {
      if (!isEnd(value)) this.receive(value);
      else {
        this.hasEnded = true;
        this.result = this.source.result;
      }
    } catch (error) {
      return this.onFailure(error);
    }
    this.demand();
    this.wake();
  };

  /** Takes nothing more from the source, and closes it. */
  protected cutOff(reason?: unknown): Promise<unknown> {
    return (this.#sourceClosing ??= closeAllAsync([this.source], reason));
  }

  protected release(reason: unknown): Promise<unknown> {
    return this.cutOff(reason);
  }
}
