import type { TtlTransition } from "../ttl";
import { isOnTrigger, popupAt } from "./dom/places";
import type { Judgement } from "./dom/recognise";
import { coversViewport } from "./dom/shapes";
import { DomSource } from "./dom/source";
import { targetOf } from "./events";
import { Inputs } from "./inputs";
import { controlBehind, nameOfControl, ownText, wholeTextAt } from "./names";
import { holds } from "./tree";
import { TtlSource } from "./ttl-source";
import type { Culprit, Input, PageEvent, SeenPopup } from "./types";

/** What popups are on a page, and what happens to them. It only watches: it changes nothing, and polls nothing. */
export class Observer {
  /** A tool that listens to the page's code may set this. It is asked as a popup begins to close. */
  blame: ((surface: Element) => Culprit | undefined) | undefined;
  /** A tool may set this, to hear why each box that comes on screen is or is not taken for a popup. */
  onJudgement: ((judgement: Judgement) => void) | undefined;
  private readonly listeners = new Set<(event: PageEvent) => void>();
  private readonly ttl: TtlSource;
  private readonly dom: DomSource;
  private readonly inputs: Inputs;

  constructor(page: Document, signal: AbortSignal) {
    const emit = (event: PageEvent): void => this.listeners.forEach((listener) => listener(event));
    this.ttl = new TtlSource(page);
    this.inputs = new Inputs(page.defaultView ?? window, signal, {
      beforeEvent: (event) => this.dom.beforeEvent(event),
      onGesture: (gesture, event) => this.dom.onGesture(gesture, event),
      onRelease: (gesture, event) => this.dom.onRelease(gesture, event),
      labelOf: (event) => this.labelOf(event),
    });
    const blame = (surface: Element): Culprit | undefined => this.blame?.(surface);
    const onJudgement = (judgement: Judgement): void => this.onJudgement?.(judgement);
    this.dom = new DomSource(page, signal, { ttl: this.ttl, inputs: this.inputs, emit, blame, onJudgement });
    signal.addEventListener("abort", this.ttl.subscribe(emit));
  }

  /** Every mounted ttl popup, and every other popup that has been seen and could open again. */
  popups(): SeenPopup[] {
    const inferred = this.dom.popups();
    const open = inferred.filter(({ ttl }) => ttl > 0);
    // A ttl popup knows only of parents that are ttl popups too.
    const placed = (popup: SeenPopup): SeenPopup => {
      const holder = popup.parent ? undefined : open.findLast(({ surface }) => holds(surface, popup.trigger));
      return holder ? { ...popup, parent: holder.id } : popup;
    };
    return [...this.ttl.popups().map(placed), ...inferred];
  }

  /** Brings `popups` up to date now, rather than after the next frame. */
  look(): void {
    this.dom.lookIfStale();
  }

  /** Takes in the changes made so far, so that they are not put down to the code that runs next. */
  flush(): void {
    this.dom.flush();
  }

  /** Whether no other library's popup is on its way in or out, and all that happened has been reported. */
  get isSettled(): boolean {
    return this.dom.isSettled;
  }

  /** When the latest gesture began, on the clock of `performance.now()`. */
  get gestureTime(): number | undefined {
    return this.inputs.now().gesture?.time;
  }

  /** The page is about to be replaced, as when the next story begins. */
  restart(): void {
    this.dom.restart();
  }

  subscribe(listener: (event: PageEvent) => void): () => void {
    const own = (event: PageEvent): void => listener(event);
    this.listeners.add(own);
    return () => void this.listeners.delete(own);
  }

  /** Names the cause of the changes that a tool is about to make. */
  announce(input: Input): void {
    this.inputs.announce(input);
  }

  /** What set off a transition that is being reported now. The trace says only "press" or "escape". */
  inputFor({ gesture, reason, name }: TtlTransition): Input {
    const now = this.inputs.now();
    const live = now.answering === "gesture" && now.gesture?.input.type !== "focus" ? now.gesture?.input : undefined;
    if (gesture?.type === "press") return this.inputs.press;
    if (gesture) return live?.type === "key" && live.detail === "Escape" ? live : { type: "key", detail: "Escape" };
    if (reason === "hover") return { type: "hover", detail: name };
    if (reason === "hover-out") return { type: "leave", detail: name };
    return live ?? { type: "code", detail: "" };
  }

  private labelOf(event: PointerEvent): string {
    const target = targetOf(event);
    const control = controlBehind(target);
    const label = control && nameOfControl(control);
    if (label) return label;
    const open = this.popups().filter(({ ttl }) => ttl > 0);
    const trigger = control ? undefined : open.findLast((popup) => isOnTrigger(event, popup))?.trigger;
    const covered = trigger && !holds(trigger, target) && nameOfControl(trigger);
    if (covered) return covered;
    const holder = popupAt(event, open);
    const isPointedAt = !control && !!ownText(target) && getComputedStyle(target).cursor === "pointer";
    if (isPointedAt) return wholeTextAt(target);
    if (holder) return `in ${holder.name}`;
    const isBackdrop = ({ kind, surface }: SeenPopup): boolean =>
      kind === "modal" && (surface === target || surface?.parentElement === target || coversViewport(target));
    if (open.some(isBackdrop)) return "the backdrop";
    return control ? `a ${control.getAttribute("role") ?? control.localName}` : "the page";
  }
}

// On the document, so that the addon and the kit, which are bundled apart, cannot disagree.
// Raise the number whenever the observer's methods or the shapes in types.ts change.
const SHARED: unique symbol = Symbol.for("ttl-workbench.observer.2");

/** The page's one observer. It starts on first use, and lasts as long as the page. */
export function observe(page: Document & { [SHARED]?: Observer } = document): Observer {
  return (page[SHARED] ??= new Observer(page, new AbortController().signal));
}
