import { defineConfig } from "vitest/config";

const common = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    globalSetup: "test/setup.ts",
    projects: [
      { test: { ...common, name: "ratchet", include: ["{src,test}/**/*.test.ts"], exclude: ["**/*.shared.test.ts"] } },
      { test: { ...common, name: "shared", include: ["test/*.shared.test.ts"] } },
    ],
  },
});
