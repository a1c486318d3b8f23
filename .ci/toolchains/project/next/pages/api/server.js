import { exercise } from "../../../program.js";

export default async function handler(_request, response) {
  response.send(await exercise());
}
