interface Link<T> {
  readonly item: T;
  next: Link<T> | undefined;
}

/** First in, first out. Array's `shift` takes linear time once the array is large. */
export class Queue<T> {
  size = 0;
  #head: Link<T> | undefined;
  #tail: Link<T> | undefined;

  get first(): T | undefined {
    return this.#head?.item;
  }

  get last(): T | undefined {
    return this.#tail?.item;
  }

  push(item: T): void {
    const link = { item, next: undefined };
    if (this.#tail) this.#tail.next = link;
    else this.#head = link;
    this.#tail = link;
    this.size++;
  }

  shift(): T | undefined {
    const head = this.#head;
    if (!head) return undefined;
    this.#head = head.next;
    if (--this.size === 0) this.#tail = undefined;
    return head.item;
  }

  *[Symbol.iterator](): Generator<T> {
    for (let link = this.#head; link; link = link.next) yield link.item;
  }

  *drain(): Generator<T> {
    while (this.size) yield this.shift()!;
  }
}
