// A client for a paged, rate-limited API. Each method fetches only the pages that it needs, as its options say.
import { AsyncEnumerable, AsyncEnumerator, type AsyncLazy, retrying } from "enumerant/async";
import { type Book, type Page, serveBooks } from "./book-server.js";

class Refusal extends Error {
  constructor(readonly response: Response) {
    super(`${response.url} answered ${response.status}`);
  }

  /** Retry-After is a number of seconds or a date. */
  get waitMs(): number {
    const after = this.response.headers.get("retry-after") ?? "1";
    return /^\d+$/.test(after) ? Number(after) * 1000 : Math.max(0, Date.parse(after) - Date.now());
  }
}

const fetchPage = retrying(
  async (url: string, _, signal): Promise<Page> => {
    const response = await fetch(url, { signal });
    if (response.ok) return (await response.json()) as Page;
    await response.body?.cancel();
    throw new Refusal(response);
  },
  {
    tries: 5,
    when: (error) => error instanceof Refusal && error.response.status === 429,
    delayMs: (error) => (error as Refusal).waitMs,
  },
);

async function* booksIn(pages: AsyncIterable<Page>): AsyncGenerator<Book> {
  for await (const { books, next } of pages) {
    yield* books;
    if (next === null) return;
  }
}

export class Catalogue extends AsyncEnumerable.argsFor("books", { using: { pageSize: 10, perSecond: 20 } })<Book> {
  constructor(private readonly url: string) {
    super();
  }

  books({ pageSize, perSecond }: { pageSize: number; perSecond: number }): AsyncLazy<Book> {
    return AsyncEnumerator.range(0, Infinity, pageSize)
      .lazy()
      .map((from) => `${this.url}/books?from=${from}&size=${pageSize}`)
      .throttle(1, 1000 / perSecond)
      .map(fetchPage)
      .through(booksIn);
  }
}

export async function main(): Promise<void> {
  await using server = await serveBooks(20);
  const catalogue = new Catalogue(server.url);
  const report = (what: string, books: Book[]): void =>
    console.log(`${what}: ${books.map((book) => book.id).join(" ")}\n  ${server.log.splice(0).join("\n  ")}`);
  report("first three", await catalogue.first(3, { pageSize: 2 }));
  report("over 400 pages", await catalogue.select({ pageSize: 8, perSecond: 100 }, (book) => book.pages > 400));
}
