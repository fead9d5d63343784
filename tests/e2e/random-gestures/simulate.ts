import { isContextRegion } from "./steps";
import type { Place, Step } from "./tree";

// The events that a browser sends for each gesture, made in the page, which is many times quicker than real input.

const elementAt = (place: Place) =>
  place === "outside" ? outside() : document.querySelector(`[data-place="${place}"]:not([inert] *)`)!;
const outside = () => document.querySelector(".ttl-backdrop:not([inert])") ?? document.body;

async function send(target: Element, type: string, init: object) {
  const Kind = type.startsWith("key") ? KeyboardEvent : PointerEvent;
  const isAllowed = target.dispatchEvent(
    new Kind(type, { bubbles: true, cancelable: true, pointerType: "mouse", ...init }),
  );
  // React commits what a handler changed in a microtask.
  await Promise.resolve();
  return isAllowed;
}

async function press(from: Element, to: Element, detail: number, button = 0) {
  await send(from, "pointerdown", { button });
  if (await send(from, "mousedown", { button, detail })) {
    const focusable = from.closest<HTMLElement>("button,input,[tabindex]");
    if (focusable) focusable.focus({ preventScroll: true });
    else (document.activeElement as HTMLElement).blur();
  }
  if (button === 2) await send(from, "contextmenu", { button });
  await send(to, "pointerup", { button });
  await send(to, "mouseup", { button, detail });
  let common = from;
  while (!common.contains(to) && common.parentElement) common = common.parentElement;
  if (button === 0) await send(common, "click", { detail });
  else await new Promise((resolve) => setTimeout(resolve));
}

export async function simulate([type, first, second]: Step, nextTask: () => Promise<unknown>) {
  if (type === "escape") {
    await send(document.activeElement!, "keydown", { key: "Escape" });
    return;
  }
  const target = elementAt(first as Place);
  await press(target, second ? elementAt(second as Place) : target, 1, isContextRegion(first as Place) ? 2 : 0);
  if (type !== "double") return;
  await nextTask();
  const isStillThere = target.isConnected && !target.closest("[inert]") && first !== "outside";
  const next = isStillThere ? target : outside();
  await press(next, next, 2);
}
