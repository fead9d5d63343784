import { readFileSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";
import { ensureBrowser } from "../../scripts/browser";
import { DESKTOP_PACKAGES, type Desktop } from "../../scripts/desktop/desktop";
import { ensureCommands } from "../../scripts/desktop/packages";

const PACKAGES = { ...DESKTOP_PACKAGES, orca: "orca at-spi2-core", openbox: "openbox", "dbus-daemon": "dbus" };
const SPEECH = /^SPEECH OUTPUT: '(.*)'/;

/** Starts Orca on `desktop`. The list that it returns grows by each thing that Orca says. */
export async function startOrca(desktop: Desktop): Promise<string[]> {
  ensureCommands(PACKAGES);
  await desktop.switchOn(1280, 1000);
  const bus = ["--session", "--nofork", "--print-address", `--address=unix:dir=${desktop.home}`];
  desktop.env.DBUS_SESSION_BUS_ADDRESS = await desktop.startAndRead("dbus-daemon", bus);
  // Orca follows the active window, and only a window manager makes one active.
  desktop.start("openbox");

  const customizations = readFileSync(new URL("orca-customizations.py", import.meta.url), "utf8");
  desktop.write(".local/share/orca/orca-customizations.py", customizations);
  const speech: string[] = [];
  createInterface(desktop.start("orca").stdout!).on("line", (line) => {
    const words = SPEECH.exec(line)?.[1].trim();
    if (words) speech.push(words);
  });
  await desktop.waitFor("Orca to start", () => speech.includes("Screen reader on."));
  return speech;
}

/** A window of Chromium on `desktop`, which tells Orca what it shows. It has no address bar to take the focus. */
export async function startChromium(desktop: Desktop, url: string) {
  return chromium.launchPersistentContext(path.join(desktop.home, "chromium"), {
    executablePath: await ensureBrowser("full chromium"),
    headless: false,
    args: ["--force-renderer-accessibility", "--disable-gpu", `--app=${url}`],
    ignoreDefaultArgs: ["about:blank"],
    viewport: null,
    env: { ...desktop.env, ACCESSIBILITY_ENABLED: "1" },
  });
}
