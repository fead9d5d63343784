import type { SyntheticEvent } from "react";
import { extendTo } from "../dom/connect";
import { supplyTokens } from "../dom/home";
import { claim, pageAt, type FocusReturn, type PageLayer, type PagePopup } from "../dom/page";
import { noteFocus } from "../dom/return-focus";
import { isElement } from "../dom/tree";
import type { Cause, OpenChangeReason, PopupKind, Ttl, TtlStep, TtlStore } from "../ttl";
import { scriptDocument } from "./context";
import { NODE, type LinkedHandle } from "./scope";
import type { FieldHandle, PopupProps, TtlHandle } from "./types";

/** All that React renders a popup from, besides its props. Each change makes a new one. */
export interface Snapshot {
  readonly popup: PopupController;
  readonly ttl: Ttl;
  /** The `open` prop as the store last heard it. */
  readonly heard: boolean | undefined;
  /** Whether it may have a surface. Until it first opens, and after it has closed with no exit, it has only its trigger. */
  readonly hasOpened: boolean;
}

/** The lasting object behind one popup: its place in the tree, its elements, and the ways to open and close it. */
export class PopupController implements PagePopup {
  readonly store: TtlStore;
  ttl: Ttl;
  trigger: HTMLElement | null = null;
  surface: HTMLElement | null = null;
  layer: PageLayer | undefined;
  returnTo: FocusReturn | undefined;
  /** The browser event that opened it, if one did. */
  openedBy: Event | undefined;
  /** Takes the trigger element back from the refs that its author gave it. */
  releaseTrigger: (() => void) | undefined;
  snapshot: Snapshot;
  #publish: ((snapshot: Snapshot) => void) | undefined;
  #handle: LinkedHandle | undefined;

  constructor(
    readonly id: string,
    readonly kind: PopupKind,
    readonly parent: PagePopup,
    public name: string,
    public props: PopupProps,
    readonly options: ControllerOptions,
  ) {
    this.store = parent.store;
    this.ttl = startingTtl(props);
    this.snapshot = { popup: this, ttl: this.ttl, heard: props.open, hasOpened: this.ttl > 0 };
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

  get triggerIsOutside(): boolean {
    return !!this.options.triggerIsOutside;
  }

  get opensAnywhere(): boolean {
    return !!this.options.opensAnywhere;
  }

  /** True while React commits its opening by the `open` prop, which the store has yet to hear. */
  get admitsChildren(): boolean {
    return !!this.props.open && !this.snapshot.heard;
  }

  get document(): Document {
    return (this.surface ?? this.trigger)?.ownerDocument ?? scriptDocument();
  }

  get handle(): TtlHandle {
    this.#handle ??= createHandle(this);
    return this.#handle;
  }

  /** Takes the props of a render that React is committing, before any child's effect runs. */
  update(props: PopupProps, name: string, publish: (snapshot: Snapshot) => void): void {
    this.props = props;
    this.name = name;
    this.#publish = publish;
    if (this.admitsChildren && this.ttl <= 0) this.#noteOpener();
  }

  /** Tells the store what the `open` prop says. */
  hearOwner(): void {
    const { open } = this.props;
    if (open !== undefined) this.store.answer(this, open);
    if (open !== this.snapshot.heard) this.#show({ heard: open });
  }

  setTrigger(element: unknown): void {
    // A class component's ref is its instance.
    this.trigger = isElement(element) ? (element as HTMLElement) : null;
    this.layer?.reposition?.();
    if (!this.trigger) return;
    extendTo(this.store, this.trigger.ownerDocument);
    supplyTokens(this.trigger);
  }

  setSurface(element: HTMLElement | null): void {
    this.surface = element;
    if (element) pageAt(element).surfaces.set(element, this);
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
    const { ttl, snapshot } = this;
    // A renewal is shown without React, so that a click inside renders nothing.
    this.surface?.setAttribute("data-ttl", `${ttl}`);
    const isOpen = ttl > 0;
    const wasOpen = snapshot.ttl > 0;
    if (ttl === snapshot.ttl || (isOpen && wasOpen && !this.options.rendersInPlace)) return;
    // The page is let go of before the owner hears, so that its handler can move the focus there.
    if (!isOpen) this.#close();
    // Closed and opened again before React rendered, it stays on screen and becomes the top layer.
    else if (!wasOpen && !this.admitsChildren) {
      if (this.layer) this.layer.restart();
      else this.#noteOpener();
    }
    this.#show({ ttl, hasOpened: snapshot.hasOpened || isOpen });
  }

  notify(open: boolean, cause: Cause): void {
    this.openedBy = open ? (cause.event as Event | undefined) : undefined;
    notifyOwner(this.props, open, cause);
  }

  /** Each render walks all of a popup's siblings. One with no exit to play is removed by the render that closes it. */
  #close(): void {
    const { layer } = this;
    layer?.stop();
    // With others, the focus must go back from the top down, which React's order of effects sees to.
    if (!layer || this.store.open.length > 0 || pageAt(layer.element).layers.length > 0) return;
    // After the owner has heard, and before React renders.
    queueMicrotask(() => {
      if (this.ttl > 0 || this.layer !== layer || !layer.leaveEarly?.()) return;
      if (this.ttl <= 0) this.#show({ hasOpened: false });
    });
  }

  #show(change: Partial<Snapshot>): void {
    this.snapshot = { ...this.snapshot, ...change };
    this.#publish?.(this.snapshot);
  }

  /** A layer does this for itself. */
  #noteOpener(): void {
    if (this.options.rendersInPlace) this.returnTo = noteFocus(this, this.document);
  }
}

export interface ControllerOptions {
  /** Its author may render the surface, so React must see every value, and no layer may be there to mind the focus. */
  rendersInPlace?: boolean;
  /** Its trigger is a whole region, as for a context menu: a press there is outside. */
  triggerIsOutside?: boolean;
  /** A hotkey opens it, so the focus goes back to where the user was, and only failing that to its trigger. */
  opensAnywhere?: boolean;
}

export function startingTtl({ open, defaultOpen }: PopupProps): Ttl {
  return (open ?? defaultOpen) ? 1 : 0;
}

export function notifyOwner(props: PopupProps, open: boolean, { reason, event }: Cause): void {
  props.onOpenChange?.(open, { reason: reason as OpenChangeReason, event: event as Event | undefined });
}

function createHandle(node: PagePopup): LinkedHandle & FieldHandle {
  return {
    [NODE]: node,
    get ttl() {
      return node.ttl;
    },
    makeVisible: () => node.store.makeVisible(node),
    ttlDecr: (v: TtlStep) => node.store.ttlDecr(node, v),
    focus: (options) => node.trigger?.focus(options),
  };
}
