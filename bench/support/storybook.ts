import { execFileSync } from "node:child_process";
import path from "node:path";
import { scratchFolder } from "./pages";

export const ROOT: string = path.resolve(import.meta.dirname, "../..");

/** Builds the Storybook whose config is in the folder `config`, and returns the folder that it is built in. */
export function buildStorybook(config: string, env: Record<string, string> = {}): string {
  const site = scratchFolder();
  const command = ["node_modules/storybook/bin/index.cjs", "build", "--quiet", "--disable-telemetry"];
  execFileSync(process.execPath, [...command, "-c", config, "-o", site], {
    cwd: ROOT,
    env: { ...process.env, ...env },
    stdio: "pipe",
  });
  return site;
}
