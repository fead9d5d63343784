/** Long enough for a screen reader to notice a new region, and for a quick typist's counts to become one. */
const PAUSE_MS = 250;
/** After this the words are taken away, so that nobody finds them when reading the page. */
const LINGER_MS = 4000;

/** A field's live region. It is made when the field is first used, beside it, so it is in the same modal and root. */
export class Announcer {
  #anchor: Element | null = null;
  #region: HTMLElement | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #changes: string[] = [];
  #count = "";

  /** Says what the region is to stand beside. The function that it returns takes the region away. */
  attach(anchor: Element | null): () => void {
    this.#anchor = anchor;
    return () => {
      clearTimeout(this.#timer);
      this.#region?.remove();
      this.#region = undefined;
    };
  }

  prepare(): void {
    const anchor = this.#anchor;
    if (this.#region || !anchor) return;
    const region = anchor.ownerDocument.createElement("span");
    this.#region = region;
    region.setAttribute("aria-live", "polite");
    region.setAttribute("aria-atomic", "true");
    region.style.cssText =
      "position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap";
    // Inside a label, its words would become part of the field's name.
    (anchor.closest("label") ?? anchor).after(region);
  }

  /** Tells of a pick or a removal. None is dropped. */
  sayChange(message: string): void {
    this.#changes.push(message);
    this.#speakSoon();
  }

  /** Tells the length of the list, in place of any count not yet spoken. "" only withdraws that. */
  sayCount(message: string): void {
    this.#count = message;
    if (message) this.#speakSoon();
  }

  #speakSoon(): void {
    this.prepare();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      if (this.#region) {
        this.#region.replaceChildren([...this.#changes, this.#count].filter(Boolean).join(". "));
        this.#changes = [];
      }
      this.#count = "";
      this.#timer = setTimeout(() => this.#region?.replaceChildren(), LINGER_MS);
    }, PAUSE_MS);
  }
}
