import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export function npm(args, cwd) {
  execFileSync("npm", [...args, "--loglevel=error"], { cwd, stdio: ["ignore", "ignore", "pipe"] });
}

/** Packs the project as it was last built into the folder, and gives the tarball's path. */
export function pack(folder) {
  // npm 10 runs `prepare` despite --ignore-scripts, which would remove dist/ from under the specs that run beside this.
  const copy = join(folder, "unpacked");
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  for (const path of [...manifest.files.filter((path) => !path.startsWith("!")), "README.md", "LICENSE"]) {
    cpSync(join(root, path), join(copy, path), { recursive: true });
  }
  writeFileSync(join(copy, "package.json"), JSON.stringify(manifest));
  npm(["pack", "--pack-destination", folder], copy);
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(".tgz")),
  );
}

/** Makes a user's project in a new folder, with the package installed from `from` and the smoke programs beside it. */
export function makeConsumer(folder, from) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  npm(["install", "--prefer-offline", "--no-audit", "--no-fund", from], folder);
  for (const path of [
    "package/smoke.js",
    "package/smoke-fiber.js",
    "package/smoke-bench.js",
    "package/sum.bench.js",
    "package/one-copy.cjs",
    "fiber/producers.js",
  ]) {
    copyFileSync(join(root, "spec", path), join(folder, path.split("/")[1]));
  }
  return folder;
}
