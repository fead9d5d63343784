import type { TestRunnerConfig } from "@storybook/test-runner";

const quickened = new WeakSet<object>();

const config: TestRunnerConfig = {
  // The same animations as under Vitest, so that the two can be compared.
  async preVisit(page) {
    if (quickened.has(page)) return;
    quickened.add(page);
    await page.addStyleTag({ path: ".storybook/quick-motion.css" });
  },
};

export default config;
