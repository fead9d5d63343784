import type { TtlInspector, TtlTransition } from "ttl-workbench";
import type { Recording } from "../messages";
import { controlOf, isCharacter, isDrag, isOnScrollbar, keyOf, listen, targetOf } from "./events";
import { ownText, queryFor } from "./query";
import { writeScript, type Line, type Query } from "./script";
import { TEST_MODULE } from "./storybook";

/** A recording that reaches this many gestures stops. */
export const GESTURE_LIMIT = 500;

/** Turns what a person does on the canvas into a play function: each gesture, then the ttl of the popups it touched. */
export class Recorder {
  private readonly ending = new AbortController();
  private readonly lines: Line[] = [];
  /** The popups that have changed since the last assertions. */
  private readonly touched = new Set<string>();
  private gestures = 0;
  private hovered: Element | undefined;
  private pressed: { event: PointerEvent; line: Line } | undefined;

  constructor(
    private readonly ttl: TtlInspector,
    private readonly onChange: () => void,
  ) {
    const { signal } = this.ending;
    signal.addEventListener(
      "abort",
      ttl.subscribe((event) => "transition" in event && this.hear(event.transition)),
    );
    const byHand = <Type extends keyof WindowEventMap>(type: Type, heed: (event: WindowEventMap[Type]) => void): void =>
      listen(type, signal, (event) => event.isTrusted && heed(event));
    byHand("pointerover", (event) => (this.hovered = targetOf(event)));
    byHand("pointerdown", (event) => this.beginPress(event));
    byHand("pointerup", (event) => this.endPress(event));
    // The press became a scroll.
    byHand("pointercancel", () => this.pressed && this.takeBack(this.pressed.line));
    byHand("keydown", (event) => this.key(event));
    byHand("beforeinput", ({ inputType, data }) => /^insert(Text|FromPaste)$/.test(inputType) && this.type(data));
    listen("compositionend", signal, ({ data }) => this.type(data));
    listen("change", signal, ({ target }) => target instanceof HTMLSelectElement && this.select(target));
  }

  stop(): void {
    if (this.ending.signal.aborted) return;
    this.lines.push(...this.assertions());
    this.touched.clear();
    this.ending.abort();
  }

  read(): Recording {
    const code = writeScript([...this.lines, ...this.assertions()], TEST_MODULE);
    return { active: !this.ending.signal.aborted, gestures: this.gestures, code };
  }

  private add(call: Line["call"], args: Line["args"], assertions: Line[] = this.assertions()): Line {
    const line = { call, args };
    this.lines.push(...assertions, line);
    this.touched.clear();
    if (++this.gestures >= GESTURE_LIMIT) this.stop();
    this.onChange();
    return line;
  }

  private takeBack(line: Line): void {
    this.lines.splice(this.lines.indexOf(line), 1);
    this.gestures--;
    this.pressed = undefined;
    this.onChange();
  }

  /** `changing` has just changed for another reason than the last gesture, and is given as it was. */
  private assertions(changing?: TtlTransition): Line[] {
    const popups = this.touched.size > 0 ? this.ttl.popups() : [];
    return popups.flatMap(({ id, name, ttl, trigger }): Line[] => {
      if (!this.touched.has(id)) return [];
      const ambiguous = popups.some((other) => other.id !== id && other.name === name);
      const subject = ambiguous ? trigger && queryFor(trigger) : name;
      // A 2 is on its way to 1.
      const value = Math.min(id === changing?.popup ? changing.from : ttl, 1);
      return subject ? [{ call: "expectTtl", args: [subject, value] }] : [];
    });
  }

  /** The pointer is always moving, so a hover is recorded only when it opens or closes something. */
  private hear(transition: TtlTransition): void {
    const { popup, reason } = transition;
    if (reason === "hover" || reason === "hover-out") {
      const trigger = this.ttl.popups().find(({ id }) => id === popup)?.trigger;
      const over = this.hovered && controlOf(this.hovered);
      const element = reason === "hover" || !over || over === trigger ? trigger : over;
      const call = reason === "hover-out" && element === trigger ? "unhover" : "hover";
      const line: Line | undefined = element ? { call, args: [queryFor(element)] } : undefined;
      // One move can close a popup and open the next.
      const isNew = JSON.stringify(line) !== JSON.stringify(this.lines.at(-1));
      if (line && isNew) this.add(line.call, line.args, this.assertions(transition));
    }
    if (!this.ending.signal.aborted) this.touched.add(popup);
  }

  private beginPress(event: PointerEvent): void {
    this.pressed = undefined;
    if (event.button === 1 || !event.isPrimary || isOnScrollbar(event)) return;
    const target = targetOf(event);
    if (event.button === 2) return void this.add("rightClick", [queryFor(target)]);
    const place = this.placeOf(target);
    // With nothing open, a press on the blank page only moves the focus, and `clickOutside` does that too.
    const line = place === "outside" ? this.add("clickOutside", []) : this.add("click", [place]);
    this.pressed = { event, line };
  }

  private endPress(event: PointerEvent): void {
    const { pressed } = this;
    this.pressed = undefined;
    if (!pressed || !isDrag(pressed.event, event)) return;
    const [from = "outside"] = pressed.line.args;
    Object.assign(pressed.line, { call: "drag", args: [from, this.placeOf(targetOf(event))] });
    this.onChange();
  }

  /** The kit aims at an element's middle, where a container has its controls, so a blank spot needs a stand-in. */
  private placeOf(target: Element): Query | "outside" {
    if (controlOf(target) ?? target.closest("label")) return queryFor(target);
    const open = this.ttl.popups().filter(({ ttl }) => ttl > 0);
    const holder =
      open.findLast(({ surface }) => surface?.contains(target))?.surface ?? target.closest("[data-ttl-exempt]");
    if (ownText(target) || target.childElementCount === 0) return queryFor(target);
    if (!holder) return "outside";
    const isPlainText = (element: Element): boolean =>
      !!ownText(element) && !controlOf(element) && !element.closest("label") && element.checkVisibility();
    return queryFor([...holder.querySelectorAll("*")].find(isPlainText) ?? target);
  }

  private key(event: KeyboardEvent): void {
    const key = keyOf(event);
    const target = targetOf(event);
    const isPaste = /^((Control|Meta)\+v|Shift\+Insert)$/.test(key ?? "");
    // Text comes with `beforeinput`, and a select's choice with `change`.
    const comesLater = target.matches(":read-write")
      ? isCharacter(event) || isPaste
      : target.matches("select") && !/Tab|Escape/.test(event.key);
    if (!key || event.isComposing || comesLater) return;
    if (key === "Escape") {
      if (!event.repeat) this.add("pressEscape", []);
    } else if (isCharacter(event) && key === event.key) this.type(key);
    else this.add("press", [key]);
  }

  private type(text: string | null): void {
    if (!text) return;
    const last = this.lines.at(-1);
    if (last?.call !== "type") return void this.add("type", [text]);
    last.args = [`${last.args[0] as string}${text}`];
    this.onChange();
  }

  /** A native select's list is not in the page, so no click could repeat the choice. */
  private select(select: HTMLSelectElement): void {
    const query = queryFor(select);
    const last = this.lines.at(-1);
    if (last?.call === "click" && JSON.stringify(last.args) === JSON.stringify([query])) this.takeBack(last);
    this.add("userEvent.selectOptions", [query, [...select.selectedOptions].map(({ value }) => value)]);
  }
}
