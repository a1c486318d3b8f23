// Runs the behavioural specs and type tests of the last release, taken from git history, against today's build.
// Arguments go to mocha.
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { exceptions, races, RELEASE } from "./released-exceptions.js";

const root = fileURLToPath(new URL("..", import.meta.url));
// Inside the package, so that "enumerant" resolves to what was built.
const folder = join(root, "reports/released");

/** These test that release's own files, not what a user's program can see. */
const NOT_BEHAVIOURAL = ["spec/{package,docs,engine}/**", "spec/{examples,bench}.spec.ts"];

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
const paths = ["spec", "examples", "tsconfig.json"];
const archive = execFileSync("git", ["archive", RELEASE, ...paths], { cwd: root, maxBuffer: 2 ** 26 });
execFileSync("tar", ["-x", "-C", folder], { input: archive });
for (const path of ["node_modules", "dist", "build"]) symlinkSync(join(root, path), join(folder, path));
// Today's flags for Node, and the one support file that reaches into the build, to force the fast path.
for (const path of [".mocharc.json", "spec/support/settings.ts"]) copyFileSync(join(root, path), join(folder, path));

for (const [verb, changes] of Object.entries({ excepted: exceptions, steadied: races })) {
  for (const { name, reason, file, was, now } of changes) {
    const parts = readFileSync(join(folder, file), "utf8").split(was);
    if (parts.length !== 2) throw new Error(`the change "${name}" matches ${parts.length - 1} places in ${file}`);
    writeFileSync(join(folder, file), parts.join(now));
    console.log(`${verb}: ${name}\n  ${reason}`);
  }
}

const mocha = join(root, "node_modules/mocha/bin/mocha.js");
const ignored = NOT_BEHAVIOURAL.flatMap((pattern) => ["--ignore", pattern]);
const { status } = spawnSync(process.execPath, [mocha, "--fail-zero", ...ignored, ...process.argv.slice(2)], {
  cwd: folder,
  stdio: "inherit",
});
process.exitCode = status ?? 1;
