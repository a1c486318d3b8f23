import { exercise } from "./program.js";

exercise().then(console.log);
