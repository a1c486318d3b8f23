import { spawn } from "node:child_process";
import { EventEmitter, on, once } from "node:events";
import { createReadStream, mkdirSync, writeFileSync } from "node:fs";
import { open, opendir } from "node:fs/promises";
import * as http from "node:http";
import * as net from "node:net";
import { createInterface } from "node:readline";
import { PassThrough, Transform } from "node:stream";
import { expect } from "chai";

export const failure = Object.assign(new Error("failure"), { code: "FAILURE" });

export async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { host: "127.0.0.1", port: server.address().port, agent: false };
}

export const stop = (server) => new Promise((resolve) => server.close(resolve));

export const node = (code) => spawn(process.execPath, ["-e", code]);

/** More lines than readline holds before it pauses, and more bytes than one read gives. */
function longFile(folder) {
  writeFileSync(folder.file("long"), `${"line".repeat(10)}\n`.repeat(4000));
  return folder.file("long");
}

async function serving(open) {
  const server = http.createServer();
  const served = once(server, "request").then(([, response]) => {
    // With a length, a connection that breaks off cannot pass for the end.
    response.writeHead(200, { connection: "close", "content-length": 6 }).write("one");
    return response;
  });
  const source = await open(await listening(server));
  const response = await served;
  return {
    source,
    finish: () => response.end("two"),
    fail: () => response.destroy(),
    isReleased: () => response.closed && !source.locked,
    tearDown: () => stop(server).finally(server.closeAllConnections()),
  };
}

/**
 * Each makes a real source that has a value ready. One with `finish` then stays quiet until that, or `fail`, is called;
 * one without is made to fail by `isFaulty`. `tearDown` closes the other end, and nothing of the source's.
 */
export const sources = {
  createReadStream(folder, isFaulty) {
    const source = createReadStream(isFaulty ? folder.path : longFile(folder));
    return { source, isReleased: () => source.closed };
  },

  async "FileHandle.readLines"(folder, isFaulty) {
    const handle = await open(isFaulty ? folder.path : longFile(folder));
    return { source: handle.readLines(), isReleased: () => handle.fd === -1 };
  },

  "readline over a file"(folder, isFaulty) {
    const input = createReadStream(isFaulty ? folder.file("missing") : longFile(folder));
    return { source: createInterface({ input }), isReleased: () => input.closed };
  },

  "readline over a stream that has other uses"() {
    const input = new PassThrough();
    input.write("one\n");
    return {
      source: createInterface({ input }),
      finish: () => input.end("two"),
      fail: () => input.destroy(failure),
      isReleased: () => input.errored || !input.listenerCount("data"),
      tearDown: () => expect(input.destroyed).to.equal(input.readableEnded || !!input.errored),
    };
  },

  async opendir(folder, isFaulty) {
    for (const name of "abc") mkdirSync(folder.file(`tree/${name}`), { recursive: true });
    const source = await opendir(folder.file("tree"));
    if (isFaulty) await source.close();
    // It has no flag, so only the count of descriptors shows that it is closed.
    return { source, isReleased: () => true };
  },

  "events.on"() {
    const emitter = new EventEmitter();
    const source = on(emitter, "tick", { close: ["end"] });
    emitter.emit("tick", "one");
    return {
      source,
      finish: () => (emitter.emit("tick", "two"), emitter.emit("end")),
      fail: () => emitter.emit("error", failure),
      isReleased: () => !emitter.eventNames().length,
    };
  },

  "a child's stdout"() {
    const child = node(`process.stdout.write("one"); process.stdin.pipe(process.stdout)`);
    const closed = once(child, "close");
    return {
      source: child.stdout,
      finish: () => child.stdin.end("two"),
      fail: () => child.stdout.destroy(failure),
      isReleased: () => child.stdout.closed,
      tearDown: () => (child.kill(), closed),
    };
  },

  async "an HTTP request"() {
    const server = http.createServer();
    const client = http.request({ ...(await listening(server)), method: "POST" });
    const status = once(client, "response").then(
      ([response]) => response.resume().statusCode,
      (error) => error.code,
    );
    client.write("one");
    const [source, response] = await once(server, "request");
    let hasFailed = false;
    return {
      source,
      finish: () => client.end("two"),
      fail: () => (hasFailed = client.destroy()),
      // One that was never read is the server's to drain.
      isReleased: () => source.destroyed || !source.readableDidRead,
      async tearDown() {
        response.writeHead(413).end();
        const answer = await status;
        client.destroy();
        await stop(server).finally(server.closeAllConnections());
        expect(answer).to.equal(hasFailed ? "ECONNRESET" : 413);
      },
    };
  },

  "an HTTP response": () => serving((address) => new Promise((resolve) => http.get(address, resolve))),

  "a fetch body": () => serving(async ({ host, port }) => (await fetch(`http://${host}:${port}`)).body),

  async "a socket"() {
    const server = net.createServer();
    const source = net.connect(await listening(server));
    const [[peer]] = await Promise.all([once(server, "connection"), once(source, "connect")]);
    peer.on("error", () => {}).write("one");
    return {
      source,
      finish: () => peer.end("two"),
      fail: () => peer.resetAndDestroy(),
      isReleased: () => source.closed,
      tearDown: () => (peer.destroy(), stop(server)),
    };
  },

  "a Transform"() {
    const source = new Transform({
      transform: (chunk, _, done) => done(`${chunk}` === "bad" ? failure : null, `${chunk}`.toUpperCase()),
    });
    source.write("one");
    return {
      source,
      finish: () => source.end("two"),
      fail: () => source.write("bad"),
      isReleased: () => source.closed,
    };
  },

  "a web stream"() {
    let controller;
    let isOver = false;
    const source = new ReadableStream({ start: (given) => (controller = given), cancel: () => void (isOver = true) });
    controller.enqueue("one");
    return {
      source,
      finish: () => (controller.enqueue("two"), controller.close(), (isOver = true)),
      fail: () => (controller.error(failure), (isOver = true)),
      isReleased: () => isOver && !source.locked,
    };
  },
};
