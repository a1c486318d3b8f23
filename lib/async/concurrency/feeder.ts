import { END, type Reader } from "../../core/reader.js";
import { puller } from "../sources/reader.js";
import { BackgroundReader } from "../support/background-reader.js";
import { closeAllAsync } from "../support/closing.js";

/** A background reader over one source, which it pulls one value at a time. */
export abstract class Feeder extends BackgroundReader {
  protected hasEnded = false;
  #isPulling = false;
  readonly #pull: () => void;

  constructor(readonly source: Reader) {
    super();
    this.#pull = puller(source, this.#arrive, this.fail);
  }

  protected abstract get wantsMore(): boolean;
  protected abstract receive(value: unknown): void;

  protected demand(): void {
    if (this.#isPulling || this.hasEnded || this.isClosed || !this.wantsMore) return;
    this.#isPulling = true;
    this.#pull();
  }

  readonly #arrive = (value: unknown): void => {
    this.#isPulling = false;
    if (this.isClosed) return;
    try {
      if (value !== END) this.receive(value);
      else {
        this.hasEnded = true;
        this.result = this.source.result;
      }
    } catch (error) {
      return this.fail(error);
    }
    this.demand();
    this.wake();
  };

  protected release(reason: unknown): Promise<unknown> {
    return closeAllAsync([this.source], reason);
  }
}
