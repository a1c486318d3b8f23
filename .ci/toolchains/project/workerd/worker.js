import { exercise } from "../program.js";

export default {
  async test() {
    const report = await exercise();
    if (report !== "program: ok") throw new Error(report);
  },
};
