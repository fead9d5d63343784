import { StrictMode, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { inspectTtl, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";
import { expect, onTestFinished, vi } from "vitest";

/** Renders `ui` in Strict Mode until the test ends, by default under a root. */
export function render(ui: ReactNode, { bare = false } = {}) {
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  const rerender = (next: ReactNode) =>
    flushSync(() => root.render(<StrictMode>{bare ? next : <TtlRoot>{next}</TtlRoot>}</StrictMode>));
  onTestFinished(() => {
    root.unmount();
    container.remove();
    scrollTo(0, 0);
  });
  rerender(ui);
  return { container, rerender };
}

export const until = <Value,>(read: () => Value) => expect.poll(read, { timeout: 5000, interval: 10 });

/** The element that matches, and is not on its way out. */
export const get = (selector: string) =>
  vi.waitUntil(
    () =>
      [...document.querySelectorAll<HTMLElement>(selector)].findLast(
        (element) => !element.closest("[data-state=closed]"),
      ),
    {
      timeout: 5000,
      interval: 10,
    },
  );

/** Waits until exactly these popups are open, by their counters and on screen. */
export async function expectOpen(...names: string[]) {
  const read = () =>
    inspectTtl()
      .popups()
      .filter(({ ttl, surface }) => ttl > 0 || surface?.dataset.state === "open")
      .map(({ name, ttl, surface }) => (ttl === 1 && surface?.dataset.ttl !== "2" ? name : `${name} at ${ttl}`));
  await until(() => read().sort()).toEqual(names.toSorted());
}

export async function expectFocus(selector: string) {
  await until(() => document.activeElement).toBe(await get(selector));
}

export async function expectPageFree() {
  await until(() => document.querySelectorAll("[inert], [data-ttl-layer]").length).toBe(0);
  expect(getComputedStyle(document.body).overflowY).toBe("visible");
}

/** Silences and returns what is logged at this level until the test ends. */
export function spyOnConsole(level: "warn" | "error") {
  const spy = vi.spyOn(console, level).mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map((parts) => parts.map(String).join(" "));
}

/** Collects uncaught errors, which would otherwise fail the run. */
export function catchUncaught() {
  const messages: string[] = [];
  const listener = (event: ErrorEvent) => {
    event.preventDefault();
    messages.push(event.error.message);
  };
  addEventListener("error", listener);
  onTestFinished(() => removeEventListener("error", listener));
  spyOnConsole("error");
  return messages;
}

/** Stops the clock of timeouts until the test ends, and returns a function that moves it on. React and the kit go on. */
export function stopClock() {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const rendered = async () => {
    for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
  };
  return async (ms: number) => {
    await rendered();
    vi.advanceTimersByTime(ms);
    await rendered();
  };
}
