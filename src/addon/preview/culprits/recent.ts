/** A framework renders within this many microtasks of the code that asked it to. */
const MICROTASKS = 12;

/** Things that have only just happened: each is forgotten before the browser's next task or listener. */
export class Recent<Item> {
  private items: Item[] = [];

  add(item: Item): void {
    this.items.push(item);
    void this.forgetSoon(item);
  }

  read(): readonly Item[] {
    return this.items;
  }

  private async forgetSoon(item: Item): Promise<void> {
    // Each `await` is one microtask, and a far cheaper one than `queueMicrotask` makes.
    for (let left = MICROTASKS; left > 0; left--) await Promise.resolve();
    this.items = this.items.filter((other) => other !== item);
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
