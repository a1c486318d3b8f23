import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { chromium } from "playwright-core";

const dist = "/node_modules/enumerant/dist";
const imports = {
  enumerant: `${dist}/index.js`,
  "enumerant/async": `${dist}/async/index.js`,
  "enumerant/bench": `${dist}/bench/index.js`,
  "enumerant/facets": `${dist}/facets/index.js`,
};

const pageFor = (program) => `<!doctype html>
<script type="importmap">${JSON.stringify({ imports })}</script>
<script type="module">
  let refusals = 0;
  let printed;
  addEventListener("securitypolicyviolation", () => refusals++);
  console.log = (text) => (printed = text);
  await import("/${program}").catch((error) => (printed = error.stack));
  setTimeout(() => console.info(printed + "; eval refused " + refusals + " times"), 200);
</script>`;

/** Serves the consumer's folder on loopback, runs one of its programs unbundled, and gives what the page reports. */
export async function runInChromium(folder, program, forbidsEval = false) {
  const policy = forbidsEval ? { "content-security-policy": "script-src 'self' 'unsafe-inline'" } : {};
  const server = createServer(({ url }, response) => {
    if (url === "/") return response.writeHead(200, { "content-type": "text/html", ...policy }).end(pageFor(program));
    readFile(join(folder, url)).then(
      (text) => response.writeHead(200, { "content-type": "text/javascript" }).end(text),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.unref().listen(0, "127.0.0.1"), "listening");
  const browser = await chromium.launch({
    executablePath: execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
  try {
    const page = await browser.newPage();
    const report = page.waitForEvent("console", (message) => message.type() === "info");
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    return (await report).text();
  } finally {
    await browser.close();
    server.close();
  }
}
