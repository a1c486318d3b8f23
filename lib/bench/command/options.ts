import { statSync } from "node:fs";
import { dirname } from "node:path";
import { parseArgs } from "node:util";
import { fault } from "../../core/check.js";

export const HELP = `Usage: enumerant bench FILE... [options]

Runs every comparison that the files export, each way in a process of its own.

  --only WORD       only the comparisons whose name has the word; of the others,
                    the ways whose name has it, beside their baseline
  --json            print a list of reports as JSON, in place of the tables
  --svg OUT         write a chart there too
  --against SAVED   compare each ratio with that in a file which --json wrote
  --tolerance 1.25  how much a ratio may grow before --against fails

It exits with 1 if a ratio has grown or a way has failed, and with 2 for a wrong call.
Files are imported by this Node, under the same flags and NODE_OPTIONS. For example:

  // sum.bench.mjs
  import { Enumerator } from "enumerant";

  export const sum = {
    input: (size) => Array.from({ length: size }, (_, n) => n),
    ways: {
      reduce: (numbers) => numbers.reduce((sum, n) => sum + n * 2, 0),
      "lazy chain": (numbers) => Enumerator.from(numbers).lazy().map((n) => n * 2).sum(),
    },
  };

  npx enumerant bench sum.bench.mjs --json > saved.json
  npx enumerant bench sum.bench.mjs --against saved.json`;

const TOLERANCE = 1.25;

/** The call is at fault, and not the code that it measures. */
export class WrongCall extends Error {}

export function refuseCall(problem: string, cause?: unknown): never {
  throw fault(WrongCall, problem, { cause });
}

export interface Options {
  files: string[];
  only?: string | undefined;
  json?: boolean | undefined;
  svg?: string | undefined;
  against?: string | undefined;
  tolerance: number;
}

const [FLAG, TEXT] = [{ type: "boolean" }, { type: "string" }] as const;
const OPTIONS = { help: { ...FLAG, short: "h" }, only: TEXT, json: FLAG, svg: TEXT, against: TEXT, tolerance: TEXT };

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    refuseCall(`${(error as Error).message.split(/\.\s/)[0]}; see enumerant --help`);
  }
}

const statOf = (path: string): ReturnType<typeof statSync> => statSync(path, { throwIfNoEntry: false });

/** Gives nothing for `--help`. All is checked now, so that no mistake shows only after a long run. */
export function optionsOf(args: string[]): Options | undefined {
  const { values, positionals } = parse(args);
  if (values.help) return undefined;
  const [command, ...files] = positionals;
  if (command !== "bench")
    refuseCall(`expected the command "bench", but got ${command ?? "none"}; see enumerant --help`);
  if (!files.length) refuseCall("expected a file that exports a comparison; see enumerant --help");
  for (const file of files) if (!statOf(file)?.isFile()) refuseCall(`there is no file ${file}`);
  const { svg, against } = values;
  if (svg !== undefined && (!svg || statOf(svg)?.isDirectory() || !statOf(dirname(svg))?.isDirectory()))
    refuseCall(`--svg: expected a file in a folder that exists, but got "${svg}"`);
  if (values.tolerance !== undefined && against === undefined) refuseCall("--tolerance needs --against");
  const tolerance = Number(values.tolerance ?? TOLERANCE);
  if (!(tolerance >= 1)) refuseCall(`--tolerance: expected a number, 1 or more, but got "${values.tolerance}"`);
  return { ...values, files, tolerance };
}
