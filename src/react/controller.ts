import type { SyntheticEvent } from "react";
import { exitAnimations } from "../dom/exit";
import { returnTargets, type FocusTargets } from "../dom/focus";
import { claim, type PagePopup } from "../dom/page";
import type { Cause, OpenChangeReason, PopupKind, Ttl, TtlStep, TtlStore } from "../ttl";
import { NODE, type LinkedHandle } from "./scope";
import type { PopupProps, TtlHandle } from "./types";

/** The lasting object behind one popup: its place in the tree, its elements, and the ways to open and close it. */
export class PopupController implements PagePopup {
  readonly store: TtlStore;
  ttl: Ttl;
  trigger: HTMLElement | null = null;
  triggerIsOutside = false;
  surface: HTMLElement | null = null;
  /** Takes the trigger element back from the refs that its author gave it. */
  releaseTrigger: (() => void) | undefined;
  /** Where the focus goes on closing, best first. Noted on opening. */
  returnTo: FocusTargets | undefined;
  /** Counts the openings, so that each gets fresh content even during the last one's exit. */
  openings = 0;
  /** Whether its last closing had no exit animation to wait for. */
  leavesAtOnce = false;
  /** Whether React must see a change between 2 and 1. Our own popups show it only in `data-ttl`. */
  rendersEveryValue = false;
  private rendered: Ttl;
  private ownHandle: LinkedHandle | undefined;

  constructor(
    readonly id: string,
    readonly kind: PopupKind,
    readonly parent: PagePopup,
    public name: string,
    public props: PopupProps,
    private readonly setRendered: (ttl: Ttl) => void,
  ) {
    this.store = parent.store;
    this.ttl = this.rendered = startingTtl(props);
  }

  get controlled(): boolean {
    return this.props.open !== undefined;
  }

  get closeOnOutside(): boolean | undefined {
    return this.props.closeOnOutside;
  }

  get closeOnEscape(): boolean | undefined {
    return this.props.closeOnEscape;
  }

  get handle(): TtlHandle {
    return (this.ownHandle ??= createHandle(this));
  }

  show(reason: OpenChangeReason, event?: SyntheticEvent): void {
    this.store.makeVisible(this, { reason, event: event?.nativeEvent });
  }

  close(reason: OpenChangeReason, event?: SyntheticEvent): void {
    this.store.ttlDecr(this, 2, { reason, event: event?.nativeEvent });
  }

  toggle(event: SyntheticEvent): void {
    if (this.ttl > 0) this.close("trigger", event);
    else this.show("trigger", event);
  }

  /** Counts a React event as inside this popup. */
  claim(event: SyntheticEvent): void {
    claim(event.nativeEvent, this);
  }

  render(): void {
    this.surface?.setAttribute("data-ttl", `${this.ttl}`);
    const staysOpen = this.ttl > 0 && this.rendered > 0;
    if (this.ttl === this.rendered || (staysOpen && !this.rendersEveryValue)) return;
    if (this.ttl > 0 && this.rendered <= 0) {
      this.openings++;
      if (!this.surface?.contains(document.activeElement)) this.returnTo = returnTargets(this, document);
    }
    // Each render walks all of a popup's siblings, so one that has no exit to play closes in one render, not two.
    if (this.ttl <= 0 && this.rendered > 0) this.leavesAtOnce = !startExit(this.surface);
    this.setRendered((this.rendered = this.ttl));
  }

  notify(open: boolean, cause: Cause): void {
    notifyOwner(this.props, open, cause);
  }
}

export function startingTtl({ open, defaultOpen }: PopupProps): Ttl {
  return (open ?? defaultOpen) ? 1 : 0;
}

export function notifyOwner(props: PopupProps, open: boolean, { reason, event }: Cause): void {
  props.onOpenChange?.(open, { reason: reason as OpenChangeReason, event: event as Event | undefined });
}

function createHandle(node: PagePopup): LinkedHandle {
  return {
    [NODE]: node,
    get ttl() {
      return node.ttl;
    },
    makeVisible: () => node.store.makeVisible(node),
    ttlDecr: (v: TtlStep) => node.store.ttlDecr(node, v),
  };
}

/** Marks a layer as closed, and says whether that set anything moving. */
function startExit(surface: HTMLElement | null): boolean {
  const layer = surface?.parentElement;
  if (!surface || !layer?.hasAttribute("data-ttl-layer")) return true;
  surface.dataset.state = layer.dataset.state = "closed";
  return exitAnimations(surface).length > 0;
}
