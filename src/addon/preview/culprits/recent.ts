/** A framework renders within this many microtasks of the code that asked it to. */
const MICROTASKS = 12;

/** Things that have only just happened: each is forgotten before the browser's next task or listener. */
export class Recent<Item> {
  private items: Item[] = [];

  add(item: Item): void {
    this.items.push(item);
    let left = MICROTASKS;
    const countDown = (): void => {
      if (--left > 0) queueMicrotask(countDown);
      else this.items = this.items.filter((other) => other !== item);
    };
    queueMicrotask(countDown);
  }

  read(): readonly Item[] {
    return this.items;
  }
}

const DEEP_ENOUGH = 40;

/** The stack of the caller. The text is made only if it is read. */
export function captureStack(): Error {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = DEEP_ENOUGH;
  const error = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return error;
}
