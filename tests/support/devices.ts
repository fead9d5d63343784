import { cdp } from "@vitest/browser/context";
import { onTestFinished } from "vitest";
import { isAnimating } from "../../src/observe/on-screen";
import { poll, settle } from "../../src/checks/input/waiting";

// Input that only Chromium's debugging protocol can give: touch, IME, media features.

export interface Point {
  x: number;
  y: number;
}

export const send = (method: string, params: object = {}): Promise<Record<string, unknown>> =>
  (cdp() as { send(method: string, params: object): Promise<Record<string, unknown>> }).send(method, params);

export async function centreOf(element: Element): Promise<Point> {
  await poll(() => !isAnimating(element));
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}

export const blankPoint = (): Point => ({ x: 12, y: innerHeight - 30 });

function onScreen({ x, y }: Point): Point {
  const frame = frameElement as HTMLElement;
  const { left, top, width } = frame.getBoundingClientRect();
  const scale = width / frame.offsetWidth;
  return { x: left + x * scale, y: top + y * scale };
}

export async function touch(type: "touchStart" | "touchMove" | "touchEnd", point?: Point) {
  await send("Input.dispatchTouchEvent", { type, touchPoints: point ? [onScreen(point)] : [] });
}

export async function tap(target: Element | Point) {
  const point = target instanceof Element ? await centreOf(target) : target;
  // The first command opens the session, and a second could overtake it.
  await send("Browser.getVersion");
  // Sent together, or a busy machine would make a long press of it.
  await Promise.all([touch("touchStart", point), touch("touchEnd")]);
  await settle();
}

export async function emulateMedia(name: string, value: string) {
  await send("Emulation.setEmulatedMedia", { features: [{ name, value }] });
  onTestFinished(async () => {
    await send("Emulation.setEmulatedMedia", { features: [] });
  });
}

/** Puts a finger on the middle of `element`, moves it by this much, and lifts it. */
export async function swipe(element: Element, { x = 0, y = 0 }: Partial<Point>) {
  const from = await centreOf(element);
  await touch("touchStart", from);
  for (const share of [0.4, 0.7, 1]) await touch("touchMove", { x: from.x + x * share, y: from.y + y * share });
  await touch("touchEnd");
  await settle();
}

/** Moves the mouse to a point. */
export async function moveMouse(point: Point) {
  await send("Input.dispatchMouseEvent", { type: "mouseMoved", ...onScreen(point) });
}
