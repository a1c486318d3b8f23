// Every entry gives the same objects to `require` and to `import`, so that `instanceof` and `configure` hold in a mix.
const entries = Object.keys(require("enumerant/package.json").exports).filter((path) => !path.endsWith(".json"));

async function main() {
  const seen = new Map();
  for (const name of entries.map((path) => path.replace(".", "enumerant"))) {
    for (const [key, value] of [...Object.entries(require(name)), ...Object.entries(await import(name))]) {
      if (seen.has(key) && seen.get(key) !== value) throw new Error(`${name} has a second ${key}`);
      seen.set(key, value);
    }
  }
  console.log("one copy: ok");
}

main();
