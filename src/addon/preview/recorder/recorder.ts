import type { TtlTransition } from "ttl-workbench";
import { loadedTestLibrary } from "../../../host/test-library";
import type { Observer, PageEvent, SeenPopup } from "../../../observe";
import { isInside } from "../../../observe/dom/places";
import { controlOf } from "../../../observe/controls";
import * as events from "../../../observe/events";
import { controlBehind } from "../../../observe/names";
import { isSecret } from "../../../observe/secrets";
import { isElement } from "../../../observe/tree";
import type { Recording } from "../../messages";
import { placeOf } from "./places";
import { exactQueryFor, queryFor } from "./query";
import { writeScript, type Line, type Query } from "./script";
import { Take, type Step } from "./take";

/** A recording that reaches this many gestures stops. */
export const GESTURE_LIMIT = 500;
const SECRET: Line = { call: "type", args: ["secret"], comment: "What was typed is left out. Put a test value here." };

/** Turns what a person does on the canvas into a play function: each gesture, then the state of the popups it touched. */
export class Recorder {
  private readonly ending = new AbortController();
  private readonly take = new Take();
  private hovered: Element | undefined;
  /** `opener` is what to press instead, should this press turn out to open something. */
  private pressed: { event: PointerEvent; step: Step; opener: Query | undefined } | undefined;
  /** Whether a wheel, a scrollbar or a finger is scrolling, rather than the page's own code. */
  private isScrolling = false;
  private scrolled: { target: EventTarget | null; step: Step } | undefined;

  constructor(
    private readonly observer: Observer,
    private readonly onChange: () => void,
  ) {
    const { signal } = this.ending;
    signal.addEventListener(
      "abort",
      observer.subscribe((event) => this.hear(event)),
    );
    const byHand = <Type extends keyof WindowEventMap>(type: Type, heed: (event: WindowEventMap[Type]) => void): void =>
      events.listen(type, signal, (event) => event.isTrusted && heed(event));
    byHand("pointerover", (event) => (this.hovered = events.targetOf(event)));
    byHand("pointerdown", (event) => this.beginPress(event));
    byHand("pointerup", (event) => this.endPress(event));
    byHand("pointercancel", () => this.pressBecameScroll());
    byHand("wheel", () => (this.isScrolling = true));
    byHand("scroll", (event) => this.scroll(event));
    byHand("keydown", (event) => this.key(event));
    byHand("beforeinput", (event) => /^insert(Text|FromPaste)$/.test(event.inputType) && this.type(event.data, event));
    byHand("change", (event) => this.select(event));
    events.listen("compositionend", signal, (event) => this.type(event.data, event));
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
    const { pressed } = this;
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
    const place = this.placeAt(event);
    // With nothing open, a press on the blank page only moves the focus, and `clickOutside` does that too.
    const line: Line = place === "outside" ? { call: "clickOutside", args: [] } : { call: "click", args: [place] };
    const control = controlBehind(target);
    const mayOpen = control ? !control.contains(target) : place === "outside" && !target.matches("body, html");
    this.pressed = {
      event,
      step: this.add(line, event.timeStamp),
      opener: mayOpen ? queryFor(control ?? target) : undefined,
    };
  }

  private endPress(event: PointerEvent): void {
    const { pressed } = this;
    if (!pressed || !events.isDrag(pressed.event, event)) return;
    const [from = "outside"] = pressed.step.line.args;
    pressed.step.line = { call: "drag", args: [from, this.placeAt(event)] };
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

  private key(event: KeyboardEvent): void {
    this.isScrolling = false;
    const key = events.keyOf(event);
    const target = events.targetOf(event);
    const isPaste = /^((Control|Meta)\+v|Shift\+Insert)$/.test(key ?? "");
    // Text comes with `beforeinput`, and a select's choice with `change`.
    const comesLater = target.matches(":read-write")
      ? events.isCharacter(event) || isPaste
      : target.matches("select") && !/Tab|Escape/.test(event.key);
    if (!key || event.isComposing || comesLater) return;
    if (key === "Escape") {
      if (!event.repeat) this.add({ call: "pressEscape", args: [] }, event.timeStamp);
    } else if (events.isCharacter(event) && key === event.key) this.type(key, event);
    else this.add({ call: "press", args: [key] }, event.timeStamp);
  }

  private type(text: string | null, event: Event): void {
    if (!text) return;
    const last = this.take.last?.line;
    // The text comes a little after its key, and what the key did belongs to this step.
    const time = Math.min(this.observer.gestureTime ?? Infinity, event.timeStamp);
    if (isSecret(events.targetOf(event))) {
      if (last !== SECRET) this.add(SECRET, Math.max(time, this.take.last?.time ?? 0));
    } else if (last?.call !== "type" || last === SECRET) {
      this.add({ call: "type", args: [text] }, Math.max(time, this.take.last?.time ?? 0));
    } else last.args = [`${last.args[0] as string}${text}`];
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
