import { fiber } from "enumerant/fiber";

const e = fiber(new URL("producers.js", import.meta.url), "echo");
e.next();
e.feed("fed");
const line = JSON.stringify([e.next(), e.hasNext(), e.each((n) => -n)]);
if (line !== "[2,false,[-1,-2]]") throw new Error(line);
console.log("fiber: ok");
