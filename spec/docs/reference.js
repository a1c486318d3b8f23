import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { documented } from "./comments.js";

// `npm run docs` runs this file to write docs/reference.md; a spec fails if that page is stale.

export const PAGE = new URL("../../docs/reference.md", import.meta.url);

// prettier-ignore
const GROUPS = [
  "Making an enumerator", "Stepping", "Transforming", "Filtering", "Searching", "Folding", "Ordering", "Collecting",
  "Slicing", "Combining", "Visiting", "Lazy", "In place", "The Enumerable trait", "Errors", "Settings", "Async", "Fiber",
  "Files", "Measuring",
  "Facets: filtering", "Facets: grouping", "Facets: mapping", "Facets: maps", "Facets: nesting", "Facets: searching",
  "Facets: sending",
];

export function reference() {
  const comments = documented();
  const entries = new Map(GROUPS.map((group) => [group, []]));
  for (const main of comments.filter(({ group }) => group)) {
    if (!entries.has(main.group)) throw new Error(`${main.name} has the unknown @group "${main.group}"`);
    const overloads = comments.filter(
      ({ path, owner, name, group }) => !group && path === main.path && owner === main.owner && name === main.name,
    );
    const forms = [main, ...overloads].map(({ text, example }) => `${text}\n\n\`\`\`ts\n${example}\n\`\`\``);
    entries.get(main.group).push([`### ${main.name}`, ...forms].join("\n\n"));
  }
  const anchor = (group) => group.toLowerCase().replace(":", "").replaceAll(" ", "-");
  const parts = [
    "# Reference",
    "Generated from the doc comments by `npm run docs`. The examples leave out their imports. The collection methods are on `Enumerator`, `Lazy`, every `Enumerable` and their async twins.",
    GROUPS.map((group) => `[${group}](#${anchor(group)})`).join(" · "),
    ...[...entries].flatMap(([group, texts]) => [`## ${group}`, ...texts]),
  ];
  return `${parts.join("\n\n")}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(PAGE, reference());
