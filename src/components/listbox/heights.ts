/** The heights of a long list's rows. Only rows that differ from the usual height take any memory or time. */
export class RowHeights {
  readonly #extra = new Map<number, number>();

  constructor(
    readonly count: number,
    readonly usual: number,
  ) {}

  record(index: number, height: number): void {
    if (height === this.usual) this.#extra.delete(index);
    else this.#extra.set(index, height - this.usual);
  }

  /** The height of all the rows before `index`. */
  offsetOf(index: number): number {
    let offset = index * this.usual;
    for (const [measured, extra] of this.#extra) if (measured < index) offset += extra;
    return offset;
  }

  indexAt(offset: number): number {
    let low = 0;
    let high = this.count - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.offsetOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
