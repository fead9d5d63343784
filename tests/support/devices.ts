import { cdp } from "@vitest/browser/context";
import { onTestFinished } from "vitest";
import { isAnimating, poll, settle } from "../../src/testing/waiting";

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

export async function touch(type: "touchStart" | "touchMove" | "touchEnd", point?: Point) {
  const frame = frameElement as HTMLElement;
  const { left, top, width } = frame.getBoundingClientRect();
  const scale = width / frame.offsetWidth;
  await send("Input.dispatchTouchEvent", {
    type,
    touchPoints: point ? [{ x: left + point.x * scale, y: top + point.y * scale }] : [],
  });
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
