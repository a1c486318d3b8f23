// A poor source of server-sent events. It drops its first connection in the middle of an event, and goes silent on its
// second. Each connection starts after the client's Last-Event-ID, and a 204 says that there is no more.
import { type LocalServer, serve } from "./loopback.js";

export interface EventServer extends LocalServer {
  /** The Last-Event-ID of each request so far, or 0. */
  log: number[];
}

export async function serveEvents(messages: string[]): Promise<EventServer> {
  const events = messages.map((text, at) => `id: ${at + 1}\r\n${text.replace(/^/gm, "data: ")}\r\n\r\n`);
  const log: number[] = [];
  const server = await serve((request, response) => {
    const lastId = Number(request.headers["last-event-id"] ?? 0);
    const unsent = events.slice(lastId);
    const connection = log.push(lastId);
    if (!unsent.length) return void response.writeHead(204).end();
    response.writeHead(200, { "content-type": "text/event-stream" }).write(": hello\r\n\r\n");
    if (connection === 1) response.write(unsent.slice(0, 3).join("").slice(0, -5), () => response.destroy());
    else if (connection === 2) response.write(unsent[0]);
    else response.end(unsent.join(""));
  });
  return Object.assign(server, { log });
}
