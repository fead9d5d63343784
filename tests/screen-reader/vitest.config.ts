import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { root: import.meta.dirname, include: ["*.orca.ts"], testTimeout: 180_000, hookTimeout: 120_000 },
});
