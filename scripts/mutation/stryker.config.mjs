import { availableParallelism } from "node:os";

const part = process.env.MUTATE;

export default {
  plugins: [import.meta.resolve("@stryker-mutator/vitest-runner")],
  testRunner: "vitest",
  vitest: { configFile: "scripts/mutation/vitest.config.ts", related: false },
  mutate: [`src/${part}/*.ts`, "!**/*.test.ts"],
  ignorePatterns: ["/bench", "/dist", "/docs", "/ratchet", "/reports", "/shots", "/stories", "/*-static"],
  disableTypeChecks: false,
  tsconfigFile: "none",
  concurrency: availableParallelism(),
  // A time-out counts as a kill, so a slow machine must not cause one.
  timeoutMS: 30_000,
  reporters: ["progress-append-only", "html", "json", "clear-text"],
  clearTextReporter: { reportTests: false, reportMutants: false },
  htmlReporter: { fileName: `reports/mutation/${part}.html` },
  jsonReporter: { fileName: `reports/mutation/${part}.json` },
  incrementalFile: `reports/mutation/${part}.incremental.json`,
  tempDirName: `reports/mutation/${part}-sandbox`,
};
