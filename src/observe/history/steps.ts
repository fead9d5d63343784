/** A play function's named steps, and when each was running. */
export class Steps {
  private readonly spans: { label: string; from: number; to: number }[] = [];

  async run<Result>(label: string, play: () => Result): Promise<Awaited<Result>> {
    const span = { label, from: performance.now(), to: Infinity };
    this.spans.push(span);
    try {
      return await play();
    } finally {
      span.to = performance.now();
    }
  }

  /** The innermost step at a time on the clock of `performance.now()`. */
  at(time: number): string | undefined {
    return this.spans.findLast(({ from, to }) => from <= time && time <= to)?.label;
  }
}
