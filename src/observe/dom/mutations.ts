import { isElement } from "../tree";

export interface MutationListener {
  onRecords(records: readonly MutationRecord[]): void;
  /** Something may have come or gone with no change to the markup, perhaps at `target`. */
  onStyleChange(target?: EventTarget | null): void;
  /** A native dialog or popover is about to close. Whatever closes it is still on the stack. */
  beforeClose(element: Element): void;
}

/** None of these leaves its shadow root. */
const STYLE_EVENTS = ["toggle", "transitionend", "transitioncancel", "animationend", "change"];

/** Hears of every change in a document and in the shadow roots that it is shown. */
export class Mutations {
  private readonly observer: MutationObserver;
  private readonly roots = new WeakSet<Node>();

  constructor(
    page: Document,
    private readonly signal: AbortSignal,
    private readonly listener: MutationListener,
  ) {
    this.observer = new MutationObserver((records) => listener.onRecords(records));
    signal.addEventListener("abort", () => this.observer.disconnect());
    this.watch(page);
  }

  watch(root: Document | ShadowRoot): void {
    if (this.roots.has(root) || this.signal.aborted) return;
    this.roots.add(root);
    this.observer.observe(root, { subtree: true, childList: true, attributes: true });
    const options = { capture: true, passive: true, signal: this.signal };
    const onStyleEvent = ({ target }: Event): void => this.listener.onStyleChange(target);
    for (const type of STYLE_EVENTS) root.addEventListener(type, onStyleEvent, options);
    const beforeToggle = (event: Event): void => {
      if ((event as ToggleEvent).newState === "closed" && isElement(event.target))
        this.listener.beforeClose(event.target);
      onStyleEvent(event);
    };
    root.addEventListener("beforetoggle", beforeToggle, options);
    this.listener.onStyleChange();
  }

  /** Reports now what would otherwise come in a microtask. */
  flush(): void {
    const records = this.observer.takeRecords();
    if (records.length > 0) this.listener.onRecords(records);
  }
}
