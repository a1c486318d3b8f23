const MOST_NESTED = 64;

let nested = 0;

/**
 * Does it now, or in a microtask if many such calls lie inside one another. Pulling and closing go down through every
 * run of a `flatMap` that recurses, which would otherwise overflow the stack.
 */
export function onShortStack<T>(action: () => T): T | Promise<T> {
  if (nested >= MOST_NESTED) return Promise.resolve().then(() => onShortStack(action));
  nested++;
  try {
    return action();
  } finally {
    nested--;
  }
}
