import { isFocusable } from "tabbable";
import type { Hands, Spot } from "../../../checks/input/driver";
import { settle } from "../../../checks/input/waiting";
import { tabStopsIn } from "../../../checks/tab-stops";
import { closest, elementAt, focused, lineOf } from "../../../observe/tree";

// The kit's simulated input needs Storybook's test package, which a team that only added the addon may not have.

const KEY_CODES: Record<string, number> = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Escape: 27,
  Space: 32,
  ArrowRight: 39,
  ArrowDown: 40,
};
const CROSSING = { bubbles: true, cancelable: true, composed: true, view: globalThis.window };

/** Simulated events, with what the browser would do by default for each. */
export function plainHands(): Hands {
  let over: Element | null = null;

  /** Sends a pointer event and its mouse event. Returns whether the page let the mouse event's default stand. */
  function send(type: string, target: Element, { x, y }: Spot, more: MouseEventInit = {}): boolean {
    const isOwn = type === "enter" || type === "leave";
    const init = { ...CROSSING, bubbles: !isOwn, composed: !isOwn, clientX: x, clientY: y, ...more };
    const pointer = { ...init, pointerId: 1, pointerType: "mouse", isPrimary: true, pressure: more.buttons ? 0.5 : 0 };
    const isAllowed = target.dispatchEvent(new PointerEvent(`pointer${type}`, pointer));
    return (type === "down" && !isAllowed) || target.dispatchEvent(new MouseEvent(`mouse${type}`, init));
  }

  function moveTo(spot: Spot, buttons = 0): void {
    const [from, to] = [over, spot.target];
    if (from !== to) {
      const [left, entered] = [lineOf(from), lineOf(to)];
      if (from) send("out", from, spot, { relatedTarget: to });
      for (const each of left) if (!entered.includes(each)) send("leave", each, spot, { relatedTarget: to });
      send("over", to, spot, { relatedTarget: from?.isConnected ? from : null });
      for (const each of entered.toReversed())
        if (!left.includes(each)) send("enter", each, spot, { relatedTarget: from });
    }
    over = to;
    send("move", to, spot, { buttons });
  }

  async function press(from: Spot, to: Spot, button: 0 | 2): Promise<void> {
    moveTo(from);
    if (send("down", from.target, from, { button, buttons: button || 1, detail: 1 })) {
      const next = lineOf(from.target).find((each) => isFocusable(each)) as HTMLElement | undefined;
      if (next) next.focus({ preventScroll: true });
      else (focused() as HTMLElement | null)?.blur();
    }
    const init = { ...CROSSING, clientX: to.x, clientY: to.y, button, detail: 1, pointerType: "mouse" };
    if (button === 2) from.target.dispatchEvent(new PointerEvent("contextmenu", init));
    await settle();
    // What the press put on screen may now be under the pointer.
    const end = { ...to, target: elementAt(to.x, to.y) ?? to.target };
    if (to !== from) moveTo(end, 1);
    send("up", end.target, end, { button, detail: 1 });
    const common = lineOf(end.target).find((each) => lineOf(from.target).includes(each));
    if (button === 0 && !closest(from.target, ":disabled")) common?.dispatchEvent(new PointerEvent("click", init));
    await settle();
  }

  return {
    async move(to) {
      // Some libraries wait for a second move, to see which way the pointer is heading.
      for (const x of [to.x - 1, to.x]) {
        moveTo({ ...to, x });
        await settle();
      }
    },
    click: (at, button) => press(at, at, button === "left" ? 0 : 2),
    drag: (from, to) => press(from, to, 0),
    press: pressKey,
    async type(text) {
      for (const character of text) await pressKey(character);
    },
  };
}

async function pressKey(chord: string): Promise<void> {
  const name = chord.split("+").at(-1) ?? chord;
  const held = { shiftKey: chord.includes("Shift+"), altKey: chord.includes("Alt+") };
  const keyCode = KEY_CODES[name] ?? 0;
  const init = { ...CROSSING, ...held, key: name === "Space" ? " " : name, code: name, keyCode, which: keyCode };
  const target = focused() ?? document.body;
  if (target.dispatchEvent(new KeyboardEvent("keydown", init))) actOnKey(chord, init.key, target);
  await settle();
  (focused() ?? document.body).dispatchEvent(new KeyboardEvent("keyup", init));
  await settle();
}

function actOnKey(chord: string, key: string, target: Element): void {
  const isButton = target.matches(
    "button, summary, input:is([type=button], [type=submit], [type=checkbox], [type=radio])",
  );
  const isPressed = key === "Enter" ? isButton || target.matches("a[href]") : key === " " && isButton;
  if (key === "Tab") tabFrom(target, chord === "Tab");
  else if (isPressed) (target as HTMLElement).click();
  else if (chord === "Shift+F10") target.dispatchEvent(new MouseEvent("contextmenu", CROSSING));
  else if (key === "Backspace") document.execCommand("delete");
  else if (key.length === 1) document.execCommand("insertText", false, key);
}

function tabFrom(start: Element, isForward: boolean): void {
  const all = tabStopsIn(document.documentElement);
  const stops = isForward ? all : all.toReversed();
  const beyond = isForward ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
  const at = stops.findIndex((stop) => stop === start);
  const next = at >= 0 ? stops[at + 1] : stops.find((stop) => start.compareDocumentPosition(stop) & beyond);
  (next ?? stops[0])?.focus();
}
