import { Recipe } from "./recipe.js";

/** A recipe that gives the elements of another, and is described as that one. */
export abstract class StandIn extends Recipe {
  constructor(readonly source: Recipe) {
    super();
  }

  override parts(): Recipe[] {
    return [this.source];
  }

  describe(depth: number): string {
    return this.source.describe(depth);
  }
}
