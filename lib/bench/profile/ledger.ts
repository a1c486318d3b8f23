import type { Payer } from "./stopwatch.js";

/** The totals of one step of a chain, over all its runs. */
export class Account {
  in = 0;
  out = 0;
  ms = 0;
  intervals = 0;
  /** The payment that it last had a part in. */
  payment = 0;

  constructor(
    readonly name: string,
    readonly text: string,
  ) {}

  add(other: Account): void {
    this.in += other.in;
    this.out += other.out;
    this.ms += other.ms;
    this.intervals += other.intervals;
  }
}

/** All the runs of one chain. The first account is its source's. */
export interface Chain {
  readonly key: string;
  runs: number;
  readonly accounts: Account[];
  /** Where its source is a step that reads another chain, as `mapConcurrent` is: that chain. */
  upstream?: Chain;
}

/** One run, among those that are under way. */
export class Activity {
  /** How many of its steps have been entered, and not left. */
  depth = 0;
  /** The step of another run that it works for. */
  caller: Seat | undefined = undefined;
  payment = 0;
}

let payments = 0;

/** One step of one run. What it pays, the steps that its run works for pay too, since a step's time includes its block's. */
export class Seat implements Payer {
  constructor(
    readonly activity: Activity,
    public account: Account,
  ) {}

  pay(ms: number, intervals: number): void {
    const payment = ++payments;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the start of a walk
    for (let seat: Seat | undefined = this; seat && seat.activity.payment !== payment; seat = seat.activity.caller) {
      const { account } = seat;
      seat.activity.payment = payment;
      // A chain that recurses pays once.
      if (account.payment === payment) continue;
      account.payment = payment;
      account.ms += ms;
      account.intervals += intervals;
    }
  }
}
