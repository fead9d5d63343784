import { controlOf } from "./controls";
import { DOTS, isSecret } from "./secrets";
import { isElement } from "./tree";

export { isOnScrollbar } from "../dom/scrollbars";

// Taken now, before a tool wraps it to follow the page's own listeners.
const addListener = Reflect.get(EventTarget.prototype, "addEventListener");

/** Listens in the capture phase, where the page cannot hide an event, until `signal` aborts. */
export function listen<Type extends keyof WindowEventMap>(
  type: Type,
  signal: AbortSignal,
  listener: (event: WindowEventMap[Type]) => void,
  view: Window = window,
): void {
  addListener.call(view, type, listener as EventListener, { capture: true, passive: true, signal });
}

const targets = new WeakMap<Event, Element>();

/** The element that an event is for, inside open shadow roots too. The event forgets that when it ends. */
export function targetOf(event: Event): Element {
  const target = targets.get(event) ?? event.composedPath().find(isElement) ?? document.documentElement;
  targets.set(event, target);
  return target;
}

const MODIFIERS = ["Control", "Alt", "Meta", "Shift"];

/** The key as Playwright names it, such as "Shift+Tab". A modifier on its own is no key. */
export function keyOf(event: KeyboardEvent): string | undefined {
  // Autofill sends key events that have no key.
  if (!event.key || [...MODIFIERS, "AltGraph", "CapsLock", "Dead", "Process"].includes(event.key)) return undefined;
  if (isCharacter(event) && isSecret(targetOf(event))) return DOTS;
  if (isCharacter(event) && event.key !== " ") return event.key;
  const held = [event.ctrlKey, event.altKey, event.metaKey, event.shiftKey];
  return [...MODIFIERS.filter((_, at) => held[at]), event.key === " " ? "Space" : event.key].join("+");
}

export function isCharacter(event: KeyboardEvent): boolean {
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
  return /^.$/u.test(event.key) && !isShortcut;
}

/** Whether a press ended away from where it began, and on something else. */
export function isDrag(down: PointerEvent, up: PointerEvent): boolean {
  const [from, to] = [targetOf(down), targetOf(up)];
  const moved = !down.isTrusted || Math.hypot(up.clientX - down.clientX, up.clientY - down.clientY) > 5;
  return moved && (controlOf(from) ?? from) !== (controlOf(to) ?? to);
}
