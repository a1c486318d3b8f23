// The producer of the pull parser. It runs in a worker thread, and is suspended inside saxes' own callbacks.
import { createReadStream } from "node:fs";
import { SaxesParser } from "saxes";

export async function parse(emit, path) {
  const parser = new SaxesParser({ fileName: path });
  parser.on("opentag", ({ name }) => emit({ kind: "open", value: name }));
  parser.on("text", (text) => emit({ kind: "text", value: text }));
  parser.on("closetag", ({ name }) => emit({ kind: "close", value: name }));
  for await (const chunk of createReadStream(path, "utf8")) parser.write(chunk);
  parser.close();
}
