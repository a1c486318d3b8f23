import { runAsWorker } from "synckit";

let n = -1;
runAsWorker(async () => (n = (n + 1) % 10));
