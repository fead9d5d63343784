import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";

test("a run of unit tests alone does not look for a browser", async () => {
  // With this setting, any search for the browser is an error.
  const env = { ...process.env, CHROMIUM_PATH: "no-such-browser", TTL_BROWSER: "chromium" };
  const command = ["node_modules/vitest/vitest.mjs", "run", "--project=unit", "scripts/browser-options.test.ts"];
  const { stdout } = await promisify(execFile)(process.execPath, command, { env });
  expect(stdout).toContain("1 passed");
});
