import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { checkCount, checkOptions, refuse, refuseNumber } from "../core/check.js";
import type { Reader } from "../core/reader.js";
import { Recipe, RUNS_AHEAD } from "../core/recipe.js";
import { isObject } from "../core/show.js";
import { Enumerator } from "../enumerator/enumerator.js";
import { cloning } from "./outcome.js";
import { FiberReader, type Plan } from "./reader.js";

const MOST_PREFETCH = 2 ** 24;
/** Read by these names, since the build shortens a property that is called `args`. */
const OPTIONS = ["args", "prefetch", "timeout"];

function snapshot<T>(what: string, value: T): T {
  return cloning(what, value, () => structuredClone(value));
}

class Fiber extends Recipe {
  constructor(readonly job: Plan) {
    super();
    if (job.prefetch > 0) this.flags = RUNS_AHEAD;
  }

  override open(): Reader {
    return new FiberReader(this.job);
  }

  override checkFeed(value: unknown): void {
    snapshot("the fed value", value);
  }

  override withArguments(args: unknown[]): Recipe {
    return new Fiber({ ...this.job, args: [...this.job.args, ...snapshot("the arguments", args)] });
  }

  describe(): string {
    return `fiber(${this.job.exportName})`;
  }
}

function hrefOf(moduleUrl: unknown): string {
  if (typeof moduleUrl === "string" && isAbsolute(moduleUrl)) return pathToFileURL(moduleUrl).href;
  // Not `instanceof URL`, which one from another realm would fail.
  const href = isObject(moduleUrl) ? moduleUrl.href : moduleUrl;
  if (typeof href === "string" && URL.canParse(href)) return href;
  refuse("fiber", 'a URL or an absolute path, such as new URL("./producer.js", import.meta.url)', moduleUrl);
}

/**
 * Gives an ordinary synchronous enumerator over an exported `function (emit, ...args)`, sync or async, which runs in a
 * worker thread and is really suspended inside `emit`. Values cross by structured clone. By default it runs in lockstep
 * and `feed` works; `prefetch` lets it run that many values ahead. `timeout` is the most milliseconds to wait for one.
 * @example
 * const module = "data:text/javascript,export function count(emit, n) { for (;;) emit(n++); }";
 * using numbers = fiber<number>(module, "count", { args: [5] });
 * numbers.next(); // => 5
 * numbers.peek(); // => 6
 * @group Fiber
 */
export function fiber<T = unknown, R = unknown>(
  moduleUrl: string | URL,
  exportName: string,
  options?: { args?: readonly unknown[]; prefetch?: number; timeout?: number },
): Enumerator<T, R> {
  const url = hrefOf(moduleUrl);
  if (typeof exportName !== "string") refuse("fiber", "the name of an export", exportName);
  const given = checkOptions("fiber", options, OPTIONS);
  const [args = [], prefetch = 0, timeout = Infinity] = OPTIONS.map((name) => given[name]);
  if (!Array.isArray(args)) refuse("fiber", "an array as args", args);
  const ahead = checkCount("fiber({ prefetch })", prefetch);
  if (ahead > MOST_PREFETCH) refuseNumber("fiber({ prefetch })", `${MOST_PREFETCH} at most`, ahead);
  if (typeof timeout !== "number" || !(timeout > 0))
    refuseNumber("fiber({ timeout })", "more than 0 milliseconds", timeout);
  return new Enumerator(
    new Fiber({ url, exportName, args: snapshot("the arguments", args as unknown[]), prefetch: ahead, timeout }),
  );
}
