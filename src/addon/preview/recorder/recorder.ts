import type { TtlTransition } from "ttl-workbench";
import { loadedTestLibrary } from "../../../host/test-library";
import type { Observer, PageEvent, SeenPopup } from "../../../observe";
import { isInside } from "../../../observe/dom/places";
import { controlOf } from "../../../observe/controls";
import * as events from "../../../observe/events";
import { controlBehind } from "../../../observe/names";
import { focused, isElement } from "../../../observe/tree";
import type { Recording } from "../../messages";
import { Keyboard } from "./keyboard";
import { FOCUS_IN_DOUBT, mayLoseFocus, needOfPopup, needOfPress } from "./needs";
import { frameAt, placeOf } from "./places";
import { exactQueryFor, queryFor } from "./query";
import { writeScript, type Line, type Query } from "./script";
import { Take, type Step } from "./take";

/** A recording that reaches this many gestures stops. */
export const GESTURE_LIMIT = 500;

/** Turns what a person does on the canvas into a play function: each gesture, then the state of the popups it touched. */
export class Recorder {
  private readonly ending = new AbortController();
  private readonly take = new Take();
  private readonly keyboard: Keyboard;
  private hovered: Element | undefined;
  /** `opener` is what to press instead, should this press turn out to open something. */
  private pressed:
    | { event: PointerEvent; step: Step; opener: Query | undefined; open: SeenPopup[]; focus: Element | null }
    | undefined;
  /** Whether a wheel, a scrollbar or a finger is scrolling, rather than the page's own code. */
  private isScrolling = false;
  private scrolled: { target: EventTarget | null; step: Step } | undefined;

  constructor(
    private readonly observer: Observer,
    private readonly onChange: () => void,
  ) {
    const { signal } = this.ending;
    const { take } = this;
    this.keyboard = new Keyboard({ take, observer, onChange, add: (line, time) => this.add(line, time) });
    signal.addEventListener(
      "abort",
      observer.subscribe((event) => this.hear(event)),
    );
    const byHand = <Type extends keyof WindowEventMap>(type: Type, heed: (event: WindowEventMap[Type]) => void): void =>
      events.listen(type, signal, (event) => event.isTrusted && heed(event));
    byHand("pointerover", (event) => (this.hovered = events.targetOf(event)));
    byHand("pointerdown", (event) => this.beginPress(event));
    byHand("pointerup", (event) => this.endPress(event));
    byHand("dblclick", (event) => this.doubleClick(event));
    byHand("pointercancel", () => this.pressBecameScroll());
    byHand("wheel", () => (this.isScrolling = true));
    byHand("scroll", (event) => this.scroll(event));
    byHand("keydown", (event) => {
      this.isScrolling = false;
      this.keyboard.key(event);
    });
    byHand("beforeinput", (event) => this.keyboard.beforeEdit(event));
    byHand("input", (event) => this.keyboard.afterEdit(event as InputEvent));
    byHand("change", (event) => this.select(event));
    events.listen("compositionstart", signal, (event) => this.keyboard.noteCaret(event));
    events.listen("compositionend", signal, (event) => this.keyboard.type(event.data, event));
  }

  stop(): void {
    this.observer.look();
    this.ending.abort();
  }

  read(): Recording {
    const code = writeScript(this.take.lines(), loadedTestLibrary().name);
    return { active: !this.ending.signal.aborted, gestures: this.take.length, code };
  }

  private add(line: Line, time: number): Step {
    const step = this.take.add(line, time);
    if (this.take.length >= GESTURE_LIMIT) this.stop();
    this.onChange();
    return step;
  }

  private hear(event: PageEvent): void {
    if (event.type === "transition" || event.type === "request")
      this.hearTtl(event.transition, event.type === "request");
    if (!("cause" in event)) return;
    const { type, popup, cause } = event;
    if (cause.input.type === "hover" || cause.input.type === "leave") this.hover(popup, type === "opened", cause.time);
    const step = this.take.at(cause.time);
    this.take.need(step, needOfPopup(event));
    const { pressed } = this;
    if (step && pressed?.step === step && mayLoseFocus(event, pressed)) step.line.comment = FOCUS_IN_DOUBT;
    if (type === "opened" && cause.input.type === "click" && pressed?.opener && pressed.step === step) {
      step.line = { call: "click", args: [pressed.opener] };
    }
    step?.checks.set(popup.id, { call: type === "closed" ? "expectClosed" : "expectOpen", args: [popup.name] });
    this.onChange();
  }

  private hearTtl({ popup: id, name, from, to, reason }: TtlTransition, isOnlyAsked: boolean): void {
    const popups = this.observer.popups();
    const popup = popups.find((each) => each.id === id);
    if (popup && (reason === "hover" || reason === "hover-out"))
      this.hover(popup, reason === "hover", performance.now());
    const isAmbiguous = popups.some((other) => other.id !== id && other.name === name && !other.inferred);
    const known = this.take.last?.checks.get(id)?.args[0];
    const subject = isAmbiguous ? (known ?? (popup?.trigger && queryFor(popup.trigger))) : name;
    // A 2 is on its way to 1.
    const line: Line | undefined = subject
      ? { call: "expectTtl", args: [subject, Math.min(isOnlyAsked ? from : to, 1)] }
      : undefined;
    if (line && popup && reason !== "unmount") this.take.last?.checks.set(id, line);
    else this.take.last?.checks.delete(id);
    this.onChange();
  }

  /** The pointer is always moving, so a hover is recorded only when it opens or closes something. */
  private hover({ trigger }: SeenPopup, opens: boolean, time: number): void {
    const over = this.hovered && controlOf(this.hovered);
    const element = opens || !over || over === trigger ? trigger : over;
    if (!element) return;
    const line: Line = { call: !opens && element === trigger ? "unhover" : "hover", args: [queryFor(element)] };
    // One move can close a popup and open the next.
    if (JSON.stringify(line) !== JSON.stringify(this.take.at(time)?.line)) this.add(line, time);
  }

  private beginPress(event: PointerEvent): void {
    this.pressed = undefined;
    this.isScrolling = events.isOnScrollbar(event, events.targetOf(event));
    if (event.button === 1 || !event.isPrimary || this.isScrolling) return;
    const target = events.targetOf(event);
    if (event.button === 2) return void this.add({ call: "rightClick", args: [queryFor(target)] }, event.timeStamp);
    this.keyboard.caret.forget();
    const open = this.observer.popups().filter(({ ttl }) => ttl > 0);
    const place = frameAt(target, open) ?? this.placeAt(event);
    // With nothing open, a press on the blank page only moves the focus, and `clickOutside` does that too.
    const line: Line = place === "outside" ? { call: "clickOutside", args: [] } : { call: "click", args: [place] };
    const control = controlBehind(target);
    const mayOpen = control ? !control.contains(target) : place === "outside" && !target.matches("body, html");
    const isOpener = !open.some(({ trigger }) => control && trigger === control);
    const step = this.add(line, event.timeStamp);
    this.pressed = {
      event,
      step,
      open,
      focus: focused(),
      opener: mayOpen && isOpener ? queryFor(control ?? target) : undefined,
    };
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)
      line.comment = "A key was held, which this leaves out.";
    this.take.need(step, needOfPress(target));
  }

  private endPress(event: PointerEvent): void {
    const { pressed } = this;
    if (!pressed || !events.isDrag(pressed.event, event)) return;
    this.observer.look();
    const [from = "outside"] = pressed.step.line.args;
    const isNew = (popup: SeenPopup): boolean => popup.ttl > 0 && !pressed.open.some(({ id }) => id === popup.id);
    const to = this.placeAt(event);
    const isIntoNew = this.observer.popups().some((popup) => isNew(popup) && isInside(event, popup));
    pressed.step.line = {
      call: isIntoNew && from !== "outside" && to !== "outside" ? "slide" : "drag",
      args: [from, to],
    };
    this.onChange();
  }

  /** In a field it only selects, and the keyboard sees to that. */
  private doubleClick(event: MouseEvent): void {
    const second = this.take.last;
    const first = this.take.lastButOne;
    const isTwice = second?.line.call === "click" && JSON.stringify(first?.line) === JSON.stringify(second.line);
    if (!first || !isTwice || events.targetOf(event).matches(":read-write")) return;
    // Two quick presses of a trigger are two presses.
    if (first.checks.size > 0) return;
    this.take.remove(first);
    second.line = { call: "userEvent.dblClick", args: second.line.args };
    this.onChange();
  }

  private placeAt(event: PointerEvent): Query | "outside" {
    const popups = this.observer.popups();
    const target = events.targetOf(event);
    const isBackdrop = popups.some((popup) => popup.surface === target && !isInside(event, popup));
    return isBackdrop ? "outside" : placeOf(target, popups);
  }

  private pressBecameScroll(): void {
    if (this.pressed) this.take.remove(this.pressed.step);
    this.pressed = undefined;
    this.isScrolling = true;
    this.onChange();
  }

  private scroll({ target, timeStamp }: Event): void {
    if (!this.isScrolling) return;
    const { scrollTop, scrollLeft } = isElement(target) ? target : (document.scrollingElement ?? document.body);
    const to = { top: Math.round(scrollTop), left: Math.round(scrollLeft) };
    if (this.scrolled?.target !== target || this.scrolled.step !== this.take.last) {
      const what = isElement(target) ? exactQueryFor(target as HTMLElement) : "page";
      this.scrolled = { target, step: this.add({ call: "scroll", args: [what] }, timeStamp) };
    }
    this.scrolled.step.line.args[1] = to;
    this.onChange();
  }

  /** A native select's list is not in the page, so no click could repeat the choice. */
  private select(event: Event): void {
    const select = events.targetOf(event);
    if (!(select instanceof HTMLSelectElement)) return;
    const query = queryFor(select);
    const { last } = this.take;
    if (last?.line.call === "click" && JSON.stringify(last.line.args) === JSON.stringify([query]))
      this.take.remove(last);
    const values = [...select.selectedOptions].map(({ value }) => value);
    this.add({ call: "userEvent.selectOptions", args: [query, values] }, event.timeStamp);
  }
}
