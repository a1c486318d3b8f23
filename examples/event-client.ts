// A client for server-sent events. When a connection ends, breaks or goes silent, it resumes after the last whole event.
import { AsyncEnumerator, type AsyncLazy, asyncLines, retrying } from "enumerant/async";
import { serveEvents } from "./event-server.js";

export interface ServerEvent {
  id: string | undefined;
  type: string;
  data: string;
}

interface Options {
  /** How long the server may say nothing, not even a comment. */
  idleMs: number;
  /** The least time between two connections. */
  reconnectMs: number;
  onDrop?: (error: unknown) => void;
}

/** A blank line ends an event, so one that was cut short is never given. */
async function* parseEvents(lines: AsyncIterable<string>): AsyncGenerator<ServerEvent> {
  let id: string | undefined;
  let type = "";
  let data: string[] = [];
  for await (const line of lines) {
    const [, field, value] = /^([^:]*):? ?(.*)/s.exec(line)!;
    if (field === "id") id = value;
    else if (field === "event") type = value;
    else if (field === "data") data.push(value);
    if (line) continue;
    if (data.length) yield { id, type: type || "message", data: data.join("\n") };
    [type, data] = ["", []];
  }
}

export function listen(address: string, { idleMs, reconnectMs, onDrop }: Options): AsyncLazy<ServerEvent> {
  let lastId: string | undefined;

  async function connect(url: string, _: number, signal: AbortSignal): Promise<Response> {
    const response = await fetch(url, { signal, headers: lastId ? { "last-event-id": lastId } : {} });
    if (response.ok) return response;
    await response.body?.cancel();
    throw new Error(`${url} answered ${response.status}`);
  }

  const read = ({ body }: Response): AsyncLazy<ServerEvent> =>
    asyncLines(body!)
      .lazy()
      .timeout(idleMs)
      .through(parseEvents)
      .rescue((error) => void onDrop?.(error));

  return AsyncEnumerator.from([address])
    .lazy()
    .cycle()
    .throttle(1, reconnectMs)
    .map(retrying(connect, { tries: 5, delayMs: reconnectMs, timeoutMs: 10_000 }))
    .takeWhile(({ status }) => status !== 204)
    .flatMap(read)
    .tap(({ id }) => (lastId = id ?? lastId));
}

export async function main(): Promise<void> {
  await using server = await serveEvents(["queued", "building", "testing", "deploying", "live"]);
  for await (const { id, data } of listen(server.url, { idleMs: 200, reconnectMs: 10 })) console.log(`${id} ${data}`);
}
