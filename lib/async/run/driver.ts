import { END, isEnd, isSkip, SKIP } from "../../core/reader.js";
import { isThenable } from "../../core/show.js";
import type { Frame, Stage } from "../../operators/stage.js";
import { isTwoPhase, promiseOf, request, type TwoPhaseReader } from "../sources/reader.js";
import type { ScopedFlow } from "../support/scope.js";

/** An async flow, as its driver sees it. */
interface DrivenFlow extends Pick<ScopedFlow, keyof ScopedFlow> {
  readonly discards: boolean;
  readonly isClosed: boolean;
  abandon(frame: Frame): unknown;
  end(): Promise<unknown>;
  drop(stage: Stage, answer: unknown): unknown;
}

const answerOf = (stage: Stage, value: unknown): unknown => stage.answerFor(value);

/**
 * The loop of the async driver: it moves values through a flow until one comes out. It waits by callbacks, since an
 * async function would cost a promise for each pull, and leave a gap in which an abort could drop the value.
 */
export class Driver {
  /** The source that is being pulled. */
  private frame: Frame | undefined = undefined;
  /** The stage whose block is being waited for, and its input. */
  private stage: Stage | undefined = undefined;
  private input: unknown = undefined;
  private isStarting = false;

  constructor(
    readonly flow: DrivenFlow,
    public receive: (value: unknown) => void,
    public fail: (error: unknown) => void,
  ) {}

  /** Calls `receive` or `fail` once, and not before it has returned. */
  start(fed: unknown): void {
    this.flow.reply = fed;
    this.isStarting = true;
    this.move(SKIP, undefined);
    this.isStarting = false;
  }

  private give(value: unknown): void {
    if (this.isStarting) void Promise.resolve(value).then(this.receive, this.fail);
    else this.receive(value);
  }

  private readonly onError = (error: unknown): void => {
    if (this.isStarting) void Promise.reject(error).catch(this.fail);
    else this.fail(error);
  };

  private readonly onSourceError = (error: unknown): void => {
    (this.frame!.reader as TwoPhaseReader).fail();
    this.onError(error);
  };

  private readonly onOutcome = (outcome: unknown): void => {
    let value: unknown;
    try {
      value = (this.frame!.reader as TwoPhaseReader).settle(outcome);
      if (isThenable(value)) return void Promise.resolve(value).then(this.onValue, this.onError);
    } catch (error) {
      return this.fail(error);
    }
    this.onValue(value);
  };

  private readonly onValue = (value: unknown): void => {
    const frame = this.frame!;
    this.move(isEnd(value) ? this.flow.leave(frame) : value, frame.stage);
  };

  private readonly onAnswer = (answer: unknown): void => {
    const { flow, input } = this;
    const stage = this.stage!;
    let value: unknown;
    this.input = undefined;
    try {
      value = flow.isClosed ? flow.drop(stage, answer) : stage.advance(input, answer);
    } catch (error) {
      return this.fail(error);
    }
    this.move(value, stage.next);
  };

  private readonly onClosed = (): void => this.move(SKIP, undefined);

  /** Takes a value through `stage` and those after it, and carries on until it has an output or has to wait. */
  private move(value: unknown, stage: Stage | undefined): void {
    const { flow } = this;
    const { host } = flow.scope;
    try {
      for (;;) {
        for (; stage !== undefined && !isSkip(value) && !flow.isClosed; stage = stage.next) {
          let answer: unknown;
          if (host === undefined) answer = stage.answerFor(value);
          else answer = host.call(answerOf, (flow.running = stage), value);
          if (isThenable(answer)) return this.waitForAnswer(stage, value, answer);
          value = flow.isClosed ? flow.drop(stage, answer) : stage.advance(value, answer);
        }
        if (flow.isClosed) {
          value = END;
          break;
        }
        flow.running = undefined;
        if (flow.isInterrupted) {
          flow.isInterrupted = flow.wasOvertaken = false;
          break;
        }
        if (!flow.discards && !isSkip(value)) break;
        const { frame } = flow;
        if (frame === undefined) {
          const flushed = flow.nextToFlush();
          if (flushed === undefined) return void flow.end().then(this.receive, this.fail);
          value = flushed.flush!();
          stage = flushed.next;
          continue;
        }
        const { reader } = frame;
        stage = frame.stage;
        if (stage?.isStopped) return void Promise.resolve(flow.abandon(frame)).then(this.onClosed, this.onError);
        this.frame = frame;
        if (isTwoPhase(reader)) return this.request(reader);
        value = reader.pull(flow.takeReply());
        if (isThenable(value)) return void Promise.resolve(value).then(this.onValue, this.onError);
        if (isEnd(value)) value = flow.leave(frame);
      }
    } catch (error) {
      return this.onError(error);
    }
    this.give(value);
  }

  private waitForAnswer(stage: Stage, input: unknown, answer: PromiseLike<unknown>): void {
    this.stage = this.flow.running = stage;
    this.input = input;
    Promise.resolve(answer).then(this.onAnswer, this.onError);
  }

  private request(reader: TwoPhaseReader): void {
    const { flow } = this;
    try {
      promiseOf(request(reader, flow.takeReply(), flow.scope.host)).then(this.onOutcome, this.onSourceError);
    } catch (error) {
      this.onSourceError(error);
    }
  }
}
