import type { StoryContext } from "@storybook/react";
import { inspectTtl } from "ttl-workbench";
import { unexpectedlyNotRun } from "./not-run";
import { animationsDone, scan, type RuleOverride } from "./scan";
import { themeStore } from "./theme/store";
import { countChanges } from "./theme/tokens";

// Checks that every story gets: no unexpected console error, no step of the contract left out without a reason, and no
// accessibility violation while a popup is open.

const BEFORE_GESTURE: unique symbol = Symbol.for("ttl-workbench.beforeGesture");
const hooks = globalThis as { [BEFORE_GESTURE]?: (() => Promise<void>) | undefined };

interface GuardParameters {
  expectedConsoleErrors?: RegExp[];
  a11y?: { test?: string; config?: { rules?: RuleOverride[] } };
}

let finishStory: (() => Promise<void>) | undefined;

const isUnderTestRunner = (): boolean => navigator.userAgent.includes("StorybookTestRunner");

/** Scans the page as it is now, unless the story or the toolbar has switched that off. */
export async function scanStory({ parameters, globals }: Pick<StoryContext, "parameters" | "globals">): Promise<void> {
  const { a11y } = parameters as GuardParameters;
  // The test runner sets this too, but only to have this scan in place of the addon's.
  const isManual = (globals.a11y as { manual?: boolean } | undefined)?.manual && !isUnderTestRunner();
  // A theme in the making must not stop the story. Its editor warns of contrast.
  const forTheme = countChanges(themeStore().get().theme) > 0 ? [{ id: "color-contrast", enabled: false }] : [];
  if (a11y?.test === "error" && !isManual) await scan([...(a11y.config?.rules ?? []), ...forTheme]);
}

export function startGuards(context: StoryContext): () => void {
  if (context.viewMode === "docs") return () => {};
  const { expectedConsoleErrors = [] } = context.parameters as GuardParameters;
  const errors: string[] = [];
  const scanned = new Set<string>();

  const logError = console.error;
  console.error = (...parts: unknown[]) => {
    const message = parts.map(String).join(" ");
    if (expectedConsoleErrors.some((pattern) => pattern.test(message))) return;
    errors.push(message);
    logError(...parts);
  };

  const notRun: string[] = [];
  const logWarning = console.warn;
  console.warn = (...parts: unknown[]) => {
    notRun.push(...unexpectedlyNotRun(String(parts[0])));
    logWarning(...parts);
  };

  // A played story ends with its popups closed, so each set of open popups is scanned before the next gesture.
  const scanOpenPopups = async (): Promise<void> => {
    const open = inspectTtl()
      .popups()
      .filter(({ ttl }) => ttl > 0)
      .map(({ id }) => id)
      .join();
    if (open === "" || scanned.has(open)) return;
    scanned.add(open);
    await scanStory(context);
  };
  const nextHook = hooks[BEFORE_GESTURE];
  const hook = (hooks[BEFORE_GESTURE] = async () => {
    await scanOpenPopups();
    await nextHook?.();
  });

  finishStory = async () => {
    await animationsDone();
    // Elsewhere the page is scanned next: by the accessibility addon or, under Vitest, by the set-up file.
    if (isUnderTestRunner()) await scanStory(context);
    if (errors.length > 0) throw new Error(`The story logged errors:\n\n${errors.join("\n\n")}`);
    if (notRun.length > 0)
      throw new Error(`Steps were not run. If that is right, \`skip\` them:\n${notRun.join("\n")}`);
  };
  return () => {
    finishStory = undefined;
    console.error = logError;
    console.warn = logWarning;
    if (hooks[BEFORE_GESTURE] === hook) hooks[BEFORE_GESTURE] = nextHook;
  };
}

export async function finishGuards(): Promise<void> {
  await finishStory?.();
}
