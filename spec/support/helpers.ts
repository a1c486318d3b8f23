import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { promisify } from "node:util";
import { expect } from "chai";
import { root } from "../package/consumer.js";

export { root };

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  expect.fail("nothing was thrown");
}

export function rejectionOf(promise) {
  return promise.then(
    () => expect.fail("it did not reject"),
    (error) => error,
  );
}

export function expectError(error, Kind, message) {
  expect(error).to.be.instanceOf(Kind);
  if (message instanceof RegExp) expect(error.message).to.match(message);
  else expect(error.message).to.equal(message);
}

/** A test for each `[action, Kind, message]`: the action throws exactly that. */
export function refusals(rows) {
  for (const [action, Kind, message] of rows) {
    it(`refuses ${String(action).slice(6)}`, () => expectError(thrownBy(action), Kind, message));
  }
}

/** The same for actions that give a promise. */
export function rejections(rows) {
  for (const [action, Kind, message] of rows) {
    it(`rejects ${String(action).slice(6)}`, async () => expectError(await rejectionOf(action()), Kind, message));
  }
}

/** A test for each `[action, result]`. */
export function results(rows) {
  for (const [action, expected] of rows) {
    it(String(action).replace(/^(async )?\(\) => /, ""), async () => expect(await action()).to.eql(expected));
  }
}

export function thrower(error) {
  return () => {
    throw error;
  };
}

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Polls until the condition holds; mocha's timeout fails the test if it never does. */
export async function eventually(condition) {
  while (!condition()) await sleep(5);
}

/** Exact only under `--no-concurrent-recompilation`: a compiler job that is under way holds what it works on. */
export async function collectGarbage() {
  await sleep(0);
  globalThis.gc();
}

export async function run(command, args, options = {}) {
  try {
    return (await promisify(execFile)(command, args, { cwd: root, maxBuffer: 2 ** 26, ...options })).stdout;
  } catch (error) {
    error.message += error.stdout;
    throw error;
  }
}

/** Runs an ES module in a process of its own, and gives what it printed. */
export function runModule(text, flags = []) {
  return run(process.execPath, [...flags, "--input-type=module", "-e", text]);
}

/** A folder that is removed when the enclosing suite ends. */
export function scratchFolder() {
  const folder = { path: "", file: (name) => join(folder.path, name) };
  before(() => (folder.path = mkdtempSync(join(tmpdir(), "enumerant-"))));
  after(() => rmSync(folder.path, { recursive: true, force: true }));
  return folder;
}

export function tsc(args) {
  return run(process.execPath, ["node_modules/typescript/bin/tsc", ...args]);
}
