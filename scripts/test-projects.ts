import { storybookTest } from "@storybook/experimental-addon-test/vitest-plugin";
import type { TestProjectInlineConfiguration } from "vitest/config";
import type { BrowserConfigOptions } from "vitest/node";
import { inputCommands } from "../src/testing/commands";
import { ensureBrowser } from "./browser";

const SOURCES = "{src,scripts,tests}/**";

/** Vitest's projects: unit tests in Node, then real-input tests and every story in a browser. */
export async function testProjects(): Promise<TestProjectInlineConfiguration[]> {
  const name =
    process.env.TTL_BROWSER === "firefox" || process.env.npm_lifecycle_event === "test:firefox"
      ? "firefox"
      : "chromium";
  const executablePath = await ensureBrowser(name);
  const launch =
    name === "firefox"
      ? { executablePath, channel: "moz-firefox" }
      : // Scrollbars take room on most desktops, so the tests have them too.
        { executablePath, ignoreDefaultArgs: ["--hide-scrollbars"], args: ["--disable-gpu"] };
  const browser = (): BrowserConfigOptions => ({
    enabled: true,
    provider: "playwright",
    headless: true,
    api: { host: "127.0.0.1" },
    viewport: { width: 1200, height: 900 },
    screenshotFailures: true,
    screenshotDirectory: "reports/screenshots",
    commands: inputCommands,
    // Pages that run side by side take the focus from each other.
    fileParallelism: false,
    instances: [{ browser: name, launch, context: { viewport: { width: 1280, height: 1000 } } } as { browser: string }],
  });
  const patient = { testTimeout: 180_000, hookTimeout: 180_000 };
  return [
    {
      extends: true,
      test: {
        ...patient,
        name: "unit",
        include: [`${SOURCES}/*.test.{ts,tsx}`],
        exclude: ["**/*.{browser,e2e}.test.*", "**/node_modules/**"],
      },
    },
    // These drive built pages with Playwright. `npm run test:e2e` builds the Storybook that most of them need.
    {
      extends: true,
      test: { ...patient, name: "e2e", include: [`${SOURCES}/*.e2e.test.ts`], sequence: { groupOrder: 3 } },
    },
    {
      extends: true,
      test: {
        ...patient,
        name: "browser",
        include: [`${SOURCES}/*.browser.test.{ts,tsx}`],
        setupFiles: [".storybook/real-input.ts"],
        browser: browser(),
        sequence: { groupOrder: 1 },
      },
    },
    {
      extends: true,
      plugins: [await storybookTest({ configDir: ".storybook" })],
      test: {
        ...patient,
        name: "stories",
        setupFiles: [".storybook/real-input.ts", ".storybook/vitest.setup.ts"],
        browser: browser(),
        sequence: { groupOrder: 2 },
      },
    },
  ];
}
