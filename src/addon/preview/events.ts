/** Listens in the capture phase, where the page cannot hide an event, until `signal` aborts. */
export function listen<Type extends keyof WindowEventMap>(
  type: Type,
  signal: AbortSignal,
  listener: (event: WindowEventMap[Type]) => void,
): void {
  window.addEventListener(type, listener, { capture: true, passive: true, signal });
}

export function targetOf({ target }: Event): Element {
  return target instanceof Element ? target : document.documentElement;
}

const ROLES = "button checkbox combobox link menuitem menuitemcheckbox menuitemradio option radio slider switch tab";
const CONTROL = [
  "a[href], button, input, select, summary, textarea",
  ...ROLES.split(" ").map((role) => `[role=${role}]`),
].join();

/** The button, field or item that `element` is part of. */
export function controlOf(element: Element): Element | null {
  return element.closest(CONTROL);
}

const MODIFIERS = ["Control", "Alt", "Meta", "Shift"];

/** The key as Playwright names it, such as "Shift+Tab". A modifier on its own is no key. */
export function keyOf(event: KeyboardEvent): string | undefined {
  // Autofill sends key events that have no key.
  if (!event.key || [...MODIFIERS, "AltGraph", "CapsLock", "Dead", "Process"].includes(event.key)) return undefined;
  if (isCharacter(event) && event.key !== " ") return event.key;
  const held = [event.ctrlKey, event.altKey, event.metaKey, event.shiftKey];
  return [...MODIFIERS.filter((_, at) => held[at]), event.key === " " ? "Space" : event.key].join("+");
}

export function isCharacter(event: KeyboardEvent): boolean {
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
  return /^.$/u.test(event.key) && !isShortcut;
}

export function isOnScrollbar(event: PointerEvent): boolean {
  const target = targetOf(event);
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = target;
  const [x, y] = target === document.documentElement ? [event.clientX, event.clientY] : [event.offsetX, event.offsetY];
  const scrolls = target === document.documentElement || /auto|scroll/.test(getComputedStyle(target).overflow);
  const beside = scrollHeight > clientHeight && (x < 0 || x >= clientWidth);
  return scrolls && (beside || (scrollWidth > clientWidth && y >= clientHeight));
}

/** Whether a press ended away from where it began, and on something else. */
export function isDrag(down: PointerEvent, up: PointerEvent): boolean {
  const [from, to] = [targetOf(down), targetOf(up)];
  const moved = !down.isTrusted || Math.hypot(up.clientX - down.clientX, up.clientY - down.clientY) > 5;
  return moved && (controlOf(from) ?? from) !== (controlOf(to) ?? to);
}
