import assert from "node:assert/strict";
import type { Report } from "../../src/audit/results/report";
import { ensureBrowser } from "../browser";
import type { Project } from "./workshop";

/** Audits stories with the installed command, and returns the faults of each popup that it found. */
export async function auditFaults(project: Project, target: string, ...filters: string[]): Promise<unknown> {
  const env = { CHROMIUM_PATH: await ensureBrowser("chromium") };
  const args = ["audit", target, ...filters, "--json", "audit.json"];
  await project.run(project.bin("ttl-workbench"), args, { env, exitCode: 1 });
  const popups = (JSON.parse(project.read("audit.json")) as Report).stories.flatMap((story) => story.popups);
  const faults = popups.map(({ name, checks }) => [
    name,
    checks.filter(({ status, severity }) => status === "failed" && severity === "fault").map(({ id }) => id),
  ]);
  return Object.fromEntries(faults);
}

const PLAYWRIGHT_SCRIPT = `import { expectSoundPopups } from "ttl-workbench/playwright";
import { chromium } from "playwright-core";

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH });
const page = await browser.newPage();
await page.setContent('<button popovertarget="p">Help</button><p id="p" popover="manual">Aim for the tail.</p>');
await expectSoundPopups(page).catch((error) => console.log(error.message));
await browser.close();
`;

export async function checkFromPlaywright(project: Project): Promise<void> {
  project.write("check.mjs", PLAYWRIGHT_SCRIPT);
  const env = { CHROMIUM_PATH: await ensureBrowser("chromium") };
  assert.match(await project.run(process.execPath, ["check.mjs"], { env }), /“Help”: Escape does not close it/);
}
