// A client for a paged, rate-limited API. Each method fetches only the pages that it needs, as its options say.
import { setTimeout as sleep } from "node:timers/promises";
import { AsyncEnumerable } from "enumerant/async";
import { type Book, type Page, serveBooks } from "./book-server.js";

const MOST_TRIES = 5;

async function fetchPage(url: string): Promise<Page> {
  for (let tries = 1; ; tries++) {
    const response = await fetch(url);
    if (response.ok) return (await response.json()) as Page;
    await response.body?.cancel();
    if (response.status !== 429 || tries === MOST_TRIES) throw new Error(`${url} answered ${response.status}`);
    await sleep(1000 * Number(response.headers.get("retry-after") ?? 1));
  }
}

export class Catalogue extends AsyncEnumerable.argsFor("books", { using: { pageSize: 10, pause: 0 } })<Book> {
  constructor(private readonly url: string) {
    super();
  }

  async *books({ pageSize, pause }: { pageSize: number; pause: number }): AsyncGenerator<Book> {
    for (let from: number | null = 0; from !== null;) {
      if (from > 0) await sleep(pause);
      const page = await fetchPage(`${this.url}/books?from=${from}&size=${pageSize}`);
      yield* page.books;
      from = page.next;
    }
  }
}

export async function main(): Promise<void> {
  await using server = await serveBooks(20);
  const catalogue = new Catalogue(server.url);
  const report = (what: string, books: Book[]): void =>
    console.log(`${what}: ${books.map((book) => book.id).join(" ")}\n  ${server.log.splice(0).join("\n  ")}`);
  report("first three", await catalogue.first(3, { pageSize: 2 }));
  report("over 400 pages", await catalogue.select({ pageSize: 8, pause: 10 }, (book) => book.pages > 400));
}
