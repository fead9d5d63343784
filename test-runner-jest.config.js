import { getJestConfig } from "@storybook/test-runner";

const defaults = getJestConfig();

export default {
  ...defaults,
  modulePathIgnorePatterns: ["<rootDir>/(bench|dist|examples|ratchet)/"],
  testEnvironmentOptions: {
    "jest-playwright": {
      ...defaults.testEnvironmentOptions["jest-playwright"],
      // scripts/test-runner.ts finds the browser.
      launchOptions: { executablePath: process.env.CHROMIUM_PATH, args: ["--disable-gpu"] },
      contextOptions: { viewport: { width: 1200, height: 900 } },
    },
  },
};
