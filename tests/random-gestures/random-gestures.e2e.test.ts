import { build } from "esbuild";
import fc from "fast-check";
import path from "node:path";
import { chromium, type Browser, type CDPSession } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ensureBrowser } from "../../scripts/browser";
import { Model } from "../support/model";
import { applyToModel, chooseStep, dice, isContextRegion, type Step } from "./steps";
import { TREE, type Observation } from "./tree";

const GESTURES = Number(process.env.GESTURES ?? 600);
const SEED = Number(process.env.SEED ?? 1);
const REPLAY = process.env.REPLAY;

const PAGE = `<!doctype html><html data-ttl-motion="reduced"><style>
  :root { --ttl-shadow: none; --ttl-shadow-large: none; } * { user-select: none; } main > * { margin-right: 90px; }
</style><main></main><aside data-ttl-exempt data-place="toast" style="position: fixed; left: 0; bottom: 0">Saved</aside>`;

let browser: Browser;
let cdp: CDPSession;
let gestures = 0;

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

async function ask(call: string): Promise<Observation> {
  const { result, exceptionDetails } = await cdp.send("Runtime.evaluate", {
    expression: `arena.${call}`,
    awaitPromise: true,
    returnByValue: true,
  });
  if (exceptionDetails) throw new Error(exceptionDetails.exception?.description);
  return result.value;
}

async function perform(step: Step, { points }: Observation): Promise<Observation> {
  if (step[0] === "escape") {
    const key = { key: "Escape", code: "Escape", windowsVirtualKeyCode: 27 };
    await Promise.all(
      (["rawKeyDown", "keyUp"] as const).map((type) => cdp.send("Input.dispatchKeyEvent", { type, ...key })),
    );
  } else if (step[0] === "click" || step[0] === "drag") {
    const button = isContextRegion(step[1]) ? "right" : "left";
    const send = (type: "mousePressed" | "mouseReleased", [x, y]: [number, number]) =>
      cdp.send("Input.dispatchMouseEvent", { type, x, y, button, clickCount: 1 });
    await Promise.all([send("mousePressed", points[step[1]]!), send("mouseReleased", points[step[2] ?? step[1]]!)]);
  } else return ask(`call(${step[1]}, "${step[0]}")`);
  gestures++;
  return ask("observe()");
}

async function play(length: number, stepAt: (index: number, seen: Observation, model: Model) => Step): Promise<void> {
  const model = new Model(TREE);
  const played: Step[] = [];
  let seen = await ask("reset()");
  for (let index = 0; index < length; index++) {
    const step = stepAt(index, seen, model);
    played.push(step);
    seen = await perform(step, seen);
    applyToModel(step, model);
    const hasModal = model.stack.some((at) => TREE[at].kind === "modal");
    expect(seen, `Replay with REPLAY='${JSON.stringify(played)}' npm run test:gestures\n`).toMatchObject({
      open: model.stack.toSorted((a, b) => a - b),
      ttls: model.stack.map(() => 1),
      isPageInert: hasModal,
      isScrollLocked: hasModal,
      errors: [],
    });
  }
}

test("random real gestures on nested popups agree with the model", { timeout: 120_000 + GESTURES * 500 }, async () => {
  if (REPLAY) {
    const steps: Step[] = JSON.parse(REPLAY);
    return play(steps.length, (index) => steps[index]);
  }
  const property = fc.asyncProperty(fc.array(dice, { maxLength: 100, size: "max" }), (rolls) =>
    play(rolls.length, (index, seen, model) => chooseStep(rolls[index], seen, model)),
  );
  for (let batch = 0; gestures < GESTURES; batch++) {
    await fc.assert(property, { seed: SEED * 100_000 + batch, numRuns: 5, includeErrorInReport: true, unbiased: true });
  }
  console.log(`${gestures} gestures agreed with the model (SEED=${SEED}).`);
});
