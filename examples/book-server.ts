// A small paged API on loopback for the paged client. It refuses every third request with a 429.
import { type LocalServer, serve } from "./loopback.js";

export interface Book {
  id: number;
  pages: number;
}

export interface Page {
  books: Book[];
  next: number | null;
}

export interface BookServer extends LocalServer {
  /** The status and the query of each request so far. */
  log: string[];
}

export async function serveBooks(count: number): Promise<BookServer> {
  const books = Array.from({ length: count }, (_, at) => ({ id: at + 1, pages: 100 + ((at * 83) % 400) }));
  const log: string[] = [];
  const server = await serve((request, response) => {
    const query = new URL(request.url!, "http://localhost").searchParams;
    const from = Number(query.get("from"));
    const end = from + Number(query.get("size"));
    const isLimited = log.length % 3 === 2;
    log.push(`${isLimited ? 429 : 200} ${query}`);
    if (isLimited) response.writeHead(429, { "retry-after": "0" }).end();
    else response.end(JSON.stringify({ books: books.slice(from, end), next: end < count ? end : null } satisfies Page));
  });
  return Object.assign(server, { log });
}
