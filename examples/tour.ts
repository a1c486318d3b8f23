// `npm start` runs every example; `npm start -- merge-logs a.log b.log` runs one, with arguments.

const EXAMPLES = [
  "calculator",
  "merge-logs",
  "lockstep",
  "squad",
  "paged-client",
  "event-client",
  "etl",
  "pull-parser",
  "overhead",
];

const [chosen, ...args] = process.argv.slice(2);
// npm runs scripts in the project's folder, but a path is meant from where the user stands.
process.chdir(process.env.INIT_CWD ?? ".");

try {
  if (chosen !== undefined && !EXAMPLES.includes(chosen))
    throw new Error(`no example "${chosen}"; choose from ${EXAMPLES.join(", ")}`);
  for (const name of chosen ? [chosen] : EXAMPLES) {
    if (!chosen) console.log(`\n# ${name}`);
    const { main } = (await import(`./${name}.js`)) as { main(args: string[]): unknown };
    await main(args);
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}

export {};
