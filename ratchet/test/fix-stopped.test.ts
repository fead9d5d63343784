import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { marked } from "./fixing";
import { baselined, BIN, type TestProject } from "./project";

const FILES = marked({
  "a.ts": "export function half(n) { return n / 2; }\nhalf(1);\n",
  "b.ts": "export function shout(text) { return text.toUpperCase(); }\nshout(String(1));\n",
  "c.ts": "export function not(flag) { return !flag; }\nnot(true);\n",
});

/** Runs `fix`, and sends it a signal when half of `b.ts` is written. */
function fixUntil(project: TestProject, signal: NodeJS.Signals): void {
  const preload = `
    const fs = require("node:fs");
    const write = fs.writeFileSync;
    fs.writeFileSync = (file, bytes, options) => {
      if (require("node:path").basename(file).startsWith("b.ts")) {
        write(file, bytes.slice(0, bytes.length / 2));
        process.kill(process.pid, "${signal}");
      }
      write(file, bytes, options);
    };
    require("node:module").syncBuiltinESMExports();`;
  project.write({ "node_modules/stop.cjs": preload });
  spawnSync(process.execPath, ["--require", project.path("node_modules/stop.cjs"), BIN, "fix"], {
    cwd: project.folder,
  });
}

async function outcomeOfWholeRun(): Promise<Record<string, string>> {
  const project = await baselined(FILES);
  await project.exits(0, "fix");
  return project.snapshot();
}

// Windows has no signals: each of these ends the process at once.
describe.skipIf(process.platform === "win32")("a fix that is stopped while it writes", () => {
  test.each(["SIGINT", "SIGTERM", "SIGHUP"] as const)("by %s finishes all its files first", async (signal) => {
    const project = await baselined(FILES);
    fixUntil(project, signal);
    expect(project.snapshot()).toEqual(await outcomeOfWholeRun());
  });

  test("by SIGKILL leaves every file whole, and the next run does the rest", async () => {
    const [project, finished] = await Promise.all([baselined(FILES), outcomeOfWholeRun()]);
    const before = project.snapshot();
    fixUntil(project, "SIGKILL");
    expect(project.snapshot()).toMatchObject({ ...before, "a.ts": finished["a.ts"] });
    await project.exits(0, "fix");
    await project.exits(0, "tighten");
    expect(project.snapshot()).toMatchObject(finished);
  });
});
