import { readFileSync } from "node:fs";
import { build } from "esbuild";
import type { Frame, Page } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { PATIENCE, workbench, type Ui } from "./ui";

const bench = await workbench();
const QUIET = "globals=a11y.manual:!true";
const FONT = '"Zoë\'s Sans, No. 2", serif';

async function open(id: string, query = ""): Promise<Ui> {
  const ui = await bench.open(id, { query: `${QUIET}&addonPanel=workbench/theme&${query}` });
  onTestFinished(async () => {
    ui.expectNoErrors("by the end");
    await ui.page.context().close();
  });
  return ui;
}

const field = (editor: Page | Frame, name: string) => editor.getByLabel(`--ttl-${name}`, { exact: true });
const press = (editor: Page | Frame, name: string) => editor.getByRole("button", { name, exact: true }).click();
const tokenIn = (frame: Page | Frame, name: string) =>
  frame.evaluate((token) => getComputedStyle(document.documentElement).getPropertyValue(token), `--ttl-${name}`);
const expectToken = (frame: Frame, name: string, value: string) =>
  expect.poll(() => tokenIn(frame, name), PATIENCE).toBe(value);

async function goTo(ui: Ui, address: string | undefined, id: string): Promise<void> {
  await (address ? ui.page.goto(address) : ui.page.reload());
  await ui.loaded(id);
}

async function copied({ page }: Ui, what: string): Promise<string> {
  await page.getByRole("tab", { name: "Theme" }).click();
  await press(page, `Copy ${what}`);
  await page.getByText(`Copied the ${what}.`).waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

test("the Theme page has every popup open under the theme, and warns of contrast", async () => {
  const { canvas } = await open("theme--docs");
  const warnings = canvas.getByRole("status", { name: "Contrast" });
  expect(await field(canvas, "color-accent").inputValue()).toBe("#4f46e5");
  await field(canvas, "color-accent").fill("yellow");
  await warnings.getByText("Light: on-accent on accent is 1.07:1").waitFor();
  await field(canvas, "color-on-accent").fill("black");
  await warnings.getByText("on-accent").waitFor({ state: "detached" });

  const cards = await canvas.locator(".docs-gallery > li").all();
  expect(cards).toHaveLength(bench.entries.filter(({ id }) => /^popups-.*--docs$/.test(id)).length);
  for (const card of cards) {
    await card.scrollIntoViewIfNeeded();
    const surface = card.frameLocator("iframe").locator(".ttl-surface").first();
    expect(await surface.evaluate((each) => getComputedStyle(each).getPropertyValue("--ttl-color-accent"))).toBe(
      "yellow",
    );
  }
  expect(await tokenIn(canvas, "color-accent"), "the prose").toBe("#4f46e5");

  await field(canvas, "color-accent").fill("#12");
  await field(canvas, "color-accent").press("Enter");
  await canvas.getByRole("alert").getByText("“#12” is not a colour").waitFor();
  expect(await field(canvas, "color-accent").inputValue()).toBe("yellow");
});

test("a theme holds for every story, outlasts a reload, travels in a link, and displaces no other", async () => {
  const ui = await open("popups-modal--resting");
  const { page } = ui;
  const home = page.url();
  await field(page, "color-accent").fill("yellow");
  await field(page, "font").fill(FONT);
  await goTo(ui, undefined, "popups-modal--resting");
  await expectToken(ui.canvas, "font", FONT);
  await ui.show("popups-menu--docs");
  await page.waitForURL(/menu--docs.*tokens=/);
  const address = page.url();
  // It scans the open modal, whose button has too little contrast.
  await goTo(ui, home.replace("resting", "escape").replace(QUIET, ""), "popups-modal--escape");
  await expectToken(ui.canvas, "color-accent", "yellow");

  const friend = await open("popups-modal--resting");
  await field(friend.page, "color-accent").fill("teal");
  await goTo(friend, address, "popups-menu--docs");
  await friend.show("popups-drawer--resting");
  await expectToken(friend.canvas, "color-accent", "yellow");
  await friend.page.getByRole("tab", { name: "Theme" }).click();
  await field(friend.page, "radius").fill("0");
  await press(friend.page, "Reset all");
  await expectToken(friend.canvas, "color-accent", "#4f46e5");
  await friend.page.getByLabel("Earlier themes").selectOption({ index: 2 });
  await expectToken(friend.canvas, "color-accent", "teal");

  await goTo(friend, (await copied(ui, "link")).slice(0, -9), "popups-modal--escape");
  await friend.page.getByText("It is damaged, or was cut short.").first().waitFor();
  await expectToken(friend.canvas, "color-accent", "teal");
});

test("the JSON reads back, and a bad file changes nothing", async () => {
  const ui = await open("popups-modal--resting");
  const { page } = ui;
  await field(page, "color-accent").fill("#0b7285");
  await field(page, "font").fill(FONT);
  const css = await copied(ui, "CSS");
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download JSON")]);
  const json = readFileSync(await download.path(), "utf8");
  const choose = (buffer: Buffer) =>
    page.getByLabel("Design Tokens file").setInputFiles({ name: "a.json", mimeType: "application/json", buffer });

  await press(page, "Reset all");
  await expectToken(ui.canvas, "color-accent", "#4f46e5");
  await choose(Buffer.from(`\uFEFF${json.replaceAll("\n", "\r\n")}`));
  await expectToken(ui.canvas, "color-accent", "#0b7285");
  for (const [bytes, message] of [
    [Buffer.from(css), "It is not JSON"],
    [Buffer.from(json, "latin1"), "It is not UTF-8 text."],
    [
      Buffer.from('{"light":{"radius":{"$value":"1px"},"space":{"$value":"wide"}}}'),
      "light.space: “wide” is not a length",
    ],
  ] as const) {
    await choose(bytes);
    await page.getByRole("alert").getByText(message).waitFor();
  }
  expect(await copied(ui, "CSS")).toBe(css);
});

test("pasted into a fresh app, the CSS gives the same look, and leaves density, touch and reduced motion working", async () => {
  const ui = await open("popups-modal--resting");
  const { page } = ui;
  const light = {
    "color-accent": "teal",
    "color-surface": "#fffbe6",
    shadow: "0 0 0 3px red",
    font: FONT,
    "radius-large": "3",
    space: "11",
    "control-height": "30",
    "duration-enter": "300",
  };
  for (const [name, value] of Object.entries(light)) await field(page, name).fill(value);
  await press(page, "Dark");
  await page.getByRole("button", { name: "Dark", pressed: true }).waitFor();
  await page.getByLabel("Change these in light and dark together").uncheck();
  for (const [name, value] of Object.entries({ "color-text": "pink", radius: "1" }))
    await field(page, name).fill(value);
  const css = await copied(ui, "CSS");

  const { outputFiles } = await build({
    stdin: {
      contents: `import { createElement } from "react"; import { createRoot } from "react-dom/client";
        import App from "./stories/examples/Modal/Plain"; createRoot(document.querySelector("main")).render(createElement(App));`,
      resolveDir: ".",
    },
    alias: { "ttl-workbench/styles.css": "./src/styles/index.css", "ttl-workbench": "./src/index.ts" },
    bundle: true,
    write: false,
    outdir: "app",
  });
  const [script, styles] = outputFiles.map(({ text }) => text);
  async function freshApp(options): Promise<Page> {
    const app = await page.context().browser()!.newPage(options);
    onTestFinished(() => app.close());
    await app.setContent(`<!doctype html><style>${css}</style><style>${styles}</style><main></main>`);
    await app.addScriptTag({ content: script });
    return app;
  }
  const PROPERTIES = /color$|radius$|^(padding|font-family|font-size|box-shadow|min-height|animation-duration)/;
  const lookOf = (where: Page | Frame) =>
    where.locator("[role=dialog], [role=dialog] *").evaluateAll(
      (elements, pattern) =>
        elements.map((element) => {
          const style = getComputedStyle(element);
          return [...style]
            .filter((name) => new RegExp(pattern).test(name))
            .map((name) => `${name}: ${style.getPropertyValue(name)}`);
        }),
      PROPERTIES.source,
    );

  await ui.show("popups-modal--docs");
  const example = (await (await ui.canvas
    .locator("[data-example='Modal/Plain'] iframe[aria-busy=false]")
    .elementHandle())!.contentFrame())!;
  for (const [label, colorScheme, surface, radius] of [
    ["Light", "light", "#fffbe6", "8px"],
    ["Dark", "dark", "#1c1e27", "1px"],
  ]) {
    await ui.choose("Theme", label);
    await example.locator(`html[data-ttl-theme=${colorScheme}]`).waitFor();
    const app = await freshApp({ colorScheme });
    await app.getByRole("button").click();
    await app.getByRole("dialog").waitFor();
    expect([await tokenIn(app, "color-surface"), await tokenIn(app, "radius")]).toEqual([surface, radius]);
    expect(await lookOf(app)).toEqual(await lookOf(example));
  }

  const phone = await freshApp({ hasTouch: true, isMobile: true, reducedMotion: "reduce" });
  expect((await phone.getByRole("button").boundingBox())?.height).toBe(44);
  expect(await tokenIn(phone, "duration-enter")).toBe("0s");
  await phone.evaluate(() =>
    Object.assign(document.documentElement.dataset, { ttlDensity: "compact", ttlTheme: "contrast" }),
  );
  expect([await tokenIn(phone, "space"), await tokenIn(phone, "color-accent")]).toEqual(["0.375rem", "#ffe14d"]);
});
