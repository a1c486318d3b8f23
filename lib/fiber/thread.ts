import { existsSync } from "node:fs";
import { extname } from "node:path";
import { Worker, type WorkerOptions } from "node:worker_threads";
import { fault } from "../core/check.js";

/** The module of this name that lies beside this one. */
function locate(name: string): URL {
  const url = new URL(name + extname(new URL(import.meta.url).pathname), import.meta.url);
  if (!existsSync(url)) throw fault(Error, `fiber: ${url.href} is missing; keep enumerant/fiber out of your bundle`);
  return url;
}

/** It may inherit `--input-type`, under which it could not start from a file; a dynamic import works under any. */
export function startSupervisor(options: WorkerOptions): Worker {
  return new Worker(`import(${JSON.stringify(locate("supervisor").href)})`, { ...options, eval: true });
}

/** From a file, since a worker that evaluates text skips `--import`, and has `require` and the like as globals. */
export function startProducer(options: WorkerOptions): Worker {
  return new Worker(locate("producer"), options);
}
