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

/** Measures each contender that can do each group's job, one process at a time, and checks that they agree. */
export async function measureAll(groups, names = Object.keys(contenders)) {
  const modules = Object.fromEntries(await Promise.all(names.map(async (name) => [name, await load(name)])));
  return groups.flatMap((group, at) => {
    const { sizes, ...shared } = group;
    const rows = sizes.map((size) => ({ ...shared, size, figures: {} }));
    progress(`${at + 1}/${groups.length} ${group.job}, ${group.source}, ${group.process}`);
    for (const name of names.filter((name) => jobOf(name, modules[name], group.job, group.source))) {
      inChild("child.js", { name, group }).forEach(({ result, ns, spread, bytes }, column) => {
        const row = rows[column];
        row.result ??= result;
        if (typeof result !== "number" || result !== row.result)
          throw new Error(`${label(row)}: ${name} gave ${result}, not ${row.result}`);
        row.figures[name] = { ns, spread, bytes };
      });
    }
    return rows;
  });
}
