import { execFileSync, execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

/** @param {string[]} args */
const git = (...args) => execFileSync("git", args, { cwd: root, maxBuffer: 2 ** 28, stdio: "pipe" });

/** The commit that a ref names, if any. @param {string} ref */
export function commitOf(ref) {
  try {
    return String(git("rev-parse", "--verify", "--end-of-options", `${ref}^{commit}`)).trim();
  } catch {
    return undefined;
  }
}

/**
 * Builds a commit with its own build script, once, and gives a copy of today's bench/ inside it. There, "enumerant"
 * resolves to that build, so both versions do the same jobs.
 * @param {string} commit
 */
export function buildOther(commit) {
  const folder = join(root, "reports/bench", commit);
  const built = join(folder, ".built");
  if (!existsSync(built)) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    execFileSync("tar", ["-x", "-C", folder], { input: git("archive", commit) });
    symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
    execSync("npm run --silent build", { cwd: folder, stdio: ["ignore", process.stderr, process.stderr] });
    writeFileSync(built, "");
  }
  rmSync(join(folder, "bench"), { recursive: true, force: true });
  cpSync(join(root, "bench"), join(folder, "bench"), { recursive: true });
  return pathToFileURL(join(folder, "bench/"));
}
