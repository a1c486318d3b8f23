// A class writes one generator, and every collection method forwards its options to that.
import { Enumerable } from "enumerant";

interface Troop {
  name: string;
  range: number;
  /** What it costs to work out this troop's move. */
  cpu: number;
}

class Squad extends Enumerable.argsFor("troops", { using: { maxCpu: Infinity } })<Troop> {
  constructor(private readonly members: Troop[]) {
    super();
  }

  /** Gives troops until the budget is spent. */
  *troops({ maxCpu }: { maxCpu: number }): Generator<Troop> {
    let spent = 0;
    for (const troop of this.members) {
      if ((spent += troop.cpu) > maxCpu) return;
      yield troop;
    }
  }
}

export function main(): void {
  const squad = new Squad([
    { name: "archer", range: 6, cpu: 30 },
    { name: "pikeman", range: 2, cpu: 10 },
    { name: "slinger", range: 4, cpu: 35 },
    { name: "catapult", range: 9, cpu: 60 },
  ]);
  const names = (troops: Troop[]): string => troops.map((troop) => troop.name).join(", ");
  console.log("can hit at 4:", names(squad.select((troop) => troop.range >= 4)));
  console.log("within 80 cpu:", names(squad.select({ maxCpu: 80 }, (troop) => troop.range >= 4)));
  console.log("longest range within 80 cpu:", squad.maxBy({ maxCpu: 80 }, (troop) => troop.range)?.name);
}
