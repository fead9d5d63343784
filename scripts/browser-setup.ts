import type { BrowserContextOptions, LaunchOptions } from "playwright-core";
import type { TestProject } from "vitest/node";
import type { BrowserName } from "../src/audit/browser/launch";
import { ensureBrowser } from "./browser";

/** An instance in `test.browser.instances`. */
export interface PlaywrightOptions {
  /** The browser to find or install. */
  program: BrowserName;
  launch: LaunchOptions;
  context: BrowserContextOptions;
}

/** Vitest calls this only for a project that has tests to run, so unit tests alone never look for a browser. */
export async function setup(project: TestProject): Promise<void> {
  const options = project.config.browser.providerOptions as PlaywrightOptions | undefined;
  // A config with no projects is set up twice: as the root, which has no options, and as its instance.
  if (options) options.launch.executablePath = await ensureBrowser(options.program);
}
