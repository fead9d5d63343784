import { targetOf } from "../events";
import { afterFrame } from "../frames";
import { causeOf, type Gesture, type Inputs, type Instant } from "../inputs";
import { hasLayout, isOnScreen } from "../on-screen";
import { focused, holds, matches } from "../tree";
import type { TtlSource } from "../ttl-source";
import type { Cause, Culprit, DomEvent, Input, SeenPopup, Sighting } from "../types";
import { Boxes } from "./boxes";
import { Closings } from "./closings";
import { Mutations } from "./mutations";
import { OpenPopup, type Sign } from "./open-popup";
import { PageState } from "./page-state";
import { placeOf } from "./places";
import { hasBackdrop, recognise, type Found, type Judgement } from "./recognise";
import { Register } from "./register";
import { isNative, isSizelessCopy } from "./roles";
import { Stages } from "./stages";
import { triggerAt } from "./triggers";

export interface DomSourceHost {
  ttl: TtlSource;
  inputs: Inputs;
  emit(event: DomEvent): void;
  blame(surface: Element): Culprit | undefined;
  onJudgement(judgement: Judgement): void;
}

/**
 * Finds the popups of any library by watching the page. A change is noted when it is made, with the event that was
 * being handled, but the screen is read only after a frame has been drawn or before the next gesture.
 */
export class DomSource {
  private readonly open = new Map<OpenPopup, readonly Element[]>();
  private readonly everClosed = new WeakSet<Element>();
  private readonly register = new Register();
  private readonly stages = new Stages();
  private readonly mutations: Mutations;
  private readonly boxes: Boxes;
  private readonly state: PageState;
  private readonly closings: Closings;
  /** The first change since the last look that came with the latest gesture. */
  private change: Instant | undefined;
  private isStale = true;
  private isLookDue = false;
  /** Before this, gestures belong to an earlier page, and what appears came with this one. */
  private startedAt = performance.now();

  constructor(
    private readonly page: Document,
    private readonly signal: AbortSignal,
    private readonly host: DomSourceHost,
  ) {
    this.boxes = new Boxes(page, (root) => this.mutations.watch(root));
    this.mutations = new Mutations(page, signal, {
      onRecords: (records) => this.hear(records),
      onStyleChange: (target) => this.lookSoonAt(target),
      beforeClose: (element) => this.openAt(element)?.announceClosing(this.signFor(element)),
    });
    this.state = new PageState(page);
    this.closings = new Closings(page, this.state, (event) => host.emit(event));
    this.lookSoon();
  }

  /** Whether nothing is opening, closing or waiting to be reported. */
  get isSettled(): boolean {
    this.flush();
    return !this.isLookDue;
  }

  popups(): SeenPopup[] {
    return this.register.list();
  }

  /** The page is about to be replaced, as when the next story begins. */
  restart(): void {
    for (const { popup } of this.open.keys()) Object.assign(popup, { ttl: 0, trigger: null, surface: null });
    this.open.clear();
    this.closings.drop();
    this.startedAt = performance.now();
  }

  /** Takes in the changes made so far. It reads no layout. */
  flush(): void {
    this.mutations.flush();
  }

  beforeEvent(event: Event): void {
    const { type, target } = event;
    this.flush();
    // A frame forgets what had the focus when the focus leaves it, as for the panel. No popup is to blame for that.
    if (type === "blur" && target === this.page.defaultView) this.closings.drop();
    // Simulated input leaves no time for a frame between one gesture and the next, or between a press and its click.
    const isNewGesture = type === "pointerdown" || type === "keydown";
    if (isNewGesture || (type === "click" && this.open.size > 0)) this.lookIfStale();
    if (isNewGesture) {
      this.closings.end(() => this.isPageFree());
      if (this.open.size === 0 && this.page.body) this.state.note();
    }
    // Styles alone can show a popup, under the pointer or the focus.
    if (type !== "pointermove") this.lookSoonAt(targetOf(event));
  }

  onGesture(gesture: Gesture, event: Event): void {
    for (const each of this.open.keys()) each.meetGesture();
    const isEscape = gesture.input.detail === "Escape" && gesture.input.type === "key";
    if (!isEscape && event.type !== "pointerdown") return;
    for (const each of this.open.keys()) {
      if (each.isLeaving) continue;
      const sighting: Sighting = {};
      if (!isEscape) {
        sighting.press = { began: placeOf(event as PointerEvent, each.popup, () => this.allOpen()) };
        each.press = { gesture, places: sighting.press };
      } else if (!event.isTrusted && [each.found.main, each.found.box].some(isNative)) sighting.needsRealKey = true;
      each.met.push({ gesture, sighting });
    }
  }

  onRelease(gesture: Gesture, event: PointerEvent): void {
    if (gesture.input.type !== "drag") return;
    for (const { press, popup } of this.open.keys()) {
      if (press?.gesture === gesture) press.places.ended = placeOf(event, popup, () => this.allOpen());
    }
  }

  /** Reads the screen now, if anything may have changed. */
  lookIfStale(): void {
    this.flush();
    if (this.isStale) this.look();
  }

  private lookSoonAt(target: EventTarget | null | undefined): void {
    this.boxes.noteEventAt(target);
    this.lookSoon();
  }

  private lookSoon(): void {
    this.isStale = true;
    this.lookAfterFrame();
  }

  private lookAfterFrame(): void {
    if (this.isLookDue) return;
    this.isLookDue = true;
    afterFrame(() => {
      this.flush();
      this.isLookDue = false;
      if (this.signal.aborted) return;
      this.look();
      const isAtRest = [...this.open.keys()].map((each) => this.rest(each)).every(Boolean);
      this.closings.look(() => this.isPageFree());
      if (!isAtRest || this.boxes.isMoving || this.closings.isFading) this.lookSoon();
      else if (this.closings.isWaiting) this.lookAfterFrame();
    });
  }

  private hear(records: readonly MutationRecord[]): void {
    for (const record of records) {
      this.boxes.note(record);
      this.state.hear(record);
      this.stages.hear(record);
    }
    const now = this.host.inputs.now();
    if (!this.change || this.change.gesture !== now.gesture || now.event === "click") this.change = now;
    for (const each of [...this.open.keys()].reverse()) {
      const { surface } = each.found;
      const takenBack = each.hear(records, () => this.signFor(surface));
      if (takenBack) this.flicker(each, takenBack, now);
      else if (!surface.isConnected) this.close(each);
    }
    this.lookSoon();
  }

  private look(): void {
    const isQuiet = !this.isStale;
    this.isStale = false;
    if (!hasLayout(this.page)) return;
    const instant = this.change ?? this.host.inputs.now();
    if (!this.boxes.isMoving) this.change = undefined;
    for (const each of [...this.open.keys()].reverse()) if (!each.isOnScreen) this.close(each, instant);
    const appeared = this.boxes.look(isQuiet);
    if (this.boxes.isMoving) this.change = instant;
    if (appeared.length > 0 || this.stages.hasChanged) this.findPopups(appeared, instant);
    if (focused(this.page) !== this.page.body) for (const each of this.open.keys()) each.hasSeenFocus = true;
  }

  private findPopups(fresh: readonly Element[], instant: Instant): void {
    const { earlier, changed } = this.stages.of(instant.gesture);
    const appeared = [...new Set([...fresh, ...changed])];
    const judged = new Map<Element, Judgement>();
    const known = this.all().flatMap(({ surface, ttl, inferred }) =>
      surface && (ttl > 0 || !inferred) ? [surface] : [],
    );
    const foundAfter = (gesture: Gesture | undefined): Found[] =>
      recognise({ appeared, earlier, known, opener: gesture && { type: gesture.input.type, target: gesture.target } })
        .flatMap((judgement) => (judged.set(judgement.box, judgement), judgement.popup ?? []))
        // A wrapper may outlast the popup that has faded out inside it.
        .filter(({ main }) => !this.everClosed.has(main) || isOnScreen(main) || isSizelessCopy(main));
    const isOfThisPage = (gesture: Gesture | undefined): gesture is Gesture =>
      !!gesture && gesture.time >= this.startedAt;

    // The pointer may have wandered on while a press took its time to open something, so a hover does not explain all.
    const { hover, gesture } = instant;
    if (instant.answering !== "gesture" && isOfThisPage(hover)) {
      for (const found of foundAfter(hover).filter((each) => answersHover(each, hover.target))) {
        known.push(found.surface);
        this.opened(found, appeared, hover, causeOf(instant, hover.input));
      }
    }
    const cause = causeOf(instant);
    // A popup that takes the focus as it mounts was not opened by that.
    const isOwnFocus = gesture?.input.type === "focus" && appeared.some((box) => holds(box, gesture.target));
    const opener = isOfThisPage(gesture) && gesture.input === cause.input && !isOwnFocus ? gesture : undefined;
    const isWithPage = instant.time - this.startedAt < MOUNTING_MS;
    const unprompted: Cause = { input: { type: isWithPage ? "mount" : "code", detail: "" }, time: instant.time };
    const came = [...appeared, ...earlier];
    for (const found of foundAfter(opener)) this.opened(found, came, opener, opener ? cause : unprompted);

    for (const judgement of judged.values()) this.host.onJudgement(judgement);
    const others = [...judged.values()].flatMap(({ box, popup }) => (popup ? [] : [box]));
    if (gesture || isOfThisPage(hover)) this.stages.add(others);
    this.noteLateBackdrop(others, opener, known);
  }

  /** A dialog whose backdrop comes after it is a modal from then on. */
  private noteLateBackdrop(boxes: readonly Element[], gesture: Gesture | undefined, known: readonly Element[]): void {
    const [last, came] = [...this.open].at(-1) ?? [];
    if (!last || !came || !gesture || last.opener !== gesture || last.popup.kind !== "popup") return;
    const { surface, role } = last.found;
    if (role === "menu" || role === "listbox" || !hasBackdrop(surface, boxes, known)) return;
    last.popup.kind = "modal";
    this.open.set(last, [...came, ...boxes]);
  }

  private opened(found: Found, came: readonly Element[], gesture: Gesture | undefined, cause: Cause): void {
    const trigger = found.trigger ?? triggerAt(gesture?.target ?? null, found.surface);
    if (this.host.ttl.adopt(found.surface, trigger)) return;
    const popup = this.register.open(found, trigger, this.allOpen());
    const isByHover = cause.input.type === "hover";
    const each = new OpenPopup(popup, found, isByHover);
    each.opener = gesture;
    this.stages.delete(found.box);
    each.hasSeenFocus = matches(trigger, "a[href], button, input, select, textarea, [tabindex]");
    this.open.set(each, came);
    this.closings.forget(popup);
    if (isByHover) cause.input.detail ||= popup.name;
    this.tell("opened", popup, cause, {});
    for (const child of this.register.returningWith(popup, came)) this.opened(child, came, gesture, cause);
  }

  private close(each: OpenPopup, fallback: Instant = this.host.inputs.now()): void {
    const came = this.open.get(each) ?? [];
    this.open.delete(each);
    const { popup, found } = each;
    this.everClosed.add(found.main);
    this.boxes.hide([found.box, found.main, found.surface]);
    const { press, event } = this.tellClosed(each, each.sign ?? { instant: fallback, culprit: undefined });
    const wasLeft = event === "blur" && !this.page.hasFocus();
    const wasPressedAway = wasLeft || (popup.kind !== "modal" && press?.began === "outside");
    this.closings.add({ popup, came, owesFocus: each.hasSeenFocus && popup.kind !== "tooltip" && !wasPressedAway });
    this.lookSoon();
  }

  /** It began to close, and was opened again before its exit animation was over. */
  private flicker(each: OpenPopup, sign: Sign, now: Instant): void {
    this.tellClosed(each, sign);
    each.popup.ttl = 1;
    this.tell("opened", each.popup, causeOf(now, each.isByHover ? now.hover?.input : undefined), {});
  }

  private tellClosed(each: OpenPopup, { instant, culprit }: Sign): Sighting {
    const { popup, press } = each;
    const leave: Input = { type: "leave", detail: popup.name };
    const since = each.isAfterOpening(instant) ? { ...instant, gesture: undefined } : instant;
    const cause = causeOf(since, each.isByHover || popup.kind === "tooltip" ? leave : undefined);
    for (const { gesture, sighting } of each.met.splice(0)) {
      if (gesture.time < cause.time) this.tell("stayed", popup, gesture, sighting);
    }
    popup.ttl = 0;
    const sighting = {
      ...(press?.gesture.input === cause.input && { press: press.places }),
      ...(culprit && { culprit }),
    };
    this.tell("closed", popup, cause, sighting);
    return { ...cause, ...sighting };
  }

  /** Returns whether it has nothing more to report. */
  private rest(each: OpenPopup): boolean {
    if (!each.comesToRest()) return false;
    while (each.met[0]?.gesture.isOver && !each.isLeaving) {
      const [{ gesture, sighting }] = each.met.splice(0, 1) as [OpenPopup["met"][number]];
      this.tell("stayed", each.popup, gesture, sighting);
    }
    return true;
  }

  private tell(type: "opened" | "closed" | "stayed", popup: SeenPopup, cause: Cause, more: Sighting): void {
    const { input, time, event, isLate } = cause;
    const sighting = { ...(event && { event }), ...(isLate && { isLate }), ...more };
    this.host.emit({ type, popup, cause: { input, time }, sighting });
  }

  private signFor(surface: Element): Sign {
    return { instant: this.host.inputs.now(), culprit: this.host.blame(surface) };
  }

  private openAt(element: Element): OpenPopup | undefined {
    return [...this.open.keys()].find(({ found }) => found.box === element || found.main === element);
  }

  private all(): SeenPopup[] {
    return [...this.host.ttl.popups(), ...this.popups()];
  }

  private allOpen(): SeenPopup[] {
    return this.all().filter(({ ttl }) => ttl > 0);
  }

  private isPageFree(): boolean {
    return this.allOpen().every(({ kind }) => kind === "tooltip");
  }
}

/** What appears this soon after the start, with no gesture, came with the page. */
const MOUNTING_MS = 3000;

/** A modal never opens on hover, and a popup that names its trigger does so only while the pointer is on that. */
function answersHover({ kind, trigger }: Found, hovered: Element | null): boolean {
  return kind !== "modal" && (!trigger || holds(trigger, hovered));
}
