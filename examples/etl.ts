// Loads orders from gzipped NDJSON into a store, a few batches at a time and in constant memory. Bad rows are set aside,
// and a save that fails is tried again. However the job ends, every batch that was saved has been reported.
import { createReadStream } from "node:fs";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream";
import { createGunzip, gzipSync } from "node:zlib";
import { type AsyncLazy, asyncLines, retrying } from "enumerant/async";
import { progress, type ProgressOutput } from "enumerant/io";

export interface Order {
  id: number;
  total: number;
}

interface Job<Receipt> {
  save(orders: Order[], signal: AbortSignal): Promise<Receipt>;
  setAside(line: string, lineNumber: number, problem: string): unknown;
  output?: ProgressOutput;
}

function parseOrder(line: string): Order {
  const { id, total } = JSON.parse(line) as Order;
  if (!Number.isInteger(id) || typeof total !== "number") throw new TypeError("an order needs an id and a total");
  return { id, total };
}

/** Gives the receipt of each batch. If the file is damaged or a save fails for good, the error comes after them all. */
export function load<Receipt>(path: string, { save, setAside, output }: Job<Receipt>): AsyncLazy<Awaited<Receipt>> {
  // Unlike `pipe`, `pipeline` passes an error on to the reader, and a close back to the file.
  const unzipped = (): AsyncIterable<Buffer> => pipeline(createReadStream(path), createGunzip(), () => {});

  return progress(asyncLines(unzipped), { label: "rows", output })
    .filterMap(async (line, index) => {
      try {
        return line.trim() !== "" && parseOrder(line);
      } catch (error) {
        await setAside(line, index + 1, (error as Error).message);
      }
    })
    .batch(100, 1000)
    .mapUnordered(
      { limit: 4, drain: true },
      retrying((orders, _, signal) => save(orders, signal), { delayMs: 10, timeoutMs: 30_000 }),
    );
}

export async function main(): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), "orders-"));
  try {
    const rows = Array.from({ length: 1000 }, (_, id) => JSON.stringify({ id, total: id % 400 === 399 ? "?" : id }));
    await writeFile(join(folder, "orders.ndjson.gz"), gzipSync(rows.join("\n")));
    let saves = 0;
    const counts = load(join(folder, "orders.ndjson.gz"), {
      async save(orders, signal) {
        if (++saves === 2) throw new Error("the store is busy");
        await writeFile(join(folder, `${orders[0].id}.json`), JSON.stringify(orders), { signal });
        return orders.length;
      },
      setAside: (_, lineNumber, problem) => console.log(`line ${lineNumber}: ${problem}`),
    });
    console.log(`saved ${await counts.sum()} orders`);
  } finally {
    await rm(folder, { recursive: true });
  }
}
