import { observe, type Culprit, type Observer, type PageEvent } from "../../../observe";
import { isElement } from "../../../observe/tree";
import type { TtlTransition } from "ttl-workbench";
import { Callbacks, type Callback } from "./callbacks";
import { ReactUpdates } from "./react-updates";
import { captureStack } from "./recent";

/** Finds the code that closes a popup. Unlike the observer it reaches into the page, so it runs only beside the panel. */
class Culprits {
  private readonly callbacks: Callbacks;
  private readonly updates: ReactUpdates;
  /** The surfaces of the open popups. A closed one's stays until the next change, as its closing is asked about later. */
  private surfaces = new Map<string, Element>();
  private isAnyInferredOpen = false;

  constructor(private readonly observer: Observer) {
    this.callbacks = new Callbacks({ isArmed: () => this.isAnyInferredOpen, flush: () => observer.flush() });
    const nativeEvent = (): string | undefined =>
      window.event instanceof CustomEvent ? undefined : window.event?.type;
    this.updates = new ReactUpdates(() => this.callbacks.current()?.event ?? nativeEvent());
    observer.blame = (surface) => this.ofSurface(surface);
    observer.subscribe((event) => this.hear(event));
  }

  /** A ttl popup gives its own reason. Only these two leave open who asked. */
  ofTransition({ reason, popup }: TtlTransition): Culprit | undefined {
    if (reason === "code") return { stack: captureStack().stack ?? "" };
    const surface = this.surfaces.get(popup);
    return reason === "prop" && surface ? this.ofUpdate(surface) : undefined;
  }

  private hear(event: PageEvent): void {
    if (event.type === "opened" || event.type === "closed") this.takeStock();
    // A ttl popup's surface is rendered after its transition.
    const opens =
      event.type === "transition" && event.transition.to === 1 && !this.surfaces.has(event.transition.popup);
    if (opens) requestAnimationFrame(() => this.takeStock());
    if (event.type === "transition" && event.transition.to <= 0) requestAnimationFrame(() => this.takeStock());
  }

  private takeStock(): void {
    const open = this.observer.popups().filter(({ ttl }) => ttl > 0);
    const before = new Set(this.surfaces.values());
    this.surfaces = new Map(open.flatMap(({ id, surface }) => (surface ? [[id, surface]] : [])));
    this.isAnyInferredOpen = open.some(({ inferred }) => inferred);
    this.updates.keep([...this.surfaces.values()]);
    for (const surface of this.surfaces.values()) if (!before.has(surface)) this.updates.watch(surface);
  }

  private ofSurface(surface: Element): Culprit | undefined {
    if (window.event?.type === "beforetoggle") return this.ofNativeClosing();
    const callback = this.callbacks.behindChange() ?? handlerProperty();
    return this.ofUpdate(surface) ?? (callback && fromCallback(callback));
  }

  private ofUpdate(surface: Element): Culprit | undefined {
    const update = this.updates.behind(surface);
    if (!update) return undefined;
    const { stack, component, event } = update;
    return { stack: stack.stack ?? "", ...(component && { component }), ...(event && { event }) };
  }

  /** The browser tells of these before they happen, so any code that asked is still running. */
  private ofNativeClosing(): Culprit {
    const callback = this.callbacks.current();
    return { stack: captureStack().stack ?? "", ...(callback ? fromCallback(callback) : { byBrowser: true }) };
  }
}

function fromCallback({ name, event, target, origin }: Callback): Culprit {
  // React's own listener on its root hears everything, so it tells nothing.
  const isReacts =
    isElement(target) &&
    name.startsWith("bound ") &&
    Object.keys(target).some((key) => key.startsWith("_reactListening"));
  if (isReacts) return { event };
  const component = componentOf(target);
  const callback = { name, event, target: describeTarget(target), stack: origin?.stack ?? "" };
  return { callback, event, ...(component && { component }) };
}

/** A handler such as `onclick` is not added, so only its element can be told. */
function handlerProperty(): Callback | undefined {
  const { type, currentTarget: target } = window.event ?? {};
  const handler: unknown = type && target && Reflect.get(target, `on${type}`);
  return typeof handler === "function"
    ? { name: handler.name, event: type ?? "", target: target ?? null, origin: undefined }
    : undefined;
}

function describeTarget(target: EventTarget | null): string {
  if (!isElement(target)) return target === document ? "the document" : target ? "the window" : "";
  return `<${target.localName}${target.id ? ` id="${target.id}"` : ""}>`;
}

/** Vue marks its elements in development, and a web component is its shadow root's host. */
function componentOf(target: EventTarget | null): string | undefined {
  if (!isElement(target)) return undefined;
  const vue = (target as { __vueParentComponent?: { type: Record<string, string | undefined> } }).__vueParentComponent;
  return vue?.type.name ?? vue?.type.__name ?? (target.getRootNode() as ShadowRoot).host?.localName;
}

let culprits: Culprits | undefined;

export function startCulprits(): void {
  culprits ??= new Culprits(observe());
}

export function culpritOfTransition(transition: TtlTransition): Culprit | undefined {
  return culprits?.ofTransition(transition);
}
