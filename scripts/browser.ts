import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { BROWSERS, findBrowser, type BrowserName } from "../src/audit/browser/launch";

/** The browser's path. If there is none, this installs one, saying so, or fails with the command to run. */
export async function ensureBrowser(name: BrowserName): Promise<string> {
  const { setting, debianPackage } = BROWSERS[name];
  // Playwright's Firefox is a patched build, which the channel for stock Firefox cannot drive.
  const fromPlaywright = name !== "firefox" ? (await import("playwright-core")).chromium.executablePath() : "";
  const find = (): string | undefined => findBrowser(name) ?? (existsSync(fromPlaywright) ? fromPlaywright : undefined);
  const found = find();
  if (found) return found;

  const apt = `apt-get update && apt-get install -y --no-install-recommends ${debianPackage} fonts-liberation`;
  const canUseApt = process.getuid?.() === 0 && existsSync("/etc/debian_version");
  const commands = [...(canUseApt ? [apt] : []), ...(fromPlaywright ? ["npx playwright install chromium"] : [])];
  for (const command of commands) {
    console.error(`No ${name} was found, so one is being installed: ${command}`);
    spawnSync(command, {
      shell: true,
      stdio: ["ignore", 2, 2],
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    });
    const installed = find();
    if (installed) return installed;
  }
  throw new Error(
    `No ${name} was found. Run \`${commands.at(-1) ?? `sudo sh -c '${apt}'`}\`, or set ${setting} to its executable.`,
  );
}
