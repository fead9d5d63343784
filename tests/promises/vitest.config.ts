// The two promises: what was written for the last release still works, and what any release stored still opens.
import { availableParallelism } from "node:os";
import path from "node:path";
import { storybookTest } from "@storybook/experimental-addon-test/vitest-plugin";
import { defineConfig, mergeConfig, type ViteUserConfig } from "vitest/config";
import { inBrowser, PAGES } from "../../scripts/browser-options";
import { LAST_RELEASE, FIRST_RELEASE, ROOT, unpackReleases } from "./release";

const today = (file: string): string => path.join(ROOT, file);
const released = (file: string): string => path.join(LAST_RELEASE, file);

function project(name: string, config: ViteUserConfig): ViteUserConfig {
  const shared: ViteUserConfig = {
    root: ROOT,
    // Apart from the other tests' caches, so that they can run at the same time.
    cacheDir: path.join(process.env.VITE_CACHE_DIR ?? today("node_modules/.vite"), "promises", name),
    resolve: {
      alias: [
        { find: /^ttl-workbench$/, replacement: today("src/index.ts") },
        { find: /^ttl-workbench\/testing$/, replacement: today("src/testing/index.ts") },
        { find: /^ttl-workbench\/styles\.css$/, replacement: today("src/styles/index.css") },
        { find: /^first-release(?=\/)/, replacement: FIRST_RELEASE },
      ],
    },
    esbuild: { jsx: "automatic" },
    // With a cold cache Vite would find a project's dependencies mid-run, and reload the page under a test.
    optimizeDeps: { include: ["react", "react-dom", "react-dom/client", "react/jsx-runtime", "react/jsx-dev-runtime"] },
    test: { name, testTimeout: 180_000, hookTimeout: 180_000 },
  };
  return mergeConfig(shared, config);
}

export default defineConfig(async (): Promise<ViteUserConfig> => {
  unpackReleases();
  const stories = project("stories", {
    plugins: [await storybookTest({ configDir: released(".storybook") })],
    optimizeDeps: {
      include: [
        "@storybook/react",
        "@storybook/test",
        "storybook/internal/preview-api",
        "axe-core",
        "dom-accessibility-api",
        "tabbable",
      ],
    },
    test: {
      setupFiles: ["before-storybook.ts", "vitest.setup.ts", "quick-motion.css"].map((file) =>
        released(`.storybook/${file}`),
      ),
      ...inBrowser("chromium", { isolate: false }),
      maxWorkers: PAGES,
      sequence: { groupOrder: 2 },
    },
  });
  const files = project("files", { test: { include: ["tests/promises/{api,audit,builder,ratchet}.promise.ts"] } });
  const storage = project("storage", {
    optimizeDeps: { include: ["zod", "@exodus/bytes/encoding-browser.js"] },
    test: { include: ["tests/promises/storage.promise.ts"], ...inBrowser("chromium"), sequence: { groupOrder: 1 } },
  });
  return { test: { projects: [files, storage, stories], maxWorkers: availableParallelism() } };
});
