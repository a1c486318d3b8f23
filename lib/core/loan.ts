import { fault } from "./check.js";
import { OneShotError } from "./one-shot.js";
import { isEnd, type Reader } from "./reader.js";
import { type Holder, type Loan, ONE_SHOT, type Recipe, recipesIn } from "./recipe.js";

// A source with one position is lent to the run that reads it. Until that is over, a `putBack` elsewhere would be missed.

/** By iterator: the loan of the enumerators that were made of it before it was opened. */
const loans = new WeakMap<object, Loan>();

/** For the recipe of a new enumerator: lets it know when any other opens its iterator. */
export function shareLoan(recipe: Recipe): Recipe {
  const origin = recipe.isOneShot && recipe.origin;
  if (!origin) return recipe;
  const loan = loans.get(origin);
  recipe.loan = loan && !loan.borrower ? loan : {};
  loans.set(origin, recipe.loan);
  return recipe;
}

function loanOf(recipe: Recipe): Loan {
  return (recipe.loan ??= (recipe.origin && loans.get(recipe.origin)) ?? {});
}

export function lendTo(recipe: Recipe, borrower: Loan["borrower"]): void {
  loanOf(recipe).borrower = borrower;
}

/** As `lendTo`, and gives the reader to use. Only a sync one may lack `isOpen`. */
export function lent(recipe: Recipe, reader: Reader): Reader {
  const borrower = reader.isOpen === undefined ? new Watched(reader) : reader;
  lendTo(recipe, borrower);
  return borrower;
}

/** A part whose cursor has a run is taken with that run, so what lies under it does not matter. */
function partsToTake(recipe: Recipe): Recipe[] {
  return recipesIn(recipe, (part) => part.holder?.reader).filter((part) => part.flags & ONE_SHOT);
}

/** Notes that the recipe's run is a cursor's, and no pass, for as long as that cursor has it. */
export function noteCursor(recipe: Recipe, cursor: Holder): void {
  if (recipe.flags & ONE_SHOT) for (const part of partsToTake(recipe)) loanOf(part).cursor = cursor;
}

/** Refuses a recipe if a running pass has any part of it. */
export function checkNotLent(method: string, recipe: Recipe): void {
  if (!(recipe.flags & ONE_SHOT)) return;
  const part = partsToTake(recipe).find(({ loan }) => loan?.borrower?.isOpen && !loan.cursor?.reader);
  if (part) throw fault(OneShotError, `${method}: ${part.describe(1)}`);
}

/** Adds `isOpen` to a sync reader. */
class Watched implements Reader {
  isOpen = true;
  readonly interrupt: Reader["interrupt"];
  readonly pause: Reader["pause"];
  readonly readInside: Reader["readInside"];

  constructor(private readonly reader: Reader) {
    this.interrupt = reader.interrupt?.bind(reader);
    this.pause = reader.pause?.bind(reader);
    this.readInside = reader.readInside?.bind(reader);
  }

  get result(): unknown {
    return this.reader.result;
  }

  get arity(): number {
    return this.reader.arity;
  }

  pull(fed?: unknown): unknown {
    const value = this.reader.pull(fed);
    if (isEnd(value)) this.isOpen = false;
    return value;
  }

  close(): unknown {
    this.isOpen = false;
    return this.reader.close();
  }
}
