// Merges two sorted log files, line by line, in constant memory. An entry starts with an ISO timestamp; lines without
// one, such as a stack trace, stay with the entry before them.
import { once } from "node:events";
import { closeSync, openSync, readSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Enumerator } from "enumerant";

const TIMESTAMP = /^\s*\[?(\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)/;

function* linesOf(path: string): Generator<string> {
  const file = openSync(path, "r");
  try {
    const buffer = Buffer.alloc(65_536);
    let length = readSync(file, buffer);
    // Windows tools often write UTF-16, and say so in the first two bytes.
    const encoding = { fffe: "utf-16le", feff: "utf-16be" }[buffer.toString("hex", 0, 2)] ?? "utf-8";
    const decoder = new TextDecoder(encoding, { fatal: true });
    let unfinished = "";
    for (; length > 0; length = readSync(file, buffer)) {
      // A last \r may be half of a \r\n, so it waits for the next read.
      const lines = (unfinished + decoder.decode(buffer.subarray(0, length), { stream: true })).split(/\r?\n|\r(?!$)/);
      unfinished = lines.pop()!;
      yield* lines;
    }
    unfinished += decoder.decode();
    if (unfinished) yield unfinished.replace(/\r$/, "");
  } catch (cause) {
    throw new Error(`${path}: ${(cause as Error).message}; expected a text file in UTF-8 or UTF-16`, { cause });
  } finally {
    closeSync(file);
  }
}

function* timedLines(path: string): Generator<{ time: number; line: string }> {
  let time = -Infinity;
  for (const [line, number] of Enumerator.from(linesOf(path)).withIndex(1)) {
    const stamp = TIMESTAMP.exec(line)?.[1];
    const previous = time;
    if (stamp) time = Date.parse(stamp.replace(",", "."));
    else if (time === -Infinity && line.trim()) time = NaN;
    if (Number.isNaN(time)) throw new Error(`${path}:${number}: expected a timestamp such as 2026-03-01T09:00:00Z`);
    if (time < previous)
      throw new Error(`${path}:${number}: ${stamp} is earlier than the line before; sort the file first`);
    yield { time, line };
  }
}

export function* mergeLogs(leftPath: string, rightPath: string): Generator<string> {
  using left = Enumerator.from(timedLines(leftPath));
  using right = Enumerator.from(timedLines(rightPath));
  while (left.hasNext() && right.hasNext()) yield (left.peek().time <= right.peek().time ? left : right).next().line;
  for (const { line } of left.rest().chain(right.rest())) yield line;
}

export async function main(paths: string[]): Promise<void> {
  if (paths.length !== 0 && paths.length !== 2)
    throw new Error(`merge-logs: expected two paths, but got ${paths.length}`);
  const sample = (name: string): string => fileURLToPath(new URL(`logs/${name}`, import.meta.url));
  const [left = sample("web.log"), right = sample("worker.log")] = paths;
  for (const lines of Enumerator.from(mergeLogs(left, right)).eachSlice(500)) {
    if (!process.stdout.write(`${lines.join("\n")}\n`)) await once(process.stdout, "drain");
  }
}
