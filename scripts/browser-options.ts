import { availableParallelism } from "node:os";
import path from "node:path";
import type { BrowserConfigOptions } from "vitest/node";
import { inputCommands } from "../src/testing/commands";
import type { BrowserName } from "../src/audit/browser/launch";
import type { PlaywrightOptions } from "./browser-setup";
import type { WebKitOptions } from "./webkit/provider";

export type Engine = "chromium" | "firefox" | "webkit";

const ENGINES: readonly Engine[] = ["chromium", "firefox", "webkit"];

/** A page mostly waits, for input and for animations, so it takes several to keep a core busy. */
export const PAGES: number = Math.min(2 * availableParallelism() + 1, 8);

/** The browser that Vitest's `--mode` names, else the one in `TTL_BROWSER`, else Chromium. */
export function chooseEngine(mode: string, setting: string | undefined): Engine {
  const named = (name: string): Engine | undefined => ENGINES.find((engine) => engine === name);
  const engine = named(mode) ?? named(setting || "chromium");
  if (!engine) throw new Error(`TTL_BROWSER is "${setting}", but must be one of ${ENGINES.join(", ")}.`);
  return engine;
}

/** The part of a Vitest project that runs it in a browser, with real input. */
export function inBrowser(
  name: BrowserName | "webkit",
  { inWebKit, ...overrides }: BrowserConfigOptions & { inWebKit?: WebKitOptions } = {},
): { browser: BrowserConfigOptions; globalSetup: string[] } {
  return {
    browser: {
      enabled: true,
      headless: true,
      api: { host: "127.0.0.1" },
      viewport: { width: 1200, height: 900 },
      commands: inputCommands,
      ...(name === "webkit" ? webKitOptions(inWebKit) : playwrightOptions(name)),
      ...overrides,
    },
    globalSetup: name === "webkit" ? [] : [path.join(import.meta.dirname, "browser-setup.ts")],
  };
}

function webKitOptions(options?: WebKitOptions): BrowserConfigOptions {
  return {
    provider: path.join(import.meta.dirname, "webkit/provider.ts"),
    // Vitest takes them only through its own providers.
    screenshotFailures: false,
    instances: [{ browser: "webkit", ...options }],
  };
}

function playwrightOptions(name: BrowserName): BrowserConfigOptions {
  const engine = name === "firefox" ? "firefox" : "chromium";
  const options: PlaywrightOptions = {
    program: name,
    launch:
      engine === "firefox"
        ? { channel: "moz-firefox" }
        : // Scrollbars take room on most desktops, so the tests have them too.
          { ignoreDefaultArgs: ["--hide-scrollbars"], args: ["--disable-gpu"] },
    // The margin is where the mouse rests between tests.
    context: { viewport: { width: 1204, height: 904 } },
  };
  return {
    provider: "playwright",
    screenshotFailures: true,
    screenshotDirectory: "reports/screenshots",
    // In Firefox, pages that run side by side take the focus from each other.
    fileParallelism: engine === "chromium",
    instances: [{ browser: engine, ...options }],
  };
}
