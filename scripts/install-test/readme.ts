import assert from "node:assert/strict";
import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { ensureBrowser } from "../browser";
import { run } from "./run";
import { CHECKOUT, type Project } from "./workshop";

const BROKEN = "testing-broken-popups--rule-5-ignores-escape";

/** Runs the README's lines for a stranger, as they stand, in an empty project. */
export async function followReadme(project: Project): Promise<void> {
  const readme = readFileSync(path.join(CHECKOUT, "README.md"), "utf8");
  const [, install, audit] = /^(npm install .*)\n(npx ttl-workbench audit .*)$/m.exec(readme) ?? [];
  assert.ok(install && audit, "The README no longer has a line that installs, with one that audits after it.");
  // With "yes" off, npx installs no package of that name from the registry.
  const env = {
    CHROMIUM_PATH: await ensureBrowser("chromium"),
    npm_config_prefer_offline: "true",
    npm_config_yes: "false",
  };
  const paste = (line: string, exitCode = 0): Promise<string> => project.run("sh", ["-c", line], { env, exitCode });

  await addStorybook(project);
  await project.step("the README's lines install the audit, with no React, and it finds a fault", async () => {
    await paste(install.replace("git+REPOSITORY_URL", await project.workshop.gitUrl()));
    assert.ok(!existsSync(project.path("node_modules/react")));
    assert.match(await paste(audit, 1), /Escape does not close it/);
    assert.match(project.read("audit.html"), /Escape does not close it/);
  });
  await project.step("without playwright-core it gives the command that mends that", async () => {
    rmSync(project.path("node_modules/playwright-core"), { recursive: true });
    assert.match(await paste(`${audit} 2>&1`, 2), /npm install -D playwright-core@\d+\.\d+\.\d+/);
  });
}

/** The workbench's own, with one story left in its index. */
async function addStorybook(project: Project): Promise<void> {
  await run(process.execPath, ["scripts/build-storybook-if-needed.mjs"], { cwd: CHECKOUT });
  const built = path.resolve(CHECKOUT, process.env.STORYBOOK_STATIC ?? "storybook-static");
  cpSync(built, project.path("storybook-static"), { recursive: true });
  const index = JSON.parse(project.read("storybook-static/index.json")) as { entries: Record<string, unknown> };
  project.write(
    "storybook-static/index.json",
    JSON.stringify({ ...index, entries: { [BROKEN]: index.entries[BROKEN] } }),
  );
}
