import { availableParallelism } from "node:os";
import type { BrowserConfigOptions } from "vitest/node";
import { inputCommands } from "../src/testing/commands";
import { ensureBrowser, type BrowserName } from "./browser";

/** A page mostly waits, for input and for animations, so it takes several to keep a core busy. */
export const PAGES: number = Math.min(2 * availableParallelism() + 1, 8);

/** Returns a maker of `test.browser` options with real input. Vitest writes to them, so each project needs its own. */
export async function browserOptions(name: BrowserName): Promise<() => BrowserConfigOptions> {
  const executablePath = await ensureBrowser(name);
  const launch =
    name === "firefox"
      ? { executablePath, channel: "moz-firefox" }
      : // Scrollbars take room on most desktops, so the tests have them too.
        { executablePath, ignoreDefaultArgs: ["--hide-scrollbars"], args: ["--disable-gpu"] };
  return () => ({
    enabled: true,
    provider: "playwright",
    headless: true,
    api: { host: "127.0.0.1" },
    viewport: { width: 1200, height: 900 },
    screenshotFailures: true,
    screenshotDirectory: "reports/screenshots",
    commands: inputCommands,
    // In Firefox, pages that run side by side take the focus from each other.
    fileParallelism: name === "chromium",
    // The margin is where the mouse rests between tests.
    instances: [{ browser: name, launch, context: { viewport: { width: 1204, height: 904 } } } as { browser: string }],
  });
}
