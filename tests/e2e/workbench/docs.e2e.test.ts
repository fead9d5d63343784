import { readdirSync, readFileSync } from "node:fs";
import type { Frame, Locator } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { PATIENCE, workbench, type Ui, type Workbench } from "./ui";

const bench = await workbench();
const pages = bench.entries.filter(({ type }) => type === "docs");
const popups = pages.filter(({ title }) => title.startsWith("Popups/")).map(({ title }) => title.split("/")[1]);
const OPEN = "[data-ttl][data-state=open]";

const open: Workbench["open"] = async (id, options) => {
  const ui = await bench.open(id, options);
  onTestFinished(async () => {
    ui.expectNoErrors("by the end");
    await ui.page.close();
  });
  return ui;
};

/** The page of the example in `holder`, once that has been scrolled to and has started. */
async function started(holder: Locator): Promise<Frame> {
  await holder.evaluate((element) => element.scrollIntoView({ block: "center" }));
  const frame = await holder.locator("iframe[aria-busy=false]").elementHandle();
  return (await frame.contentFrame())!;
}

/** Moves the mouse onto an example, as a visitor does before pressing anything. */
async function wake(example: Locator): Promise<Frame> {
  const frame = await started(example);
  await example.locator(".docs-example-stage").hover({ position: { x: 4, y: 4 } });
  await frame.locator("html:not([inert])").waitFor();
  return frame;
}

const exampleOn = ({ canvas }: Ui, name: string) => canvas.locator(`[data-example="${name}"]`);

const lookOf = (frame: Frame) =>
  frame.evaluate(() => {
    const { dir, dataset } = document.documentElement;
    return [dataset.ttlTheme, dataset.ttlDensity, dir, dataset.ttlMotion].join(" ");
  });

/** The open popups that are cut off by their frame, or are a dialog that has had to scroll sideways. */
const cutOff = (frame: Frame) =>
  frame.locator(OPEN).evaluateAll((surfaces) =>
    surfaces.flatMap((surface) => {
      const { left, top, right, bottom } = surface.getBoundingClientRect();
      const isInside = left >= 0 && top >= 0 && right <= innerWidth + 1 && bottom <= innerHeight + 1;
      return isInside && surface.scrollWidth <= surface.clientWidth + 1 ? [] : [surface.className];
    }),
  );

test("on a phone, every page fits, and every example runs, is the file that is shown, and takes no focus", async () => {
  const viewport = { width: 360, height: 740 };
  const ui = await open(pages[0].id, { viewport, query: "globals=theme:dark;motion:reduced" });
  const shown = new Set<string>();
  for (const { id } of pages) {
    if (id !== pages[0].id) await ui.show(id);
    for (const example of await ui.canvas.locator("[data-example]").all()) {
      const name = (await example.getAttribute("data-example"))!;
      shown.add(name);
      const frame = await started(example);
      expect(await lookOf(frame), name).toBe("dark comfortable ltr reduced");
      expect(await frame.locator("main button, main input, main [tabindex], main a").count(), name).toBeGreaterThan(0);
      if (new URL(frame.url()).searchParams.has("open")) await frame.locator(".ttl-surface").first().waitFor();
      await expect.poll(() => cutOff(frame), { ...PATIENCE, message: name }).toEqual([]);
      expect(await frame.evaluate(() => document.documentElement.scrollWidth - innerWidth), name).toBeLessThan(1);
      expect(await ui.canvas.evaluate(() => document.activeElement?.localName), name).toBe("body");

      await example.getByRole("button", { name: "Show code" }).dispatchEvent("click");
      const file = readFileSync(`stories/examples/${name}.tsx`, "utf8");
      expect((await example.locator("pre.prismjs").textContent())?.trim(), name).toBe(file.trim());
    }
    expect(await ui.canvas.evaluate(() => document.documentElement.scrollWidth - innerWidth), id).toBeLessThan(1);
    ui.expectNoErrors(`on ${id}`);
  }
  const files = readdirSync("stories/examples", { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".tsx"),
  );
  expect([...shown].map((name) => `${name}.tsx`).toSorted()).toEqual(
    files.map((file) => file.replaceAll("\\", "/")).toSorted(),
  );
});

test("the first page has our name, a live popup beside its lifecycle, and every popup open in the chosen theme", async () => {
  const ui = await open("welcome--docs");
  const { page, canvas } = ui;
  await expect.poll(() => page.title(), PATIENCE).toMatch(/ttl-workbench$/);
  expect(await page.locator(".sidebar-header").innerText()).toContain("ttl-workbench");

  const hero = exampleOn(ui, "Guide/Nested");
  await (await wake(hero)).getByRole("combobox").click();
  await page.keyboard.press("Escape");
  const latest = () => hero.locator(".guide-step").first().textContent();
  await expect.poll(latest, PATIENCE).toBe("EscapeEdit weapon stays1 → 2 → 1Element closes1 → 0");

  await ui.choose("Theme", "Dark");
  const cards = canvas.locator(".docs-gallery > li");
  expect((await cards.getByRole("link").allTextContents()).toSorted()).toEqual(popups.toSorted());
  for (const card of await cards.all()) {
    const frame = await started(card);
    await frame.locator(".ttl-surface").first().waitFor();
    await expect.poll(() => lookOf(frame), PATIENCE).toMatch(/^dark /);
    await expect.poll(() => cutOff(frame), PATIENCE).toEqual([]);
  }
  await cards.getByRole("link", { name: "Drawer" }).click();
  await ui.shown("popups-drawer--docs");
  expect(await lookOf(await started(exampleOn(ui, "Drawer/Plain")))).toMatch(/^dark /);
});

test("the toast that the gallery shows does not time out", async () => {
  const ui = await open("tokens--docs");
  await ui.page.clock.install();
  await ui.show("popups-toast--docs");
  const frame = await started(exampleOn(ui, "Toast/Plain"));
  await frame.locator(OPEN).waitFor();
  await ui.page.clock.fastForward(60_000);
  await frame.evaluate(() => new Promise(requestAnimationFrame));
  expect(await frame.locator(OPEN).count()).toBe(1);
});

test("examples follow the toolbars without starting again, and the prose does not", async () => {
  // A story leaves its look on the root element, which a docs page then shares.
  const ui = await open("popups-menu--resting", { query: "globals=theme:contrast;direction:rtl" });
  await ui.show("protocol-guide--docs");
  const example = exampleOn(ui, "Guide/TryIt");
  const frame = await wake(example);
  expect(await lookOf(frame)).toBe("contrast comfortable rtl full");
  await frame.getByRole("button", { name: "Open a modal" }).click();
  await ui.choose("Theme", "Dark");
  await ui.choose("Density", "Compact");
  await ui.choose("Motion", "Reduced motion");
  await expect.poll(() => lookOf(frame), PATIENCE).toBe("dark compact rtl reduced");
  expect(await frame.getByRole("dialog").count()).toBe(1);

  expect(await lookOf(ui.canvas)).toBe("light comfortable ltr full");
  const closing = ui.canvas.locator(".guide-diagram dd").last();
  const [from, to] = await Promise.all((await closing.locator("span").all()).map((value) => value.boundingBox()));
  expect(await closing.textContent()).toBe("1 → 0");
  expect(from!.x).toBeLessThan(to!.x);
  const scheme = (element: Element) => getComputedStyle(element).getPropertyValue("--ttl-scheme");
  expect(await closing.evaluate(scheme)).toBe("dark");
});

test("the guide's log covers no option, and its counter can reach every value that it shows", async () => {
  const ui = await open("protocol-guide--docs");
  const { canvas } = ui;
  const reached = new Set<string | null>();
  for (const name of ["makeVisible()", "ttlDecr(1)", "ttlDecr(1)", "makeVisible()", "ttlDecr(1)", "ttlDecr(2)"]) {
    await canvas.getByRole("button", { name }).click();
    reached.add(await canvas.locator(".guide-scale [aria-current=true] b").textContent());
  }
  expect(new Set(await canvas.locator(".guide-scale b").allTextContents())).toEqual(reached);

  async function expectOptionsInReach(frame: Frame): Promise<void> {
    await frame.getByRole("button", { name: "Open a modal" }).click();
    await frame.getByRole("combobox").click();
    for (const name of ["Fire", "Water", "Thunder"]) await frame.getByRole("option", { name }).click({ trial: true });
  }
  await expectOptionsInReach(await wake(exampleOn(ui, "Guide/TryIt")));
  await ui.show("protocol-guide--try-it");
  await expectOptionsInReach(canvas);
});

test("a page of open modals has room for them, scrolls by key and wheel, and lets Tab pass", async () => {
  const ui = await open("popups-modal--docs");
  const { page, canvas } = ui;
  await canvas.locator("#storybook-docs h1").click();
  const plain = exampleOn(ui, "Modal/Plain");
  const frame = await started(plain);
  await started(exampleOn(ui, "Modal/WithAForm"));
  expect((await frame.getByRole("dialog").boundingBox())?.width).toBe(480);

  const scrolled = () => canvas.evaluate(() => scrollY);
  await canvas.evaluate(() => scrollTo(0, 0));
  await page.keyboard.press("PageDown");
  await expect.poll(scrolled, PATIENCE).toBeGreaterThan(500);

  const tryIt = plain.getByRole("button", { name: "Try it" });
  await tryIt.focus();
  await page.keyboard.press("Tab");
  expect(await canvas.locator(":focus").textContent()).toBe("Show code");
  await tryIt.press("Enter");
  await frame.locator("[role=dialog] :focus").waitFor();
  await page.keyboard.press("Escape");
  await frame.getByRole("dialog").waitFor({ state: "detached" });

  await plain.getByRole("button", { name: "Restart" }).click();
  await (await wake(plain)).getByText("Three scales").hover();
  const before = await scrolled();
  await page.mouse.wheel(0, 200);
  await expect.poll(scrolled, PATIENCE).toBeGreaterThan(before);

  await plain.getByRole("button", { name: "Copy code" }).click();
  await plain.getByRole("button", { name: "Copied" }).waitFor();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toBe(readFileSync("stories/examples/Modal/Plain.tsx", "utf8"));
});

test("a props table has the ref, the default placement, the parts and the types that it mentions", async () => {
  const ui = await open("popups-dropdown--docs");
  const row = (table: string, name: string) =>
    ui.canvas.locator(`[data-props=${table}] tr:has(> th > code:text-is("${name}"))`).textContent();
  expect(await row("Dropdown", "ref")).toContain("Ref<FieldHandle>");
  expect(await row("Dropdown", "placement")).toContain('Default: "bottom-start"');
  expect(await row("Option", "label")).toContain("required");
  expect(await row("TtlHandle", "makeVisible")).toContain("() => void");
  await ui.show("popups-tooltip--docs");
  expect(await row("Tooltip", "placement")).toContain('Default: "top"');
  expect(await row("Tooltip", "children")).toContain("ReactNode");
  expect(await row("WithTooltip", "children")).toContain("ReactElement");
});

test("the tokens page lists every token that the stylesheet sets", async () => {
  const { canvas } = await open("tokens--docs");
  const listed = await canvas.locator(".docs-table td:first-child").allTextContents();
  const declared = readFileSync("src/styles/tokens.css", "utf8").match(/--ttl-[\w-]+(?=:)/g);
  expect(new Set(listed)).toEqual(new Set(declared));
});
