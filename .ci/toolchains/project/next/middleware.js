import { exercise } from "../program.js";

export const config = { matcher: "/middleware" };

export async function middleware() {
  return new Response(await exercise());
}
