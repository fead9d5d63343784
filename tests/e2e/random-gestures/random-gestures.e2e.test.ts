import { build } from "esbuild";
import fc from "fast-check";
import path from "node:path";
import { chromium, type Browser, type CDPSession } from "playwright-core";
import { afterAll, beforeAll, test } from "vitest";
import { ensureBrowser } from "../../../scripts/browser";
import { play } from "./play";
import { isContextRegion, KINDS, type Roll } from "./steps";
import type { Place, Player, Step } from "./tree";

const GESTURES = Number(process.env.GESTURES ?? 600);
const SIMULATED = Number(process.env.SIMULATED ?? 2000);
const SEED = Number(process.env.SEED ?? 1);
const REPLAY = process.env.REPLAY;

// Nobody looks at the page, and one that is transparent takes no time to paint.
const PAGE = `<!doctype html><html data-ttl-motion="reduced"><style>
  :root { opacity: 0; } * { user-select: none; } main > * { margin-right: 90px; }
</style><main></main><aside data-ttl-exempt data-place="toast" style="position: fixed; left: 0; bottom: 0">Saved</aside>`;

let browser: Browser;
let cdp: CDPSession;

beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: [path.join(import.meta.dirname, "arena.tsx")],
    bundle: true,
    write: false,
    outdir: "arena",
    jsx: "automatic",
    define: { "process.env.NODE_ENV": '"production"' },
  });
  browser = await chromium.launch({ executablePath: await ensureBrowser("chromium"), args: ["--disable-gpu"] });
  const page = await browser.newPage({ viewport: { width: 720, height: 480 } });
  await page.setContent(PAGE);
  for (const { path: file, text } of outputFiles) {
    await (file.endsWith(".css") ? page.addStyleTag({ content: text }) : page.addScriptTag({ content: text }));
  }
  cdp = await page.context().newCDPSession(page);
});
afterAll(() => browser.close());

async function ask<Answer>(method: string, ...parameters: unknown[]): Promise<Answer> {
  const { result, exceptionDetails } = await cdp.send("Runtime.evaluate", {
    expression: `arena.${method}(...${JSON.stringify(parameters)})`,
    awaitPromise: true,
    returnByValue: true,
  });
  if (exceptionDetails) throw new Error(exceptionDetails.exception?.description);
  return result.value;
}

const realInput: Player = {
  reset: () => ask("reset"),
  async perform(step, { points }) {
    if (step[0] === "answer" || step[0] === "calls") return ask("run", step);
    if (step[0] === "escape") {
      const key = { key: "Escape", code: "Escape", windowsVirtualKeyCode: 27 };
      await Promise.all(
        (["rawKeyDown", "keyUp"] as const).map((type) => cdp.send("Input.dispatchKeyEvent", { type, ...key })),
      );
      return ask("observe");
    }
    const [from, to = from] = step.slice(1) as Place[];
    const button = isContextRegion(from) ? "right" : "left";
    for (const clickCount of step[0] === "double" ? [1, 2] : [1]) {
      const send = (type: "mousePressed" | "mouseReleased", [x, y]: [number, number]) =>
        cdp.send("Input.dispatchMouseEvent", { type, x, y, button, clickCount });
      await Promise.all([send("mousePressed", points[from]!), send("mouseReleased", points[to]!)]);
    }
    return ask("observe");
  },
};

const PLAYERS = {
  real: (script: (Roll | Step)[]) => play(realInput, script),
  simulated: (script: (Roll | Step)[]) => ask<number>("playSimulated", script),
};
const COUNTS = { real: GESTURES, simulated: SIMULATED };
const dice: fc.Arbitrary<Roll> = fc.noBias(fc.tuple(fc.nat(KINDS - 1), fc.nat(59), fc.nat(215)));

test.each(["real", "simulated"] as const)(
  "random %s gestures on nested popups agree with the model",
  { timeout: 120_000 + (GESTURES + SIMULATED) * 500 },
  async (input) => {
    if (REPLAY) {
      await PLAYERS[input](JSON.parse(REPLAY));
      return;
    }
    let gestures = 0;
    const property = fc.asyncProperty(fc.array(dice, { maxLength: 100, size: "max" }), async (rolls) => {
      gestures += await PLAYERS[input](rolls);
    });
    for (let batch = 0; gestures < COUNTS[input]; batch++) {
      await fc.assert(property, {
        seed: SEED * 100_000 + batch,
        numRuns: 5,
        includeErrorInReport: true,
        unbiased: true,
      });
    }
    console.log(`${gestures} ${input} gestures agreed with the model (SEED=${SEED}).`);
  },
);
