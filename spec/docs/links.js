import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** The paths of the files and folders that a Markdown page links to, outside its examples. */
export function linksIn(page) {
  const prose = readFileSync(page, "utf8").replace(/^```[^]*?^```|`[^`\n]*`/gm, "");
  return [...prose.matchAll(/\]\(([^)#:]+)[)#]/g)].map(([, path]) => join(dirname(page), path));
}
