import type { InspectedPopup, TtlTransition } from "ttl-workbench";
import type { Input } from "../messages";
import { controlOf, isDrag, keyOf, listen, targetOf } from "./events";

/** Watches raw input, to put a name to each gesture: the trace says only "press" or "escape". */
export class Inputs {
  private press: Input = { type: "click", detail: "" };
  /** The key or call that is being handled now. */
  private live: Input | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    signal: AbortSignal,
    popups: () => InspectedPopup[],
    private readonly onInput: () => void,
  ) {
    let down: PointerEvent | undefined;
    let key: Input | undefined;
    const label = (event: Event): string => labelOf(targetOf(event), popups);
    listen("pointerdown", signal, (event) => {
      down = event;
      this.press = { type: event.button === 2 ? "right-click" : "click", detail: label(event) };
      this.note(this.press);
    });
    listen("pointerup", signal, (event) => {
      if (down?.button === 0 && isDrag(down, event)) {
        Object.assign(this.press, { type: "drag", detail: `${this.press.detail} → ${label(event)}` });
      }
      down = undefined;
    });
    listen("keydown", signal, (event) => {
      const name = keyOf(event);
      if (name) this.note((key = { type: "key", detail: name }));
    });
    // Space presses a button when it comes up.
    listen("keyup", signal, (event) => event.key === " " && key && this.note(key));
    // Typing changes a field in a later task than its keydown.
    listen("input", signal, (event) => {
      const { data } = event as InputEvent;
      if (data && !this.live) this.note({ type: "key", detail: data });
    });
    // A press in a frame sends this window nothing else.
    listen("blur", signal, ({ target }) => {
      if (target === window) this.press = { type: "click", detail: "a frame" };
    });
  }

  note(input: Input): void {
    this.onInput();
    this.live = input;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => (this.live = undefined));
  }

  inputFor({ gesture, reason, name }: TtlTransition): Input {
    if (gesture) return gesture.type === "escape" ? { type: "key", detail: "Escape" } : this.press;
    if (reason === "hover") return { type: "hover", detail: name };
    if (reason === "hover-out") return { type: "leave", detail: name };
    return this.live ?? { type: "code", detail: "" };
  }
}

/** A few words for where a press was. It runs on every press, so it does without the accessibility tree. */
function labelOf(target: Element, popups: () => InspectedPopup[]): string {
  const control = controlOf(target) ?? target.closest("label");
  const label = control && nameOf(control).replace(/\s+/g, " ").trim();
  if (label) return label.replace(/^(.{60}).+/u, "$1…");
  const open = popups().filter(({ ttl }) => ttl > 0);
  const holder = open.findLast(({ surface }) => surface?.contains(target));
  if (holder) return `in ${holder.name}`;
  if (open.some(({ kind, surface }) => kind === "modal" && surface?.parentElement === target)) return "the backdrop";
  return control ? `a ${control.getAttribute("role") ?? control.localName}` : "the page";
}

function nameOf(control: Element): string {
  const ids = control.getAttribute("aria-labelledby")?.split(/\s+/) ?? [];
  const labels = [...ids.map((id) => document.getElementById(id)), ...((control as HTMLInputElement).labels ?? [])];
  return (
    control.getAttribute("aria-label") ||
    labels.find((label) => label?.textContent)?.textContent ||
    control.textContent ||
    control.getAttribute("placeholder") ||
    control.getAttribute("title") ||
    ""
  );
}
