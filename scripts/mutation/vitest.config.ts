import { defineConfig, type ViteUserConfig } from "vitest/config";
import { inBrowser } from "../browser-options";

const IN_CHROMIUM: ViteUserConfig["test"] = {
  setupFiles: ["tests/support/real-input.ts"],
  ...inBrowser("chromium", { fileParallelism: false }),
};

export default defineConfig((): ViteUserConfig => ({
  server: { host: "127.0.0.1" },
  // Each of Stryker's workers bundles the dependencies for itself.
  cacheDir: `.vite-${process.env.STRYKER_MUTATOR_WORKER}`,
  test: {
    include: [`src/${process.env.MUTATE}/*.test.ts`],
    ...(process.env.MUTATE === "dom" && IN_CHROMIUM),
  },
}));
