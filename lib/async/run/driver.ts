import { END, isEnd, isSkip, SKIP } from "../../core/reader.js";
import { isThenable } from "../../core/show.js";
import type { Frame } from "../../run/frame.js";
import { acceptAnswer, answerOf, type Step } from "../../run/stage.js";
import { isTwoPhase, request, type TwoPhaseReader } from "../sources/reader.js";
import type { ScopedFlow } from "../support/scope.js";
import { onShortStack } from "../support/stack.js";

/** An async flow, as its driver sees it. */
interface DrivenFlow extends Pick<ScopedFlow, keyof ScopedFlow> {
  readonly discards: boolean;
  readonly isClosed: boolean;
  end(): Promise<unknown>;
  drop(step: Step, answer: unknown): unknown;
  waitsFor(answer: PromiseLike<unknown>): void;
}

/**
 * The loop of the async driver: it moves values through a flow until one comes out. It waits by callbacks, since an
 * async function would cost a promise for each pull, and leave a gap in which an abort could drop the value.
 */
export class Driver {
  /** The source that is being pulled. */
  private frame: Frame | undefined = undefined;
  /** The step whose block is being waited for, and its input. */
  private step: Step | undefined = undefined;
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
    void onShortStack(this.begin);
  }

  private readonly begin = (): void => {
    this.isStarting = true;
    this.move(SKIP, undefined);
    this.isStarting = false;
  };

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
    this.move(this.unlessEnd(value, frame), frame.step);
  };

  private readonly onAnswer = (answer: unknown): void => {
    const { input } = this;
    const step = this.step!;
    let value: unknown;
    this.input = undefined;
    try {
      value = this.accept(step, input, answer);
    } catch (error) {
      return this.fail(error);
    }
    this.move(value, step.next);
  };

  private readonly onClosed = (): void => this.move(SKIP, undefined);

  /** Takes a value through `step` and those after it, and carries on until it has an output or has to wait. */
  private move(value: unknown, step: Step | undefined): void {
    const { flow } = this;
    const { pipeline } = flow;
    const { host } = flow.scope;
    try {
      for (;;) {
        for (; step !== undefined && !isSkip(value) && !flow.isClosed; step = step.next) {
          let answer: unknown;
          if (host === undefined) answer = answerOf(step, value);
          else answer = host.call(answerOf, (pipeline.running = step), value);
          if (isThenable(answer)) return this.waitForAnswer(step, value, answer);
          value = this.accept(step, value, answer);
        }
        if (flow.isClosed) {
          value = END;
          break;
        }
        pipeline.running = undefined;
        if (flow.takeInterruption()) break;
        if (!flow.discards && !isSkip(value)) break;
        const { frame } = flow;
        if (frame === undefined) {
          const flushed = pipeline.nextToFlush();
          if (flushed === undefined) return void flow.end().then(this.receive, this.fail);
          flushed.stage.flush!();
          value = pipeline.takeOutput();
          step = flushed.next;
          continue;
        }
        const { reader } = frame;
        step = frame.step;
        if (step?.isStopped) return void Promise.resolve(flow.abandon(frame)).then(this.onClosed, this.onError);
        this.frame = frame;
        if (isTwoPhase(reader)) return this.request(reader);
        value = reader.pull(flow.takeReply());
        if (isThenable(value)) return void Promise.resolve(value).then(this.onValue, this.onError);
        value = this.unlessEnd(value, frame);
      }
    } catch (error) {
      return this.onError(error);
    }
    this.give(value);
  }

  /** Gives what the stage passes on, or `SKIP`. */
  private accept(step: Step, input: unknown, answer: unknown): unknown {
    const { flow } = this;
    if (flow.isClosed) return flow.drop(step, answer);
    acceptAnswer(step, input, answer);
    return flow.pipeline.takeOutput();
  }

  private unlessEnd(value: unknown, frame: Frame): unknown {
    if (!isEnd(value)) return value;
    this.flow.leave(frame);
    return SKIP;
  }

  private waitForAnswer(step: Step, input: unknown, answer: PromiseLike<unknown>): void {
    this.step = this.flow.pipeline.running = step;
    this.input = input;
    this.flow.waitsFor(answer);
    Promise.resolve(answer).then(this.onAnswer, this.onError);
  }

  private request(reader: TwoPhaseReader): void {
    const { flow } = this;
    try {
      Promise.resolve(request(reader, flow.takeReply(), flow.scope.host)).then(this.onOutcome, this.onSourceError);
    } catch (error) {
      this.onSourceError(error);
    }
  }
}
