export type Constructor = new (...args: unknown[]) => object;

/**
 * Gives what to extend in a user's class's place: as a rule, that class. But Babel's loose mode turns our classes into
 * functions that call their parent, which a native class such as Set refuses.
 */
export function extendable(Parent: Constructor): Constructor {
  const isLoose = Object.getOwnPropertyDescriptor(class {}, "prototype")!.writable;
  if (!isLoose) return Parent;
  function Bridge(this: object, ...args: unknown[]): object {
    return Reflect.construct(Parent, args, this.constructor) as object;
  }
  Bridge.prototype = Parent.prototype as object;
  return Object.setPrototypeOf(Bridge, Parent) as Constructor;
}
