import { storybookTest } from "@storybook/experimental-addon-test/vitest-plugin";
import { mergeConfig, type Plugin, type TestProjectInlineConfiguration, type ViteUserConfig } from "vitest/config";
import { browserOptions, PAGES } from "./browser-options";

const SOURCES = "{src,scripts,tests}/**";

/** Vite would inline a source map into each bundled dependency, and send every page three times the bytes. */
const unmappedDependencies: Plugin = {
  name: "unmapped-dependencies",
  enforce: "post",
  config: () => ({ optimizeDeps: { esbuildOptions: { sourcemap: false } } }),
  transform: (code, id) => (/\/deps\/[^/]+\.js/.test(id) ? { code, map: { mappings: "" } } : undefined),
};

/**
 * Vitest's projects: unit tests in Node, then real-input tests and every story in a browser.
 * Each starts from `shared`, because with `extends` each would load the config again, and Storybook with it.
 */
export async function testProjects(shared: () => ViteUserConfig): Promise<TestProjectInlineConfiguration[]> {
  const isFirefox = process.env.TTL_BROWSER === "firefox" || process.env.npm_lifecycle_event === "test:firefox";
  const browser = await browserOptions(isFirefox ? "firefox" : "chromium");
  const project = (test: ViteUserConfig["test"], plugins: ViteUserConfig["plugins"] = []): ViteUserConfig =>
    mergeConfig(shared(), { plugins, test: { testTimeout: 180_000, hookTimeout: 180_000, ...test } });
  return [
    project({
      name: "unit",
      include: [`${SOURCES}/*.test.{ts,tsx}`],
      exclude: ["**/*.{browser,e2e}.test.*", "**/node_modules/**"],
    }),
    // These drive built pages with Playwright. `npm run test:e2e` builds the Storybook that most of them need.
    project({ name: "e2e", include: [`${SOURCES}/*.e2e.test.ts`], sequence: { groupOrder: 3 } }),
    project(
      {
        name: "browser",
        include: [`${SOURCES}/*.browser.test.{ts,tsx}`],
        setupFiles: ["tests/support/real-input.ts"],
        browser: browser(),
        maxWorkers: PAGES,
        sequence: { groupOrder: 1 },
      },
      [unmappedDependencies],
    ),
    project(
      {
        name: "stories",
        setupFiles: [
          ".storybook/before-storybook.ts",
          ".storybook/vitest.setup.ts",
          // Firefox and the test runner play the animations at full length.
          ...(isFirefox ? [] : [".storybook/quick-motion.css"]),
        ],
        // A page plays one file after another without reloading, as Storybook does.
        browser: { ...browser(), isolate: false },
        maxWorkers: PAGES,
        sequence: { groupOrder: 2 },
      },
      [await storybookTest({ configDir: ".storybook" }), unmappedDependencies],
    ),
  ];
}
