#!/usr/bin/env node
import { constants } from "node:os";
import { printable } from "../text.js";
import { announce, bench } from "./bench.js";
import { Children } from "./children.js";
import { HELP, optionsOf, WrongCall } from "./options.js";

const children = new Children(new URL("child.js", import.meta.url));
let isInterrupted = false;

function leave(code: number): void {
  isInterrupted = true;
  announce("");
  void children.close().then(() => process.exit(code));
}

async function main(): Promise<number> {
  try {
    const options = optionsOf(process.argv.slice(2));
    if (!options) console.log(HELP);
    return !options || (await bench(options, children)) ? 0 : 1;
  } catch (error) {
    // Ctrl-C reaches the children too, and one of them may be the first to tell.
    await children.close();
    const { message, cause } = error as Error;
    announce("");
    const lines = [`enumerant: ${message}`, ...(typeof cause === "string" ? ["", ...cause.split("\n")] : [])];
    if (!isInterrupted) console.error(lines.map(printable).join("\n"));
    return error instanceof WrongCall ? 2 : 1;
  }
}

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
  process.on(signal, () => leave(128 + constants.signals[signal]));
// As when `head` has read all that it wants.
process.stdout.on("error", () => leave(1));
void main().then((code) => (process.exitCode = code));
