import { page } from "@vitest/browser/context";
import { Combobox, CommandPalette, HoverCard, Popover, Tooltip } from "ttl-workbench";
import { click, type } from "ttl-workbench/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { blankPoint, centreOf, moveMouse, tap } from "./support/devices";
import { control, listed, listOf } from "./support/fields";
import { expectOpen, get, render, until } from "./support/render";

async function boxOf(selector: string) {
  const element = await get(selector);
  await centreOf(element);
  return element.getBoundingClientRect();
}

test("a list that opened upwards stays above its field when typing shortens it", async () => {
  const options = listOf(...Array.from({ length: 60 }, (_, at) => `Part ${at}`));
  render(
    <div style={{ position: "fixed", bottom: 110 }}>
      <Combobox aria-label="Part" options={options} />
    </div>,
  );
  await click(await control());
  const { bottom } = await boxOf(".ttl-listbox");
  await type("59");
  await until(listed).toEqual(["Part 59"]);
  await until(async () => Math.abs((await boxOf(".ttl-listbox")).bottom - bottom)).toBeLessThan(2);
});

test.each([0, 1])("a card on a wrapped link lies by line %i, where the pointer is", async (at) => {
  await moveMouse(blankPoint());
  render(
    <p style={{ width: 400, margin: 0, font: "16px/24px sans-serif" }}>
      <span style={{ display: "inline-block", width: 330 }} />{" "}
      <HoverCard delay={0} trigger={<a href="#mill">the old water mill</a>}>
        Mill
      </HoverCard>
    </p>,
  );
  const line = (await get("a")).getClientRects()[at];
  await moveMouse({ x: line.x + line.width / 2, y: line.y + line.height / 2 });
  const card = await boxOf(".ttl-hover-card");
  expect(Math.abs(card.x + card.width / 2 - line.x - line.width / 2)).toBeLessThan(10);
  expect(card.top - line.bottom).toBeCloseTo(6, -0.5);
});

test.each(["block", "flex", "grid"])(
  "a long word stays inside a Popover's %s content, on a phone too",
  async (display) => {
    const size = [innerWidth, innerHeight] as const;
    onTestFinished(() => page.viewport(...size));
    for (const width of [900, 320]) {
      await page.viewport(width, 600);
      const { rerender } = render(
        <Popover defaultOpen aria-label="Link" trigger={<button>Link</button>}>
          <div style={{ display }}>
            <p>{"W".repeat(120)}</p>
          </div>
        </Popover>,
      );
      const surface = await get(".ttl-popover");
      expect((await boxOf(".ttl-popover")).right).toBeLessThanOrEqual(width);
      expect(surface.scrollWidth).toBe(surface.clientWidth);
      rerender(null);
    }
  },
);

test("a shortcut reads from left to right in a right-to-left palette, at the row's end", async () => {
  render(
    <div dir="rtl">
      <CommandPalette defaultOpen commands={[{ label: "שמור", shortcut: "Ctrl+S" }]} />
    </div>,
  );
  await until(async () => getComputedStyle(await get("[role=option]")).direction).toBe("rtl");
  const [ctrl, key, label] = [
    await boxOf("kbd:first-child"),
    await boxOf("kbd:last-child"),
    await boxOf("[role=option] > span:first-child"),
  ];
  expect(ctrl.x).toBeLessThan(key.x);
  expect(key.x).toBeLessThan(label.x);
});

test("on touch, a tooltip lets a tap through to the button under it, and leaves a button that has acted", async () => {
  const onClick = vi.fn();
  render(
    <div style={{ margin: 100, display: "grid", width: 100, gap: 6 }}>
      <button id="under" style={{ height: 30 }} onClick={onClick}>
        Under
      </button>
      <Tooltip trigger={<button id="trigger" aria-label="Bold" style={{ height: 90 }} onClick={() => {}} />}>
        Bold
      </Tooltip>
    </div>,
  );
  await tap(await get("#trigger"));
  const point = await centreOf(await get("[role=tooltip]"));
  await tap(point);
  await until(() => onClick.mock.calls.length).toBe(1);
  await expectOpen();
  await tap(await get("#trigger"));
  await get("[role=tooltip]");
  await expectOpen();
});
