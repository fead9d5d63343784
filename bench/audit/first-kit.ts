// `checkDismissal` as it was first released, taken from the repository's history and run with real input.
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import path from "node:path";
import type { Browser } from "playwright-core";
import { playInput, type InputStep } from "../../src/testing/commands";
import type * as Kit from "../../src/testing";
import { ALIASES, scratchFolder, withPage } from "../support/pages";
import { ROOT } from "../support/storybook";

export const FIRST_RELEASE = "e148429";

declare const firstKit: typeof Kit;
declare const ttlInput: unknown;
declare const __STORYBOOK_ADDONS_CHANNEL__: {
  emit(event: string, detail: object): void;
  once(event: string, listener: (value: unknown) => void): void;
};

/** Returns the path of a script that defines `firstKit`. */
export async function buildFirstKit(): Promise<string> {
  const folder = scratchFolder();
  const archive = execFileSync("git", ["archive", FIRST_RELEASE, "src"], { cwd: ROOT, maxBuffer: Infinity });
  execFileSync("tar", ["-x", "-C", folder], { input: archive });
  const outfile = path.join(folder, "kit.js");
  await build({
    entryPoints: [path.join(folder, "src/testing/index.ts")],
    outfile,
    bundle: true,
    globalName: "firstKit",
    // The stories have today's popups, which it can only inspect through today's library.
    alias: ALIASES,
    jsx: "automatic",
    nodePaths: [path.join(ROOT, "node_modules")],
    logLevel: "error",
  });
  return outfile;
}

/** How many seconds it takes for the popup in one story. Loading the story is not counted. */
export function timeFirstKit(browser: Browser, kit: string, url: string, id: string, kind: string): Promise<number> {
  return withPage(browser, `${url}/iframe.html?id=${id}`, async (page) => {
    await page.locator(`.${kind}-trigger`).waitFor();
    await page.exposeFunction("ttlInput", (steps: InputStep[]) => playInput(page, steps));
    await page.addScriptTag({ path: kit });
    const started = performance.now();
    const results = await page.evaluate(
      async (story) => {
        await firstKit.enableRealInput({ ttlInput });
        const options = {
          trigger: `.${story.kind}-trigger`,
          popup: `.${story.kind}`,
          kind: story.kind as Kit.ContractKind,
        };
        return firstKit.checkDismissal(options, {
          reset() {
            __STORYBOOK_ADDONS_CHANNEL__.emit("forceRemount", { storyId: story.id });
            return new Promise((resolve) => __STORYBOOK_ADDONS_CHANNEL__.once("storyRendered", resolve));
          },
        });
      },
      { id, kind },
    );
    // A popup that never opened would have cost a timeout in every step.
    if (results[0]?.status !== "passed") throw new Error(`${id} did not open: ${results[0]?.detail}`);
    return (performance.now() - started) / 1000;
  });
}
