import { existsSync } from "node:fs";
import { extname } from "node:path";
import { type MessagePort, Worker } from "node:worker_threads";

/** Starts the module of this name that lies beside this one. */
export function startThread(name: string, workerData: unknown, transferList: MessagePort[]): Worker {
  const url = new URL(name + extname(new URL(import.meta.url).pathname), import.meta.url);
  if (!existsSync(url)) throw new Error(`fiber: ${url.href} is missing; keep enumerant/fiber out of your bundle`);
  // A worker inherits `--input-type`, under which it could not start from a file; a dynamic import works under any.
  return new Worker(`import(${JSON.stringify(url.href)})`, { eval: true, workerData, transferList });
}
