// Turns saxes, which calls back, into a parser that you pull from synchronously. Only what is asked for is parsed.
import { appendFileSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Enumerator } from "enumerant";
import { fiber } from "enumerant/fiber";

interface XmlEvent {
  kind: "open" | "text" | "close";
  value: string;
}

/** Gives the fields of each element with this name. */
function* records(path: string, name: string): Generator<Record<string, string>> {
  using events = fiber<XmlEvent>(new URL("xml-events.js", import.meta.url), "parse", { args: [path], prefetch: 1024 });
  const accept = (kind: XmlEvent["kind"]): string | undefined => events.nextIf((event) => event.kind === kind)?.value;
  while (events.rest().any(({ kind, value }) => kind === "open" && value === name)) {
    const record: Record<string, string> = {};
    for (let field; accept("text"), (field = accept("open")); accept("close")) record[field] = accept("text") ?? "";
    yield record;
  }
}

function writeReadings(path: string, count: number): void {
  const reading = (n: number): string => `<reading><id>${n}</id><celsius>${(n * 7919) % 4001}e-2</celsius></reading>\n`;
  appendFileSync(path, "<readings>\n");
  Enumerator.range(0, count)
    .lazy()
    .map(reading)
    .eachSlice(10_000, (lines) => appendFileSync(path, lines.join("")));
  appendFileSync(path, "</readings>\n");
}

export function main(): void {
  const folder = mkdtempSync(join(tmpdir(), "readings-"));
  try {
    const path = join(folder, "readings.xml");
    writeReadings(path, 300_000);
    const readings = Enumerator.from(() => records(path, "reading")).lazy();
    const hot = readings.select(({ celsius }) => Number(celsius) >= 40).map(({ id }) => id);
    console.log(
      `first readings of 40 °C in ${Math.round(statSync(path).size / 1e6)} MB of XML:`,
      hot.first(3).join(", "),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
