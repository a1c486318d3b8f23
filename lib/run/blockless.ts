import { closeQuietly, END, idleReader } from "../core/reader.js";
import { bareCall } from "./call.js";
import { Collect } from "./endings.js";
import { Flow } from "./flow.js";
import type { Method } from "./method.js";
import { acceptAnswer, answerOf, type Sink, type Stage, type Step } from "./stage.js";

const BLOCK_WANTED = Symbol();

interface Waiting {
  readonly method: Method;
  /** Makes the result of a sequence method from its elements. */
  toSequence(items: unknown[]): unknown;
}

/**
 * The blockless form of any method. The method's own stages run in a flow inside it. Each value that they would hand to
 * their block is passed on instead, and what comes back at the next pull is the block's answer.
 */
export class AwaitBlock<T> implements Stage<T> {
  private readonly inner = new Flow(true, 0);
  private readonly first: Step;

  constructor(
    _out: Sink<T>,
    private readonly step: Step,
    private readonly waiting: Waiting,
  ) {
    const { name, source, args, setting } = step.call;
    const call = { ...bareCall(name, source, () => BLOCK_WANTED), args, setting };
    const { pipeline } = this.inner;
    if (waiting.method.gives !== "value") pipeline.prepend(Collect, call, 0);
    waiting.method.wire(pipeline, call);
    this.first = pipeline.first!;
    if (this.first.isStopped) step.stop();
    step.run.own({ close: () => closeQuietly(this.inner) });
  }

  push(value: T): boolean {
    const answer = answerOf(this.first, value);
    if (answer !== BLOCK_WANTED) return this.answer(value, answer);
    let isOut = false;
    const exchange = (fed: unknown): unknown => {
      if (isOut) this.answer(value, fed);
      isOut = !isOut;
      return isOut ? value : END;
    };
    return this.step.giveFrom(idleReader(exchange, this.step.run.sourceArity));
  }

  private answer(value: T, answer: unknown): boolean {
    acceptAnswer(this.first, value, answer);
    this.inner.drainTo(undefined);
    return !this.first.isStopped || this.step.stop();
  }

  result(): unknown {
    const { inner, waiting } = this;
    inner.finish();
    return waiting.method.gives === "sequence" ? waiting.toSequence(inner.result as unknown[]) : inner.result;
  }
}
