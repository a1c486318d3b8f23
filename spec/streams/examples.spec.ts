import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { serveBooks } from "../../examples/book-server.js";
import { load } from "../../examples/etl.js";
import { listen } from "../../examples/event-client.js";
import { serveEvents } from "../../examples/event-server.js";
import { serve } from "../../examples/loopback.js";
import { Catalogue } from "../../examples/paged-client.js";
import { rejectionOf, scratchFolder } from "../support/helpers.js";

describe("the client for server-sent events", () => {
  it("gives each event once, in order, across a dropped connection and a silent one", async () => {
    const messages = ["one", "two\nlines", "é😀", "four", "five", "six"];
    await using server = await serveEvents(messages);
    const drops = [];
    const events = await listen(server.url, {
      idleMs: 100,
      reconnectMs: 1,
      onDrop: ({ name }) => void drops.push(name),
    }).toArray();
    expect(events).to.eql(messages.map((data, at) => ({ id: `${at + 1}`, type: "message", data })));
    expect([drops[1], server.log[0], server.log.at(-1)]).to.eql(["TimeoutError", 0, 6]);
  });

  it("hangs up when it is closed while the server is silent", async () => {
    let hungUp;
    await using server = await serve((_, response) => {
      hungUp = once(response, "close");
      response.write("event: ready\ndata\n\n");
    });
    const events = listen(server.url, { idleMs: 600_000, reconnectMs: 1, onDrop: expect.fail });
    expect(await events.next()).to.eql({ id: undefined, type: "ready", data: "" });
    const pending = events.hasNext();
    await events.close();
    await hungUp;
    expect(await pending).to.equal(false);
  });

  it("gives up on a server that keeps refusing", async () => {
    let requests = 0;
    await using server = await serve((_, response) => (requests++, response.writeHead(503).end()));
    const { message } = await rejectionOf(listen(server.url, { idleMs: 600_000, reconnectMs: 1 }).first());
    expect([message, requests]).to.eql([`${server.url} answered 503`, 5]);
  });
});

describe("the ETL job", () => {
  const folder = scratchFolder();
  const orders = Array.from({ length: 20_000 }, (_, id) => ({ id, total: (id * 7919) % 10_007 }));
  const rows = orders.map((order) => JSON.stringify(order));
  const byId = (list) => list.sort((a, b) => a.id - b.id);
  let jobs = 0;

  /** Loads into a folder, through a store that calls `check` before each save. */
  async function run(bytes, check = () => {}) {
    const store = folder.file(`store ${jobs++}`);
    const seen = { receipts: [], aside: [], shown: "", most: 0, error: undefined };
    let saving = 0;
    mkdirSync(store);
    writeFileSync(`${store}.gz`, bytes);
    const job = load(`${store}.gz`, {
      async save(batch) {
        check(batch);
        seen.most = Math.max(seen.most, ++saving);
        await writeFile(`${store}/${batch[0].id}`, JSON.stringify(batch));
        saving--;
        return `${batch[0].id}`;
      },
      setAside: (line, lineNumber) => seen.aside.push([lineNumber, line]),
      output: { write: (text) => (seen.shown = text) },
    });
    await job.forEach((receipt) => seen.receipts.push(receipt)).catch((error) => (seen.error = error));
    expect([saving, seen.receipts.sort()], "each saved batch is reported").to.eql([0, readdirSync(store).sort()]);
    return {
      ...seen,
      saved: byId(seen.receipts.flatMap((name) => JSON.parse(readFileSync(`${store}/${name}`, "utf8")))),
    };
  }

  it("saves every good row once, four batches at a time, though saves fail", async () => {
    const refused = new Set();
    const text = [rows[0], "{oops", "", "null", ...rows.slice(1)].join("\r\n");
    const { saved, aside, most, shown, error } = await run(gzipSync(text), ([{ id }]) => {
      if (id % 5000 === 0 && !refused.has(id) && refused.add(id)) throw new Error("busy");
    });
    expect([error, aside, most <= 4, refused.has(0)]).to.eql([
      undefined,
      [
        [2, "{oops"],
        [4, "null"],
      ],
      true,
      true,
    ]);
    expect(saved).to.eql(orders);
    expect(shown).to.match(/^rows.* 20,003/);
  });

  it("keeps all that it read of a truncated file, and then fails", async () => {
    const { saved, aside, error } = await run(gzipSync(rows.join("\n")).subarray(0, -5000));
    expect([error.code, aside, saved.length > 1000]).to.eql(["Z_BUF_ERROR", [], true]);
    expect(saved).to.eql(orders.slice(0, saved.length));
  });

  it("finishes the other saves when one fails for good", async () => {
    const failure = new Error("rejected");
    const { saved, error } = await run(gzipSync(rows.join("\n")), (batch) => {
      if (batch.some(({ id }) => id === 150)) throw failure;
    });
    expect([error, saved[0], saved.some(({ id }) => id === 150)]).to.eql([failure, orders[0], false]);
  });
});

describe("the paged client", () => {
  it("reads every book through the server's refusals, and no page beyond the last", async () => {
    await using server = await serveBooks(7);
    expect(await new Catalogue(server.url).map({ pageSize: 2, perSecond: 1000 }, ({ id }) => id)).to.eql([
      1, 2, 3, 4, 5, 6, 7,
    ]);
    expect(server.log.map((line) => line.replace("&size=2", ""))).to.eql([
      "200 from=0",
      "200 from=2",
      "429 from=4",
      "200 from=4",
      "200 from=6",
    ]);
  });

  // A pause of the process can only lengthen these waits.
  it("keeps to its rate, and waits as long as Retry-After says", async () => {
    const times = [];
    await using server = await serve((_, response) => {
      const count = times.push(performance.now());
      if (count === 3) response.writeHead(429, { "retry-after": "1" }).end();
      else if (count === 4) response.writeHead(429, { "retry-after": new Date(0).toUTCString() }).end();
      else response.end(JSON.stringify({ books: [count], next: count < 5 ? count : null }));
    });
    const start = performance.now();
    expect(await new Catalogue(server.url).toArray({ perSecond: 10 })).to.eql([1, 2, 5]);
    expect([times[2] - start >= 200, times[3] - times[2] >= 998]).to.eql([true, true]);
  });

  it("does not try again after any other refusal", async () => {
    let requests = 0;
    await using server = await serve((_, response) => (requests++, response.writeHead(404).end()));
    expect([(await rejectionOf(new Catalogue(server.url).first())).message.slice(-12), requests]).to.eql([
      "answered 404",
      1,
    ]);
  });
});
