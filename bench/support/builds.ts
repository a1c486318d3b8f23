import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";

const git = (...args: string[]) => execFileSync("git", args, { maxBuffer: 2 ** 28, stdio: "pipe" });

export function commitOf(ref: string): string | undefined {
  try {
    return String(git("rev-parse", "--verify", "--end-of-options", `${ref}^{commit}`)).trim();
  } catch {
    return undefined;
  }
}

/** Writes bench/ as JavaScript into the folder, so that no loader slows each process's start or alters what is timed. */
export function compileInto(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  buildSync({ entryPoints: ["bench/**/*.ts"], outdir: folder, format: "esm", logLevel: "error" });
}

/** Builds a commit once, and gives a folder with today's bench/ in it, where "enumerant" resolves to that build. */
export function buildOther(commit: string): string {
  const folder = join("reports/bench", commit);
  if (!existsSync(join(folder, ".built"))) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    execFileSync("tar", ["-x", "-C", folder], { input: git("archive", commit) });
    // With its own tools, since today's may not build it.
    execSync("npm ci --ignore-scripts --prefer-offline --no-audit --no-fund && npm run --silent build", {
      cwd: folder,
      stdio: ["ignore", process.stderr, process.stderr],
    });
    writeFileSync(join(folder, ".built"), "");
  }
  compileInto(join(folder, "bench"));
  return join(folder, "bench");
}
