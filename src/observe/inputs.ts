import { isCharacter, isDrag, keyOf, listen, targetOf } from "./events";
import { afterFrame } from "./frames";
import { shorten } from "./names";
import { DOTS, isSecret, notePasswords } from "./secrets";
import { matches } from "./tree";
import type { Cause, Input } from "./types";

/** One thing that a person did. */
export interface Gesture {
  input: Input;
  target: Element | null;
  time: number;
  isTrusted: boolean;
  /** Set when a press has ended, and at once for any other gesture. */
  isOver: boolean;
}

/** What the page was doing at one instant. Who caused a change can be told only later, once it is known to matter. */
export interface Instant {
  gesture: Gesture | undefined;
  /** The pointer's last move on to something, if that came after the gesture. */
  hover: Gesture | undefined;
  /** The gesture's latest event. */
  event: string | undefined;
  /** What the page was still answering, if it has drawn no frame since. */
  answering: "gesture" | "hover" | undefined;
  time: number;
}

export interface InputListener {
  /** Comes before each event, so that what changed earlier is not put down to it. */
  beforeEvent(event: Event): void;
  onGesture(gesture: Gesture, event: Event): void;
  onRelease(gesture: Gesture, event: PointerEvent): void;
  /** A few words for what a press was on. */
  labelOf(event: PointerEvent): string;
}

/** A change this long after a gesture is no longer put down to it. */
const LONGEST_DELAY_MS = 3000;
const WINDOW = "the window";
const FOLLOWING = ["mousedown", "touchstart", "mouseup", "touchend", "click", "contextmenu", "keyup"] as const;

/** Watches raw input, to put a name and an event to each change of a popup. */
export class Inputs {
  /** The latest press, which a ttl gesture may end long after it began. */
  press: Input = { type: "click", detail: "" };
  private gesture: Gesture | undefined;
  private hover: Gesture | undefined;
  /** The gesture's events since the last frame, of which a later one may have come from an earlier one's handler. */
  private events: Event[] = [];
  private lastEvent: string | undefined;
  private answering: Instant["answering"];
  /** The run of typing so far, and whether its last key has yet to bring its text. */
  private typed = { text: "", isOwed: false };

  constructor(
    view: Window,
    signal: AbortSignal,
    private readonly listener: InputListener,
  ) {
    const on = <Type extends keyof WindowEventMap>(type: Type, heed: (event: WindowEventMap[Type]) => void): void => {
      const hear = (event: WindowEventMap[Type]): void => {
        listener.beforeEvent(event);
        heed(event);
      };
      listen(type, signal, hear, view);
    };
    // A real click has had its press or key.
    const note = (event: Event): unknown =>
      !(event.type === "click" && event.isTrusted) && notePasswords(view.document, event);
    for (const type of ["pointerdown", "keydown", "click"] as const) listen(type, signal, note, view);
    let down: { event: PointerEvent; gesture: Gesture } | undefined;
    on("pointerdown", (event) => {
      this.press = { type: event.button === 2 ? "right-click" : "click", detail: listener.labelOf(event) };
      down = { event, gesture: this.begin(this.press, event, false) };
    });
    const release = (event: PointerEvent): void => {
      if (!down) return;
      const { input } = down.gesture;
      if (event.type === "pointerup" && down.event.button === 0 && isDrag(down.event, event)) {
        Object.assign(input, { type: "drag", detail: `${input.detail} → ${listener.labelOf(event)}` });
      }
      down.gesture.isOver = true;
      this.follow(event);
      listener.onRelease(down.gesture, event);
      down = undefined;
    };
    on("pointerup", release);
    on("pointercancel", release);
    on("keydown", (event) => {
      const detail = keyOf(event);
      if (!detail || event.isComposing) return;
      if (isCharacter(event) && matches(targetOf(event), ":read-write")) this.type(event.key, event);
      else this.begin({ type: "key", detail }, event);
    });
    // Typing changes a field in a later task than its keydown, and an input method's text has no keydown of its own.
    on("input", (event) => {
      const { data, isComposing } = event as InputEvent;
      const isAnswer = this.gesture?.input.type === "type" ? this.typed.isOwed : this.answering === "gesture";
      this.typed.isOwed = false;
      if (data && !isAnswer) this.type(isComposing ? "" : data, event);
      else this.follow(event);
    });
    on("compositionend", (event) => this.type(event.data, event));
    for (const type of FOLLOWING) on(type, (event) => this.followOrBegin(event));
    for (const type of ["blur", "focus"] as const) on(type, (event) => this.moveFocus(event, view));
    for (const type of ["pointerover", "pointerout", "pointermove"] as const) on(type, (event) => this.move(event));
    on("wheel", (event) => {
      if (this.gesture?.input.type === "scroll") this.follow(event);
      else this.begin({ type: "scroll", detail: "" }, event);
    });
  }

  /** Something other than the page's own input, such as the panel's call, is about to change popups. */
  announce(input: Input): void {
    this.gesture = { input, target: null, time: performance.now(), isTrusted: false, isOver: true };
    this.hover = this.lastEvent = undefined;
    this.answer("gesture");
  }

  now(): Instant {
    const { gesture, hover, answering } = this;
    const event = this.events.findLast(({ eventPhase }) => eventPhase !== Event.NONE)?.type ?? this.lastEvent;
    return { gesture, hover, answering, event, time: performance.now() };
  }

  private begin(input: Input, event: Event, isOver = true): Gesture {
    const gesture = { input, target: targetOf(event), time: performance.now(), isTrusted: event.isTrusted, isOver };
    this.gesture = gesture;
    this.follow(event);
    this.listener.onGesture(gesture, event);
    return gesture;
  }

  /** The keys of a run in one field share their input, so that they make one column. */
  private type(text: string, event: Event): void {
    const field = targetOf(event);
    const run = this.gesture?.input.type === "type" && this.gesture.target === field ? this.gesture.input : undefined;
    const input = run ?? { type: "type", detail: "" };
    this.typed = { text: (run ? this.typed.text : "") + text, isOwed: event.type === "keydown" };
    input.detail = isSecret(field) ? DOTS : shorten(this.typed.text);
    this.begin(input, event);
  }

  private get isInEvent(): boolean {
    return this.events.some(({ eventPhase }) => eventPhase !== Event.NONE);
  }

  private follow(event: Event): void {
    this.events = this.events.filter(({ eventPhase }) => eventPhase !== Event.NONE);
    if (this.events.length === 0) this.lastEvent = event.type;
    this.events.push(event);
    this.hover = undefined;
    this.answer("gesture");
  }

  /** `element.click()` and `fireEvent.click` come with no press before them. */
  private followOrBegin(event: Event): void {
    const isAlone = event.type === "click" && (!this.answering || this.lastEvent === "click") && !event.isTrusted;
    if (!isAlone || this.isInEvent) return this.follow(event);
    this.begin({ type: "click", detail: this.listener.labelOf(event as PointerEvent) }, event);
  }

  private moveFocus(event: Event, view: Window): void {
    // A press in a frame sends this window nothing else.
    if (event.type === "blur" && event.target === view) this.press = { type: "click", detail: "a frame" };
    const { gesture } = this;
    const isUnderWay = this.answering === "gesture" || gesture?.isOver === false;
    const isTab = this.answering === "gesture" && gesture?.input.type === "key" && gesture.input.detail.endsWith("Tab");
    if (!isTab && gesture?.isOver !== false && !this.isInEvent && leavesWindow(event, view)) {
      const isTold = this.answering === "gesture" && gesture?.input.type === "focus" && gesture.input.detail === WINDOW;
      if (isTold) this.follow(event);
      else this.begin({ type: "focus", detail: WINDOW }, event);
    } else if (isUnderWay) {
      // The browser moves the focus after mousedown and Tab. Any other move is the page's answer to an earlier event.
      const before = this.lastEvent ?? "";
      if (this.isInEvent || !(isTab || /mousedown|blur|focus/.test(before))) return;
      this.follow(event);
      // Simulated input leaves a framework no time to render between the two, so either may be the cause.
      if (!gesture?.isTrusted && /^(mouse|key)down/.test(before)) this.lastEvent = `${before.split(" ")[0]} or blur`;
    } else if (!isRecent(gesture, performance.now()) || event.target === view) {
      this.begin({ type: "focus", detail: event.target === view ? WINDOW : "" }, event);
    } else if (event.type === "focus" || (event as FocusEvent).relatedTarget) {
      // A blur to nowhere comes of taking the focused element away, and causes nothing.
      this.follow(event);
    }
  }

  private move(event: PointerEvent): void {
    // The browser also reports the pointer when the page changes under it, which is part of answering the gesture.
    if (this.answering === "gesture" && event.isTrusted && event.type !== "pointermove") return;
    const target = targetOf(event);
    if (this.hover?.target !== target) {
      const input: Input = { type: "hover", detail: "" };
      this.hover = { input, target, time: performance.now(), isTrusted: event.isTrusted, isOver: true };
    }
    this.answer("hover");
  }

  private answer(what: NonNullable<Instant["answering"]>): void {
    if (!this.answering) afterFrame(() => (this.answering = undefined));
    this.answering = what;
  }
}

/** The element that has the focus hears of a press in Storybook's panel before its window does. */
function leavesWindow({ type, target, isTrusted }: Event, view: Window): boolean {
  if (type !== "blur" || !isTrusted) return false;
  if (target === view || !view.document.hasFocus()) return true;
  const frame = view.frameElement;
  return !!frame && matches(frame.ownerDocument.documentElement, "html:active") && !matches(frame, "iframe:hover");
}

function isRecent(gesture: Gesture | undefined, now: number): gesture is Gesture {
  return !!gesture && (!gesture.isOver || now - gesture.time < LONGEST_DELAY_MS);
}

/** The gesture behind a change. `hover` is what to call a move of the pointer, if the popup may answer to one. */
export function causeOf(instant: Instant, hover?: Input): Cause {
  const { gesture, event, answering, time } = instant;
  if (hover && instant.hover && answering !== "gesture") {
    return { input: hover, time: instant.hover.time, event: "pointermove", ...(!answering && { isLate: true }) };
  }
  if (!gesture || (answering !== "gesture" && !isRecent(gesture, time))) {
    return { input: { type: "code", detail: "" }, time };
  }
  const { input } = gesture;
  return { input, time: gesture.time, ...(event && { event }), ...(answering !== "gesture" && { isLate: true }) };
}
