import { type ChildProcess, fork } from "node:child_process";
import { fault } from "../../core/check.js";
import type { Reply, Request, Services } from "./protocol.js";

/** V8 would shrink the heap of a process that waits its turn, and its next samples would pay to grow it again. */
const FLAGS = ["--no-memory-reducer"];
/** How long an idle child may take over its own `exit` listeners. */
const GRACE_MS = 2000;

/** A process that runs `child.ts`. */
class Child {
  private readonly process: ChildProcess;
  private readonly ending: Promise<string>;
  private waiting: ((outcome: Reply["enumerant"]) => void) | undefined;

  constructor(script: URL) {
    // What the user's code prints must stay out of the JSON on standard output.
    this.process = fork(script, { execArgv: [...process.execArgv, ...FLAGS], stdio: ["ignore", 2, 2, "ipc"] });
    this.ending = new Promise((resolve) => {
      this.process.on("error", ({ message }) => resolve(`could not be run: ${message}`));
      this.process.on("exit", (code, signal) => {
        const hint = code === 0 || code === 13 ? " (it called process.exit, or waits for what can never come)" : "";
        resolve(signal ? `was killed by ${signal}` : `exited with code ${code}${hint}`);
      });
    });
    this.process.on(
      "message",
      (message: Partial<Reply> | null) => message?.enumerant && this.waiting?.(message.enumerant),
    );
    void this.ending.then(() => this.waiting?.({}));
  }

  async ask(request: Request, doing: () => string): Promise<unknown> {
    const outcome = await new Promise<Reply["enumerant"]>((resolve) => {
      this.waiting = resolve;
      this.process.send(request, (error) => error && resolve({}));
    });
    this.waiting = undefined;
    if (outcome.failure) throw fault(Error, outcome.failure.message, { cause: outcome.failure.stack });
    if (!("answer" in outcome)) throw fault(Error, `the process of ${doing()} ${await this.ending}`);
    return outcome.answer;
  }

  async stop(): Promise<void> {
    const timer = setTimeout(() => this.process.kill("SIGKILL"), this.waiting ? 0 : GRACE_MS);
    if (this.process.connected) this.process.disconnect();
    await this.ending;
    clearTimeout(timer);
  }
}

/** All the processes that the command has started, so that none outlives it. */
export class Children {
  private readonly running: Child[] = [];
  private isClosed = false;

  constructor(private readonly script: URL) {}

  /** `doing` names its work, for the message if it dies. */
  start(doing: () => string): Services {
    if (this.isClosed) throw fault(Error, "stopped");
    const child = new Child(this.script);
    this.running.push(child);
    const service =
      (name: keyof Services) =>
      (...args: unknown[]): Promise<never> =>
        child.ask([name, ...args], doing) as Promise<never>;
    return {
      list: service("list"),
      choose: service("choose"),
      warmUp: service("warmUp"),
      enter: service("enter"),
      steady: service("steady"),
      sample: service("sample"),
      checkAnswer: service("checkAnswer"),
      checkAgreement: service("checkAgreement"),
    };
  }

  async stopAll(): Promise<void> {
    await Promise.all(this.running.map((child) => child.stop()));
    this.running.length = 0;
  }

  /** Stops them, and starts no more. */
  close(): Promise<void> {
    this.isClosed = true;
    return this.stopAll();
  }
}
