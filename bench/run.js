import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { contenders, jobOf, load } from "./plan.js";
import { label } from "./report.js";

export function inChild(script, argument, flags = []) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, [...flags, path, JSON.stringify(argument)], {
      stdio: ["ignore", "pipe", "inherit"],
    }),
  );
}

export function progress(text) {
  process.stderr.write(process.stderr.isTTY ? `\r\x1b[K${text}` : text && `${text}\n`);
}

/**
 * Measures each contender that can do each group's job, one process at a time, and checks that they agree. Of several
 * rounds, each contender's fastest counts.
 */
export async function measureAll(groups, rounds = 1, names = Object.keys(contenders)) {
  const modules = Object.fromEntries(await Promise.all(names.map(async (name) => [name, await load(name)])));
  const rowsOf = groups.map(({ sizes, ...shared }) => sizes.map((size) => ({ ...shared, size, figures: {} })));
  for (let round = 0; round < rounds; round++) {
    groups.forEach((group, at) => {
      progress(
        `${round * groups.length + at + 1}/${rounds * groups.length} ${group.job}, ${group.source}, ${group.process}`,
      );
      for (const name of names.filter((name) => jobOf(name, modules[name], group.job, group.source))) {
        inChild("child.js", { name, group }).forEach((figures, column) => record(rowsOf[at][column], name, figures));
      }
    });
  }
  return rowsOf.flat();
}

function record(row, name, { result, ns, spread, bytes }) {
  row.result ??= result;
  if (typeof result !== "number" || result !== row.result)
    throw new Error(`${label(row)}: ${name} gave ${result}, not ${row.result}`);
  if (!(row.figures[name]?.ns < ns)) row.figures[name] = { ns, spread, bytes };
}
