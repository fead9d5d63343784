import type { CSSProperties } from "react";
import { Combobox, Dropdown, HoverCard, Modal, Popover, Toast, Tooltip, type Placement } from "ttl-workbench";
import { expect, onTestFinished, test } from "vitest";
import tokens from "../src/styles/tokens.css?raw";
import { centreOf } from "./support/devices";
import { metals } from "./support/fields";
import { get, render, until } from "./support/render";

const background = async (selector: string) => getComputedStyle(await get(selector)).backgroundColor;

test("tokens set on a part of the page travel with its popups, and the rest go on following the page", async () => {
  render(
    <section style={{ "--ttl-color-surface": "rgb(1, 2, 3)" } as CSSProperties}>
      <Modal defaultOpen title="No trigger">
        <Dropdown defaultOpen label="Metal" options={metals} />
      </Modal>
      <Toast defaultOpen title="Saved" />
    </section>,
  );
  for (const selector of [".ttl-modal", ".ttl-listbox", ".ttl-toast"])
    expect(await background(selector)).toBe("rgb(1, 2, 3)");
  document.documentElement.style.setProperty("--ttl-color-text", "rgb(4, 5, 6)");
  onTestFinished(() => document.documentElement.removeAttribute("style"));
  expect(getComputedStyle(await get(".ttl-listbox")).color).toBe("rgb(4, 5, 6)");
});

test("the list of tokens that travel has every token", () => {
  const listed = getComputedStyle(document.documentElement).getPropertyValue("--_ttl-tokens").split(/\s+/);
  expect(new Set(listed)).toEqual(new Set(tokens.match(/--ttl-[\w-]+(?=:)/g)));
});

test("each part takes its class", async () => {
  const named = (parts: string) => Object.fromEntries(parts.split(" ").map((part) => [part, `my-${part}`]));
  const dialog = named("backdrop header title description close body footer");
  const field = named("field label control clear error list group option chip");
  const options = metals.map((metal) => ({ ...metal, group: "Metals" }));
  render(
    <Modal defaultOpen title="Edit" description="Now" footer="Done" classNames={dialog}>
      <Combobox
        multiple
        clearable
        defaultOpen
        label="Metal"
        error="No"
        options={options}
        defaultValue={["tin"]}
        classNames={field}
      />
    </Modal>,
  );
  for (const [part, name] of Object.entries({ ...dialog, ...field }))
    expect((await get(`.${name}`)).className).toMatch(part === "option" ? "ttl-item" : new RegExp(`ttl-\\S*${part}`));
});

test.each([
  [Popover, "bottom-start"],
  [Tooltip, "top"],
  [HoverCard, "left-end"],
  [Popover, "right"],
] as [typeof Popover, Placement][])(
  "arrow %# points at the trigger's middle in its surface's colour",
  async (Popup, placement) => {
    render(
      <div dir="rtl" style={{ padding: 300 }}>
        <Popup
          arrow
          defaultOpen
          placement={placement}
          style={{ width: 200, height: 100, background: "rgb(1, 2, 3)" }}
          trigger={<button id="trigger" style={{ width: 60, height: 40 }} />}
        />
      </div>,
    );
    const [surface, trigger] = [await get(".ttl-surface"), await centreOf(await get("#trigger"))];
    const [dx, dy] = { bottom: [0, 27], top: [0, -27], left: [-37, 0], right: [37, 0] }[placement.split("-")[0]]!;
    // That point is in the gap, where only the arrow can be met.
    await until(() => document.elementFromPoint(trigger.x + dx, trigger.y + dy)).toBe(surface);
    expect(document.elementFromPoint(trigger.x + (dx || 12), trigger.y + (dy || 12))).not.toBe(surface);
    expect(getComputedStyle(surface, "::before").backgroundColor).toBe("rgb(1, 2, 3)");
  },
);
