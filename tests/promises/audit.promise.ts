// Version 0.2.0 wrote this report and this baseline.
import { copyFileSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { main } from "../../src/cli/main";
import { testFolder } from "../support/folder";

const REPORT = path.join(import.meta.dirname, "fixtures/audit-report-0.2.0.json");
const BASELINE = path.join(import.meta.dirname, "fixtures/audit-baseline-0.2.0.json");
const read = (file: string) => JSON.parse(readFileSync(file, "utf8"));

test("its report opens whole, and still fails", async () => {
  const [json, html] = ["report.json", "report.html"].map((name) => path.join(testFolder(), name));
  expect(await main(["merge", REPORT, "--json", json, "--html", html])).toBe(1);
  expect(read(json).stories).toEqual(read(REPORT).stories);
  expect(readFileSync(html, "utf8")).toContain("Escape does not close it");
});

test("its baseline holds those faults, and an update changes no byte", async () => {
  const copy = path.join(testFolder(), "baseline.json");
  copyFileSync(BASELINE, copy);
  expect(await main(["merge", REPORT, "--baseline", copy])).toBe(0);
  expect(await main(["merge", REPORT, "--baseline", copy, "--update-baseline"])).toBe(0);
  expect(readFileSync(copy, "utf8")).toBe(readFileSync(BASELINE, "utf8"));
});
