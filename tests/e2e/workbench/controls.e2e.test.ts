import { expect, test } from "vitest";
import { Controls, type Control } from "./controls";
import { PATIENCE, workbench } from "./ui";

const { entries, open } = await workbench();
// The views that are whole pages have no prop to turn.
const WITH_CONTROLS = /^(Popups\/|Views\/(?!MainView|MHRBuilderApp))/;
const stories = entries.filter(({ type, title }) => type === "story" && WITH_CONTROLS.test(title));
const resting = stories.filter(({ tags }) => tags.includes("resting"));

// The stories' own tests scan for accessibility, and a scan after each change would take minutes.
const query = "nav=0&globals=motion:reduced;a11y.manual:!true";
const ui = await open("welcome--docs", { viewport: { width: 800, height: 780 }, query });
const controls = new Controls(ui);

test("a story of a popup or a view has controls unless it plays, and each has one that rests", async () => {
  const faults = await ui.canvas.evaluate(`(async () => {
    const ids = ${JSON.stringify(stories.map(({ id }) => id))};
    const all = await Promise.all(ids.map((storyId) => __STORYBOOK_PREVIEW__.loadStory({ storyId })));
    const hasControls = ({ argTypes }) => Object.values(argTypes).some(({ table }) => !table?.disable);
    return all.filter((story) => hasControls(story) === !!story.playFunction).map(({ id }) => id);
  })()`);
  expect(faults).toEqual([]);
  expect(new Set(resting.map(({ title }) => title))).toEqual(new Set(stories.map(({ title }) => title)));
});

test.each(resting.map(({ id }) => id))("each control of %s shows, and breaks nothing", async (id) => {
  await ui.show(id);
  const seen = new Set<string>();
  const idle: string[] = [];

  /** It calls itself, since some controls appear only while another has a certain value. */
  async function checkUnseen(): Promise<void> {
    const unseen = (await controls.list()).filter(({ name }) => !seen.has(name));
    for (const { name } of unseen) seen.add(name);
    // A gesture may leave the popup closed, and its return would pass for the next control's effect.
    for (const control of unseen.toSorted((a, b) => Number(a.name in GESTURES) - Number(b.name in GESTURES))) {
      const meanwhile = control.isCondition ? checkUnseen : undefined;
      if (!(await hasEffect(control, meanwhile))) idle.push(control.name);
    }
  }
  await checkUnseen();
  expect(seen.size).toBeGreaterThan(0);
  expect(idle, "controls with no visible effect").toEqual([]);
});

async function hasEffect(control: Control, meanwhile?: () => Promise<void>): Promise<boolean> {
  const { name, kind, value } = control;
  expect(kind, `the kind of the control for ${name}`).toBeDefined();
  if (name in GESTURES) return changesWhatAGestureDoes(control);
  if (/delay$/i.test(name)) return changesTheWait(control);

  const looks = new Set([await controls.look()]);
  const others = valuesToTry(control);
  for (const other of others) {
    await controls.set(control.name, other);
    looks.add(await controls.look());
    await meanwhile?.();
  }
  if (kind === "text") {
    const text = `Hello ${name}`;
    await controls.set(control.name, text);
    expect(await ui.canvas.locator("body").innerHTML(), `the text of ${name}`).toContain(text);
    // A dialog may cover its trigger.
    const isShown = name === "triggerText" || !looks.has(await controls.look());
    if (meanwhile) await controls.set(control.name, value);
    return isShown;
  }
  await controls.set(control.name, value);
  // Of a long list of choices some may coincide, as "start" and "left" do.
  return looks.size >= Math.min(others.length + 1, 4);
}

function valuesToTry({ kind, value, values }: Control): string[] {
  if (kind === "switch") return [value === "true" ? "false" : "true"];
  if (kind === "text") return [""];
  return values.filter((other) => other !== value);
}

const GESTURES: Record<string, () => Promise<void>> = {
  async closeOnEscape() {
    await ui.canvas.evaluate(() => window.focus());
    await ui.page.keyboard.press("Escape");
  },
  async closeOnOutside() {
    const { x, y } = (await ui.page.locator("#storybook-preview-iframe").boundingBox())!;
    await ui.page.mouse.click(x + 12, y + 4);
  },
};

const openPopups = () => ui.canvas.locator("[data-ttl][data-state=open]").count();

async function changesWhatAGestureDoes(control: Control): Promise<boolean> {
  const survived: Record<string, boolean> = {};
  // Each change also has to bring back a popup that the last gesture closed.
  for (const value of [...valuesToTry(control), control.value]) {
    await controls.set(control.name, value);
    // It comes back a render later than the new value.
    await expect.poll(openPopups, PATIENCE).toBeGreaterThan(0);
    await ui.settled();
    const before = await openPopups();
    await GESTURES[control.name]();
    await ui.settled();
    survived[value] = (await openPopups()) === before;
  }
  return survived.false && !survived.true;
}

/** Looks at the timers that hovering and leaving start, since a test must not measure time. */
async function changesTheWait(control: Control): Promise<boolean> {
  const { canvas, page } = ui;
  const wait = 350;
  await controls.set(control.name, String(wait));
  await controls.set("defaultOpen", "false");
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
  await controls.set(control.name, control.value);
  await controls.set("defaultOpen", "true");
  return (await waits.jsonValue()).includes(wait);
}
