// Merges any number of sorted log files, line by line, in constant memory. An entry starts with a timestamp; lines
// without one, such as a stack trace, stay with the entry before them, and a file's title goes to the top.
//   npm start -- merge-logs [--encoding LABEL] a.log b.log ...     ("-" is standard input)
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { Enumerator, type Lazy } from "enumerant";
import { lines } from "enumerant/io";
import { stampOf, timeOf } from "./log-time.js";

const BEFORE_ALL_TIME = -(10n ** 30n);
/** With more text than this above its first timestamp, a file is taken for no log. */
const MOST_TITLE_LINES = 1000;

function* timedLines(path: string, encoding?: string): Generator<{ time: bigint; line: string }> {
  let time = BEFORE_ALL_TIME;
  const title: string[] = [];
  for (const [line, number] of lines(path === "-" ? 0 : path, { encoding }).withIndex(1)) {
    try {
      const previous = time;
      time = timeOf(line) ?? previous;
      if (time < previous) throw new Error(`${stampOf(line)} is earlier than the line before; sort the file first`);
    } catch (cause) {
      throw new Error(`${path}:${number}: ${(cause as Error).message}`, { cause });
    }
    if (time !== BEFORE_ALL_TIME) {
      while (title.length) yield { time: BEFORE_ALL_TIME, line: title.shift()! };
      yield { time, line };
    } else if (title.push(line) > MOST_TITLE_LINES) break;
  }
  if (title.length > MOST_TITLE_LINES || title.join("").trim())
    throw new Error(`${path}:1: expected a timestamp such as 2026-03-01T09:00:00Z at the start of a line`);
}

function merge(paths: string[], encoding?: string): Lazy<string> {
  if (paths.indexOf("-") !== paths.lastIndexOf("-")) throw new Error('standard input ("-") can be read only once');
  const logs = paths.map((path) => timedLines(path, encoding));
  return Enumerator.mergeSorted(logs, { by: ({ time }) => time })
    .lazy()
    .map(({ line }) => line);
}

export function mergeLogs(...paths: string[]): Lazy<string> {
  return merge(paths);
}

export async function main(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    options: { encoding: { type: "string" } },
    allowPositionals: true,
  });
  const samples = ["web", "worker"].map((name) => fileURLToPath(new URL(`logs/${name}.log`, import.meta.url)));
  const text = merge(positionals.length ? positionals : samples, values.encoding)
    .eachSlice(500)
    .map((slice) => `${slice.join("\n")}\n`);
  try {
    await pipeline(text, process.stdout, { end: false });
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    // EPIPE is a reader, such as `head`, that has had enough.
    if (code !== "EPIPE") throw new Error(message.replace(/\{ encoding: "(.+)" \}/, "--encoding $1"), { cause });
  }
}
