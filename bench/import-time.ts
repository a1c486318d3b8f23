// How long a fresh process takes to import the package, against the same code as one file. Build first.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const ROUNDS = 21;
const root = fileURLToPath(new URL("..", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "enumerant-"));

function millisecondsFor(specifier: string): number {
  const program = `const start = performance.now(); await import("${specifier}"); console.log(performance.now() - start);`;
  return Number(execFileSync(process.execPath, ["--input-type=module", "-e", program], { cwd: folder }));
}

const median = (times: number[]) => times.toSorted((a, b) => a - b)[times.length >> 1];

try {
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/enumerant"), "junction");
  for (const entry of ["enumerant", "enumerant/cursor", "enumerant/async"]) {
    const stdin = { contents: `export * from "${entry}";`, resolveDir: folder };
    buildSync({ stdin, bundle: true, format: "esm", outfile: join(folder, "one-file.mjs") });
    const rounds = Array.from({ length: ROUNDS }, () => [entry, "./one-file.mjs"].map(millisecondsFor));
    const [ours, oneFile] = [0, 1].map((column) => median(rounds.map((round) => round[column])));
    console.log(
      `${entry}: ${ours.toFixed(1)} ms; one file ${oneFile.toFixed(1)} ms; ratio ${(ours / oneFile).toFixed(2)}`,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}
