import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import path from "node:path";
import type { Browser, LaunchOptions } from "playwright-core";
import manifest from "../../../package.json";
import { UsageError } from "../errors";

/** "chromium" may be the headless shell, which has no windows and no autofill. */
export type BrowserName = "chromium" | "full chromium" | "firefox";

/** The machine to search, which tests replace. */
export interface Machine {
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
  exists: (file: string) => boolean;
}

interface Whereabouts {
  setting: string;
  debianPackage: string;
  commands: string[];
  mac: string[];
  windows: string[];
}

const CHROMIUM: Whereabouts = {
  setting: "CHROMIUM_PATH",
  debianPackage: "chromium",
  commands: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "microsoft-edge"],
  mac: ["Google Chrome", "Chromium", "Microsoft Edge"].map((app) => `${app}.app/Contents/MacOS/${app}`),
  windows: [
    "Google\\Chrome\\Application\\chrome.exe",
    "Chromium\\Application\\chrome.exe",
    "Microsoft\\Edge\\Application\\msedge.exe",
  ],
};

export const BROWSERS: Record<BrowserName, Whereabouts> = {
  // The headless shell is the same engine without the browser's own UI, and opens a page for a third of the CPU.
  chromium: {
    ...CHROMIUM,
    debianPackage: "chromium-headless-shell",
    commands: ["chromium-headless-shell", ...CHROMIUM.commands],
  },
  "full chromium": CHROMIUM,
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
    throw new UsageError(`${setting} is "${chosen}", but there is no such file. Correct it, or unset it to search.`);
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

/** It is an optional peer, so that a project which wants only the popups does not install it. */
export async function playwright(): Promise<typeof import("playwright-core")> {
  return import("playwright-core").catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ERR_MODULE_NOT_FOUND") throw error;
    const manager = /^(pnpm|yarn|bun)\//.exec(process.env.npm_config_user_agent ?? "")?.[1];
    const install = `${manager ? `${manager} add` : "npm install"} -D playwright-core@${manifest.devDependencies["playwright-core"]}`;
    throw new UsageError(
      `This command drives a browser through playwright-core, which is not installed. Run:\n\n  ${install}`,
    );
  });
}

export async function launchChromium(args: string[] = [], options: LaunchOptions = {}): Promise<Browser> {
  const { chromium } = await playwright();
  const executablePath = findBrowser("chromium") ?? chromium.executablePath();
  if (existsSync(executablePath)) return chromium.launch({ ...options, executablePath, args });
  const { version } = createRequire(import.meta.url)("playwright-core/package.json") as { version: string };
  throw new UsageError(
    `No Chrome, Chromium or Edge was found. Set CHROMIUM_PATH to one, or run:\n\n  npx playwright-core@${version} install chromium`,
  );
}
