import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { env, runIn } from "../checks.js";

const next = join(import.meta.dirname, "node_modules/next/dist/bin/next");

/** Builds the app, serves it on loopback, and gives what the paths answer, a line each. */
export async function askNext(app, paths) {
  runIn(app, process.execPath, next, "build", "--no-lint");
  const server = spawn(process.execPath, [next, "start", "--hostname", "127.0.0.1", "--port", "0"], {
    cwd: app,
    env,
    stdio: ["ignore", "pipe", "inherit"],
    timeout: 120_000,
  });
  const closed = once(server, "close");
  try {
    const origin = await originOf(server);
    let answers = "";
    for (const path of paths) answers += `${await (await fetch(origin + path)).text()}\n`;
    return answers;
  } finally {
    server.stdout.resume();
    server.kill();
    await closed;
  }
}

async function originOf(server) {
  let origin;
  for await (const line of createInterface(server.stdout)) {
    origin ??= /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0];
    if (line.includes("Ready")) return origin;
  }
  throw new Error("next start ended before it was ready");
}
