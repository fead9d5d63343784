import { expect, test } from "vitest";
import { Controls, type Control } from "./controls";
import { workbench, type Ui } from "./ui";

const { entries, open } = await workbench();
const stories = entries.filter(({ type, title }) => type === "story" && /^(Popups|Views)\//.test(title));
const resting = stories.filter(({ tags }) => tags.includes("resting"));

// Storybook waits before it sends a colour, so two pages take turns. The stories' own tests scan for accessibility.
const OPTIONS = { viewport: { width: 800, height: 780 }, query: "nav=0&globals=motion:reduced;a11y.manual:!true" };
const lanes: Promise<Controls | undefined>[] = [Promise.resolve(undefined), Promise.resolve(undefined)];
let turn = 0;

async function onAPage(id: string, use: (controls: Controls) => Promise<void>): Promise<void> {
  const lane = turn++ % lanes.length;
  const before = lanes[lane];
  let release!: (controls: Controls | undefined) => void;
  lanes[lane] = new Promise((resolve) => (release = resolve));
  let controls = await before;
  try {
    if (controls && !controls.ui.page.url().includes(`${id}&`)) await controls.ui.show(id);
    controls ??= new Controls(await open(id, OPTIONS));
    await use(controls);
  } finally {
    release(controls);
  }
}

test("a story of a popup or a view has controls unless it plays, and each has one that rests", () =>
  onAPage(resting[0].id, async ({ ui }) => {
    const ids = stories.map(({ id }) => id);
    const faults = await ui.canvas.evaluate(`(async () => {
      const all = await Promise.all(${JSON.stringify(ids)}.map((storyId) => __STORYBOOK_PREVIEW__.loadStory({ storyId })));
      const hasControls = ({ argTypes }) => Object.values(argTypes).some(({ table }) => !table?.disable);
      return all.filter((story) => hasControls(story) === !!story.playFunction).map(({ id }) => id);
    })()`);
    expect(faults).toEqual([]);
    expect(new Set(resting.map(({ title }) => title))).toEqual(new Set(stories.map(({ title }) => title)));
  }));

test.concurrent.each(resting.map(({ id }) => id))("each control of %s shows, and breaks nothing", (id) =>
  onAPage(id, async (controls) => {
    const all = await controls.list();
    expect(all.length).toBeGreaterThan(0);
    const conditions = await controls.conditions();
    const idle: string[] = [];
    const seen = new Set(all.map(({ name }) => name));

    async function check(control: Control): Promise<void> {
      const meanwhile = conditions.includes(control.name) ? checkNewcomers : undefined;
      if (!(await hasEffect(controls, control, meanwhile))) idle.push(control.name);
    }
    /** Some controls appear only while another has a certain value. */
    async function checkNewcomers(): Promise<void> {
      for (const control of await controls.list()) {
        if (seen.has(control.name)) continue;
        seen.add(control.name);
        await check(control);
      }
    }
    for (const control of all) await check(control);
    expect(idle, "controls with no visible effect").toEqual([]);
  }),
);

async function hasEffect(controls: Controls, control: Control, meanwhile?: () => Promise<void>): Promise<boolean> {
  const { name, kind, value } = control;
  expect(kind, `the kind of the control for ${name}`).toBeDefined();
  if (name in GESTURES) return changesWhatAGestureDoes(controls, control);
  if (/delay$/i.test(name)) return changesTheWait(controls, control);

  const looks = new Set([await controls.look()]);
  const isToken = name.startsWith("--");
  if (kind === "text") {
    await controls.type(name, isToken ? "serif" : "Hello");
    looks.add(await controls.look());
    if (isToken) return looks.size > 1;
    expect(await controls.ui.canvas.locator("body").innerHTML(), `the text of ${name}`).toContain("Hello");
  }
  const others = valuesToTry(control);
  for (const other of others) {
    await controls.set(control, other);
    if (kind !== "text") looks.add(await controls.look());
    await meanwhile?.();
  }
  // A token stays, since it hides no other control's effect.
  if (!isToken) await controls.set(control, value);
  // Of a long list of choices some may coincide, as "start" and "left" do.
  return looks.size >= Math.min(others.length + 1, 4);
}

let colours = 0;

function valuesToTry({ name, kind, value, values }: Control): string[] {
  if (kind === "switch") return [value === "true" ? "false" : "true"];
  if (kind === "text") return [""];
  if (kind === "colour") return [["#e07a10", "#10a0e0", "#c010a0", "#30b030", "#804020"][colours++ % 5]];
  // A token's largest value would push what the next control changes out of sight.
  if (kind === "range" && name.startsWith("--")) return [String(Number(values[0]) + 1)];
  return values.filter((other) => other !== value);
}

const GESTURES: Record<string, (ui: Ui) => Promise<void>> = {
  async closeOnEscape({ canvas, page }) {
    await canvas.evaluate(() => window.focus());
    await page.keyboard.press("Escape");
  },
  async closeOnOutside({ page }) {
    const { x, y } = (await page.locator("#storybook-preview-iframe").boundingBox())!;
    await page.mouse.click(x + 4, y + 4);
  },
};

const openPopups = ({ canvas }: Ui) => canvas.locator("[data-ttl][data-state=open]").count();

async function changesWhatAGestureDoes(controls: Controls, control: Control): Promise<boolean> {
  const { ui } = controls;
  const survived: Record<string, boolean> = {};
  // Each change also has to bring back a popup that the last gesture closed.
  for (const value of [...valuesToTry(control), control.value]) {
    await controls.set(control, value);
    const before = await openPopups(ui);
    await GESTURES[control.name](ui);
    await ui.settled();
    survived[value] = (await openPopups(ui)) === before;
  }
  await reopen(controls);
  return survived.false && !survived.true;
}

async function reopen(controls: Controls): Promise<void> {
  for (const value of ["false", "true"]) await controls.set({ name: "defaultOpen", kind: "switch" }, value);
}

/** Looks at the timers that hovering and leaving start, since a test must not measure time. */
async function changesTheWait(controls: Controls, control: Control): Promise<boolean> {
  const { canvas, page } = controls.ui;
  const wait = 350;
  await controls.set(control, String(wait));
  await controls.set({ name: "defaultOpen", kind: "switch" }, "false");
  const waits = await canvas.evaluateHandle(() => {
    const asked: unknown[] = [];
    const start = window.setTimeout;
    Object.assign(window, { setTimeout: (run, ms, ...rest) => (asked.push(ms), start(run, ms, ...rest)) });
    return asked;
  });
  const popup = canvas.locator("[data-ttl][data-state=open]");
  await canvas.locator(".resting-stage :is(a, button)").first().hover();
  await popup.waitFor();
  await page.mouse.move(0, 0);
  await popup.waitFor({ state: "detached" });
  await controls.set(control, control.value);
  await controls.set({ name: "defaultOpen", kind: "switch" }, "true");
  return (await waits.jsonValue()).includes(wait);
}
