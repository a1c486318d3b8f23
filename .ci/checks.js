// What the checks of the packed package share. Each prints one line, and a failure does not stop the rest.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { pack, root } from "../spec/package/consumer.js";

const { values: flags } = parseArgs({
  options: { tarball: { type: "string" }, grep: { type: "string", default: "" } },
});

/** Outside the checkout, so that nothing resolves by accident. */
export const folder = mkdtempSync(join(tmpdir(), "enumerant-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

export const tarball = flags.tarball ?? pack(folder);
export const newestNode = join(root, ".ci/node26");

export const env = {
  ...process.env,
  NO_COLOR: "1",
  DO_NOT_TRACK: "1",
  DENO_NO_UPDATE_CHECK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
};

export function runIn(cwd, command, ...args) {
  return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe", timeout: 300_000 });
}

export async function check(name, action, expected) {
  if (!new RegExp(flags.grep).test(name)) return;
  try {
    const output = await action();
    if (expected !== undefined && output !== expected)
      throw new Error(`expected ${JSON.stringify(expected)}, but got ${JSON.stringify(output)}`);
    console.log(`ok      ${name}`);
  } catch (error) {
    console.log(`FAILED  ${name}\n${error.message}\n${error.stdout ?? ""}`);
    process.exitCode = 1;
  }
}
