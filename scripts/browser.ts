import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";

export type BrowserName = "chromium" | "firefox";

/** The machine to search, which tests replace. */
export interface Machine {
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
  exists: (file: string) => boolean;
}

const BROWSERS = {
  chromium: {
    setting: "CHROMIUM_PATH",
    debianPackage: "chromium",
    commands: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "microsoft-edge"],
    mac: ["Google Chrome", "Chromium", "Microsoft Edge"].map((app) => `${app}.app/Contents/MacOS/${app}`),
    windows: [
      "Google\\Chrome\\Application\\chrome.exe",
      "Chromium\\Application\\chrome.exe",
      "Microsoft\\Edge\\Application\\msedge.exe",
    ],
  },
  firefox: {
    setting: "FIREFOX_PATH",
    debianPackage: "firefox-esr",
    commands: ["firefox-esr", "firefox"],
    mac: ["Firefox.app/Contents/MacOS/firefox"],
    windows: ["Mozilla Firefox\\firefox.exe"],
  },
};

const THIS_MACHINE: Machine = { platform: process.platform, env: process.env, exists: existsSync };

/** An installed browser: the one that the setting names, else one on PATH, else one in the usual places. */
export function findBrowser(name: BrowserName, { platform, env, exists }: Machine = THIS_MACHINE): string | undefined {
  const { setting, commands, mac, windows } = BROWSERS[name];
  const chosen = env[setting];
  if (chosen) {
    if (exists(chosen)) return chosen;
    throw new Error(`${setting} is "${chosen}", but there is no such file. Correct it, or unset it to search.`);
  }
  const isWindows = platform === "win32";
  const paths = isWindows ? path.win32 : path.posix;
  const under = (folders: (string | undefined)[], files: string[]): string[] =>
    files.flatMap((file) => folders.flatMap((folder) => (folder ? [paths.join(folder, file)] : [])));
  return [
    ...under(
      (env.PATH ?? "").split(paths.delimiter),
      commands.map((command) => (isWindows ? `${command}.exe` : command)),
    ),
    ...(platform === "darwin" ? under(["/Applications", paths.join(env.HOME ?? homedir(), "Applications")], mac) : []),
    ...(isWindows ? under([env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA], windows) : []),
  ].find(exists);
}

/** The browser's path. If there is none, this installs one, saying so, or fails with the command to run. */
export async function ensureBrowser(name: BrowserName): Promise<string> {
  const { setting, debianPackage } = BROWSERS[name];
  // Playwright's Firefox is a patched build, which the channel for stock Firefox cannot drive.
  const fromPlaywright = name === "chromium" ? (await import("playwright-core")).chromium.executablePath() : "";
  const find = (): string | undefined => findBrowser(name) ?? (existsSync(fromPlaywright) ? fromPlaywright : undefined);
  const found = find();
  if (found) return found;

  const apt = `apt-get update && apt-get install -y ${debianPackage}`;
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
