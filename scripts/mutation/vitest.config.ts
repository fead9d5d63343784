import { defineConfig, type ViteUserConfig } from "vitest/config";
import { browserOptions } from "../browser-options";

const inBrowser = async (): Promise<ViteUserConfig["test"]> => ({
  setupFiles: ["tests/support/real-input.ts"],
  browser: { ...(await browserOptions("chromium"))(), fileParallelism: false },
});

export default defineConfig(async (): Promise<ViteUserConfig> => ({
  server: { host: "127.0.0.1" },
  // Each of Stryker's workers bundles the dependencies for itself.
  cacheDir: `.vite-${process.env.STRYKER_MUTATOR_WORKER}`,
  test: {
    include: [`src/${process.env.MUTATE}/*.test.ts`],
    ...(process.env.MUTATE === "dom" && (await inBrowser())),
  },
}));
