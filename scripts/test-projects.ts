import { storybookTest } from "@storybook/experimental-addon-test/vitest-plugin";
import { mergeConfig, type Plugin, type TestProjectInlineConfiguration, type ViteUserConfig } from "vitest/config";
import { chooseEngine, inBrowser, PAGES } from "./browser-options";

const SOURCES = "{src,scripts,tests}/**";

/** WebKit plays the library's own stories, and the tests that need nothing from Chromium's debugging protocol. */
const IN_WEBKIT = {
  browser: { include: ["tests/engines/*.browser.test.tsx"] },
  stories: { exclude: ["stories/!(popups|edge-cases|protocol|admin)/**"] },
};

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
export async function testProjects(
  shared: () => ViteUserConfig,
  mode: string,
): Promise<TestProjectInlineConfiguration[]> {
  const engine = chooseEngine(mode, process.env.TTL_BROWSER);
  // Some of the browser tests use Chromium's autofill.
  const fullBrowser = engine === "chromium" ? "full chromium" : engine;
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
        setupFiles: ["tests/support/no-devtools.ts", "tests/support/real-input.ts"],
        // The stories have scrollbars that take room, which the dismissal contract needs.
        ...inBrowser(fullBrowser, { inWebKit: { overlayScrollbars: true } }),
        maxWorkers: PAGES,
        sequence: { groupOrder: 1 },
        ...(engine === "webkit" && IN_WEBKIT.browser),
      },
      [unmappedDependencies],
    ),
    project(
      {
        name: "stories",
        setupFiles: [
          "tests/support/no-devtools.ts",
          ".storybook/before-storybook.ts",
          ".storybook/vitest.setup.ts",
          // Firefox plays the animations at full length.
          ...(engine === "firefox" ? [] : [".storybook/quick-motion.css"]),
        ],
        // A page plays one file after another without reloading, as Storybook does.
        ...inBrowser(engine, { isolate: false }),
        maxWorkers: PAGES,
        sequence: { groupOrder: 2 },
        ...(engine === "webkit" && IN_WEBKIT.stories),
      },
      [await storybookTest({ configDir: ".storybook" }), unmappedDependencies],
    ),
  ];
}
