import type { WorkerOptions } from "node:worker_threads";

// A worker inherits Node's flags. The producer needs the preloads among them, which hold its loader. The supervisor must
// not run them, since nobody would hear if one ended it. So where there are any, the flags are handed on as data.

export interface Flags {
  readonly execArgv: string[];
  readonly nodeOptions: string | undefined;
}

function hasFlag(names: string): boolean {
  const flag = new RegExp(`^"?(${names})([="]|$)`);
  return [...process.execArgv, ...(process.env.NODE_OPTIONS?.split(" ") ?? [])].some((word) => flag.test(word));
}

export function hasModuleHooks(): boolean {
  return hasFlag("--import|--loader|--experimental-loader");
}

/** Gives nothing if both threads can simply inherit. */
export function currentFlags(): Flags | undefined {
  if (!hasModuleHooks() && !hasFlag("-r|--require|--input-type")) return undefined;
  return { execArgv: process.execArgv, nodeOptions: process.env.NODE_OPTIONS };
}

export function withoutPreloads(): WorkerOptions {
  // Under Yarn's Plug'n'Play, our own files are in an archive that only its preload can read.
  if (process.versions.pnp) return {};
  const env = { ...process.env };
  delete env.NODE_OPTIONS;
  return { execArgv: [], env };
}

/** Drops some flags, each with the word after it if that is its value. */
function without(words: string[], isDropped: (flag: string) => boolean): string[] {
  return words.filter((word, at) => !isDropped(word.startsWith("-") || at === 0 ? word : words[at - 1]));
}

/** Starts a thread with those of the flags that a thread can have. The rest hold for the whole process already. */
export function withFlags<T>(flags: Flags | undefined, start: (options: WorkerOptions) => T): T {
  if (!flags) return start({});
  // With `--input-type` it could not start from a file. As the `env` option, one process-wide flag would be refused.
  if (flags.nodeOptions) process.env.NODE_OPTIONS = flags.nodeOptions.replace(/--input-type[= ]+\S+/g, "");
  for (let execArgv = without(flags.execArgv, (flag) => flag.startsWith("--input-type")); ;) {
    try {
      return start({ execArgv });
    } catch (error) {
      // Node has no list of them, but its error names those that it refuses.
      const { code, message } = error as NodeJS.ErrnoException;
      const rest = without(execArgv, (flag) => `${message},`.includes(` ${flag},`));
      if (code !== "ERR_WORKER_INVALID_EXEC_ARGV" || rest.length === execArgv.length) throw error;
      execArgv = rest;
    }
  }
}
