import type { TestRunnerConfig } from "@storybook/test-runner";

interface Preview {
  onUpdateGlobals(update: { globals: object }): Promise<void>;
}

const prepared = new WeakSet<object>();

const config: TestRunnerConfig = {
  // The same animations and the same last scan as under Vitest, so that the two can be compared.
  async preVisit(page) {
    if (prepared.has(page)) return;
    prepared.add(page);
    await page.addStyleTag({ path: ".storybook/quick-motion.css" });
    await page.evaluate(() => {
      const preview = Reflect.get(globalThis, "__STORYBOOK_PREVIEW__") as Preview;
      return preview.onUpdateGlobals({ globals: { a11y: { manual: true } } });
    });
  },
};

export default config;
