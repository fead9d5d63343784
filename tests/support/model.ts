// The protocol written out plainly, sharing no code with the library. The property tests hold the library to it.

export interface ModelPopup {
  parent: number | null;
  kind: "popup" | "modal" | "tooltip";
  closeOnOutside?: boolean | undefined;
  closeOnEscape?: boolean | undefined;
}

export class Model {
  readonly ttl: number[];
  /** Open popups, in the order of opening. */
  stack: number[] = [];

  constructor(readonly popups: readonly ModelPopup[]) {
    this.ttl = popups.map(() => 0);
  }

  isOpen(at: number): boolean {
    return this.stack.includes(at);
  }

  /** Whether its trigger is rendered. */
  isMounted(at: number): boolean {
    const { parent } = this.popups[at]!;
    return parent === null || this.isOpen(parent);
  }

  lineOf(at: number | null): number[] {
    return at === null ? [] : [at, ...this.lineOf(this.popups[at]!.parent)];
  }

  makeVisible(at: number): void {
    if (!this.isMounted(at)) return;
    if (!this.isOpen(at)) this.stack.push(at);
    this.ttl[at] = 2;
  }

  ttlDecr(at: number | "root", v: number): void {
    for (const open of this.stack) if (at === "root" || this.lineOf(open).includes(at)) this.ttl[open]! -= v;
    for (const open of this.stack) {
      if (this.ttl[open]! > 0 && this.lineOf(open).some((above) => this.ttl[above]! <= 0)) this.ttl[open]! -= 2;
    }
    this.stack = this.stack.filter((open) => this.ttl[open]! > 0);
  }

  settle(): void {
    for (const open of this.stack) this.ttl[open] = 1;
  }

  /** `touched` is the popups where the press began and ended; `handler` is what the page does about it. */
  press(touched: readonly number[] | "exempt", handler?: () => void): void {
    const doomed: number[] = [];
    let sawPopup = false;
    for (const at of touched === "exempt" ? [] : this.stack.toReversed()) {
      const { kind, closeOnOutside } = this.popups[at]!;
      const isHeld = closeOnOutside === false || (touched as number[]).some((hit) => this.lineOf(hit).includes(at));
      if (!isHeld && !(kind === "modal" && sawPopup)) doomed.push(at);
      if (kind === "modal") break;
      if (kind === "popup") sawPopup = true;
    }
    this.tick(doomed, handler);
  }

  escape(): void {
    this.tick(this.stack.slice(-1).filter((at) => this.popups[at]!.closeOnEscape !== false));
  }

  private tick(doomed: readonly number[], handler?: () => void): void {
    const spared = this.stack.filter((at) => !doomed.includes(at));
    handler?.();
    for (const at of spared) if (this.isOpen(at)) this.ttl[at] = 2;
    this.ttlDecr("root", 1);
  }
}
