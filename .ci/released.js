// Runs the behavioural specs and type tests of each release, taken from git history, against today's build.
// Arguments go to mocha; RELEASE in the environment chooses one release.
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { releases } from "./released-exceptions.js";

const root = fileURLToPath(new URL("..", import.meta.url));

/** These test that release's own files, not what a user's program can see. */
const NOT_BEHAVIOURAL = ["spec/{package,docs,engine}/**", "spec/{examples,bench}.spec.ts"];

function checkOut(release) {
  // Inside the package, so that "enumerant" resolves to what was built.
  const folder = join(root, "reports/released", release);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const paths = ["spec", "examples", "tsconfig.json"];
  const archive = execFileSync("git", ["archive", release, ...paths], { cwd: root, maxBuffer: 2 ** 26 });
  execFileSync("tar", ["-x", "-C", folder], { input: archive });
  for (const path of ["node_modules", "dist"]) symlinkSync(join(root, path), join(folder, path));
  // Today's flags for Node, and the one support file that reaches into the build, to force the fast path.
  for (const path of [".mocharc.json", "spec/support/settings.ts"]) copyFileSync(join(root, path), join(folder, path));
  return folder;
}

function patch(folder, verb, { name, reason, file, was, now }) {
  const parts = readFileSync(join(folder, file), "utf8").split(was);
  if (parts.length !== 2) throw new Error(`the change "${name}" matches ${parts.length - 1} places in ${file}`);
  writeFileSync(join(folder, file), parts.join(now));
  console.log(`${verb}: ${name}\n  ${reason}`);
}

const mocha = join(root, "node_modules/mocha/bin/mocha.js");
const ignored = NOT_BEHAVIOURAL.flatMap((pattern) => ["--ignore", pattern]);

for (const release of process.env.RELEASE ? [process.env.RELEASE] : Object.keys(releases)) {
  console.log(`Release ${release}`);
  const folder = checkOut(release);
  for (const [verb, changes] of Object.entries(releases[release]))
    for (const change of changes) patch(folder, verb, change);
  const { status } = spawnSync(process.execPath, [mocha, "--fail-zero", ...ignored, ...process.argv.slice(2)], {
    cwd: folder,
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
