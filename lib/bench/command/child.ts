// The process in which a user's file runs. It serves one request at a time, and is idle while another way is timed.
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { isObject, show } from "../../core/show.js";
import { type Comparison, type Plan, planOf } from "../compare/comparison.js";
import { Runner } from "../compare/runner.js";
import type { Reply, Request } from "./protocol.js";

/** The default export of CommonJS holds all the others, and a list may hold comparisons too. */
function gather(name: string, value: unknown, found: Map<unknown, string>, depth: number): void {
  if (!isObject(value) || found.has(value)) return;
  if ("ways" in value || typeof value.input === "function") found.set(value, name);
  else if (depth > 0 && (Array.isArray(value) || name === "default"))
    for (const [key, part] of Object.entries(value))
      gather(name === "default" && !Array.isArray(value) ? key : `${name} ${key}`, part, found, depth - 1);
}

/** Each with the name that it has if it states none. */
async function comparisonsIn(file: string): Promise<[comparison: unknown, name: string][]> {
  const exported = (await import(pathToFileURL(file).href)) as Record<string, unknown>;
  const found = new Map<unknown, string>();
  for (const [name, value] of Object.entries(exported)) gather(name, value, found, 2);
  return Array.from(found, ([comparison, name]) => [comparison, name.replace(/^default\b/, () => basename(file))]);
}

let runner: Runner;

async function serve([service, ...args]: Request): Promise<unknown> {
  if (service !== "list" && service !== "choose")
    return (runner[service] as (...args: unknown[]) => unknown).apply(runner, args);
  const [file, place] = args as [string, number];
  const comparisons = await comparisonsIn(file);
  if (service === "list") return comparisons.map(([comparison, name]): Plan => planOf(comparison, name));
  runner = new Runner(comparisons[place][0] as Comparison);
  return undefined;
}

function failureOf(error: unknown): Reply["enumerant"] {
  if (!(error instanceof Error)) return { failure: { message: show(error), stack: undefined } };
  // Of our own errors only the message helps; of the user's, the stack does too.
  const theirs = error.message.startsWith("compare") ? error.cause : error;
  return { failure: { message: error.message, stack: theirs instanceof Error ? theirs.stack : undefined } };
}

function reply(outcome: Reply["enumerant"]): void {
  process.channel?.ref();
  if (process.connected) process.send!({ enumerant: outcome } satisfies Reply);
}

process.on("message", (request: Request) => {
  // Meanwhile only the user's work keeps it alive, so a promise that can never settle ends it rather than hangs.
  process.channel?.unref();
  void serve(request)
    .then((answer) => ({ answer: answer ?? null }), failureOf)
    .then(reply);
});
// The user's code may have left a server or a timer running.
process.on("disconnect", () => process.exit());
