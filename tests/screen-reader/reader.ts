import path from "node:path";
import { build } from "esbuild";
import type { BrowserContext } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFailed, vi } from "vitest";
import { Desktop } from "../../scripts/desktop/desktop";
import { keysymsOf } from "../../scripts/desktop/keysyms";
import { serve, type Site } from "../../src/audit/target/serve";
import { startChromium, startOrca } from "./orca";

const HTML = `<!doctype html><html lang="en"><title>Popups</title><link rel="stylesheet" href="page.css">
<div id="root"></div><script src="page.js"></script>`;

/** Runs Orca and Chromium for the tests of one file. */
export function screenReader() {
  const desktop = new Desktop();
  let speech: string[];
  let site: Site | undefined;
  let browser: BrowserContext | undefined;

  beforeAll(async () => {
    const outdir = path.join(desktop.home, "site");
    await build({ entryPoints: [path.join(import.meta.dirname, "page.tsx")], bundle: true, jsx: "automatic", outdir });
    desktop.write("site/index.html", HTML);
    const { url } = (site = await serve(outdir));
    speech = await startOrca(desktop);
    const open = async () => (browser = await startChromium(desktop, url));
    await hear("opening the page", open, [/Finished loading Popups.* First push button/]);
  });

  afterAll(async () => {
    await browser?.close();
    site?.close();
    await desktop.close();
  });

  /** Does something, and waits until Orca has said every one of `phrases` since. */
  async function hear(what: string, act: () => Promise<unknown>, phrases: (string | RegExp)[]) {
    speech.length = 0;
    await act();
    const check = () => phrases.forEach((phrase) => expect(speech.join(" "), `Orca, after ${what}`).toMatch(phrase));
    await vi.waitFor(check, { timeout: 30_000 });
    if (process.env.TRANSCRIPT) console.log(`${what}: ${speech.join(" ")}`);
  }

  return {
    /** Puts the focus on the button just before a popup. */
    visit: async (popup: string) => {
      const [page] = browser!.pages();
      // A modal that is left open would fail the next test too.
      onTestFailed(() => page.keyboard.press("Escape"));
      await hear(`going to ${popup}`, () => page.focus(`#${popup}`), ["Start push button"]);
    },
    /** The key goes through the X server, where Orca can take it for itself. */
    press: (key: string, ...phrases: [string | RegExp, ...(string | RegExp)[]]) =>
      hear(key, () => desktop.run("xdotool", "key", keysymsOf(key).join("+")), phrases),
  };
}
