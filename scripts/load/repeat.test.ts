import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { testFolder } from "../../tests/support/folder";
import { repeatUnderLoad } from "./repeat";

test("every run is made and counted, and a failure names its log", async () => {
  const logs = testFolder();
  const lines: string[] = [];
  const commands = { "test:bad": "echo flaky && exit 3", good: "echo fine" };
  const tally = await repeatUnderLoad({ commands, runs: 2, threads: 1, logs }, (line) => lines.push(line));
  const log = path.join(logs, "test-bad-2.log");
  expect(tally).toEqual({ passed: 2, failed: 2 });
  expect(lines[2]).toMatch(/^Run 2 of 2: test:bad failed/);
  expect(lines[2]).toContain(log);
  expect(readFileSync(log, "utf8")).toContain("flaky");
});
