import type { StoryContext } from "@storybook/react";
import { inspectTtl } from "ttl-workbench";

// Checks that every story gets: no unexpected console error, and no accessibility violation while a popup is open.

const BEFORE_GESTURE: unique symbol = Symbol.for("ttl-workbench.beforeGesture");
const hooks = globalThis as { [BEFORE_GESTURE]?: (() => Promise<void>) | undefined };

interface GuardParameters {
  expectedConsoleErrors?: RegExp[];
  a11y?: { test?: string; config?: { rules?: { id: string; enabled?: boolean }[] } };
}

let finishStory: (() => Promise<void>) | undefined;

export function startGuards({ parameters, globals, viewMode }: StoryContext): () => void {
  if (viewMode === "docs") return () => {};
  const { expectedConsoleErrors = [], a11y } = parameters as GuardParameters;
  const errors: string[] = [];
  const isScanning = a11y?.test === "error" && !(globals.a11y as { manual?: boolean } | undefined)?.manual;
  const scanned = new Set<string>();

  const logError = console.error;
  console.error = (...parts: unknown[]) => {
    const message = parts.map(String).join(" ");
    if (expectedConsoleErrors.some((pattern) => pattern.test(message))) return;
    errors.push(message);
    logError(...parts);
  };

  // A played story ends with its popups closed, so each set of open popups is scanned before the next gesture.
  const scanOpenPopups = async (): Promise<void> => {
    const open = inspectTtl()
      .popups()
      .filter(({ ttl }) => ttl > 0)
      .map(({ id }) => id)
      .join();
    if (open === "" || scanned.has(open) || !isScanning) return;
    scanned.add(open);
    await scan(a11y.config?.rules ?? []);
  };
  const nextHook = hooks[BEFORE_GESTURE];
  const hook = (hooks[BEFORE_GESTURE] = async () => {
    await scanOpenPopups();
    await nextHook?.();
  });

  finishStory = async () => {
    await animationsDone();
    await scanOpenPopups();
    if (errors.length > 0) throw new Error(`The story logged errors:\n\n${errors.join("\n\n")}`);
  };
  return () => {
    finishStory = undefined;
    console.error = logError;
    if (hooks[BEFORE_GESTURE] === hook) hooks[BEFORE_GESTURE] = nextHook;
  };
}

export async function finishGuards(): Promise<void> {
  await finishStory?.();
}

/** Half-faded text would fail the contrast rule. */
async function animationsDone(): Promise<void> {
  const finite = document
    .getAnimations()
    .filter((each) => each.playState === "running" && each.effect?.getComputedTiming().endTime !== Infinity);
  await Promise.allSettled(finite.map(({ finished }) => finished));
}

async function scan(overrides: { id: string; enabled?: boolean }[]): Promise<void> {
  const { default: axe } = await import("axe-core");
  await animationsDone();
  // A story is a fragment of a page, so it needs no landmarks.
  const rules = Object.fromEntries(
    [{ id: "region", enabled: false }, ...overrides].map(({ id, enabled = true }) => [id, { enabled }]),
  );
  const { violations } = await axe.run(document.body, { rules, resultTypes: ["violations"] });
  const lines = violations.flatMap(({ id, help, nodes }) => nodes.map(({ html }) => `${id}: ${help}\n  ${html}`));
  if (lines.length > 0) throw new Error(`Accessibility violations with a popup open:\n${lines.join("\n")}`);
}
