import type { Meta, StoryObj } from "@storybook/react";
import { expect, fn } from "@storybook/test";
import { click, press, pressEscape, type } from "ttl-workbench/testing";
import { writeLink } from "../../src/builder/model";
import { MHRBuilderApp } from "../../src/builder/views";
import { expectFocus, expectGone, find, findText } from "../support/queries";
import { enter, tabTo } from "./support/keyboard";
import { choose, dropdown, expectText, fitsTheScreen, viewPlays, viewPopup } from "./support/plays";
import { memoryCatalogueStore } from "./support/scenes";
import { phone, staged } from "./support/stage";

const meta: Meta<typeof MHRBuilderApp> = {
  title: "Views/MHRBuilderApp",
  component: MHRBuilderApp,
  args: { onLinkChange: fn() },
  tags: ["autodocs"],
  render: staged((args, { catalogue, build, ref }, storage) => (
    <MHRBuilderApp
      defaultLink={writeLink(build, catalogue)}
      {...args}
      {...{ catalogue, storage, ref }}
      catalogueStore={memoryCatalogueStore()}
    />
  )),
  parameters: { layout: "fullscreen" },
};
export default meta;
type Story = StoryObj<typeof MHRBuilderApp>;

const plays = viewPlays(
  { ...viewPopup("WeaponSelectView", "Choose a weapon"), trigger: ["button", /^Weapon:/] },
  dropdown("Element"),
);

export const Filled: Story = { tags: ["resting"] };
export const Empty: Story = { tags: ["resting"], parameters: { scene: "empty" } };
export const LongNames: Story = { parameters: { scene: "longNames" }, play: fitsTheScreen };
export const Phone: Story = { parameters: phone, play: fitsTheScreen };
export const LongNamesOnAPhone: Story = { parameters: { scene: "longNames", ...phone }, play: fitsTheScreen };
export const OutsideClick: Story = { play: plays.outsideClick };
export const Escape: Story = { play: plays.escape };
export const Nested: Story = { play: plays.nested };
export const TtlDecr: Story = { name: "ttlDecr", play: plays.ttlDecr };

const expectRaw = (raw: string): Promise<void> => expectText("group", "Effective raw", raw);

export const WholeBuildByKeyboard: Story = {
  args: { defaultLink: "" },
  parameters: { scene: "sample" },
  async play({ step, args }) {
    await step("The weapon and its rampage skill", async () => {
      await enter("button", /^Weapon:/, "sabre ember iii");
      await enter("button", "Customise");
      await enter("combobox", "Rampage skill", "temp");
      await pressEscape();
    });
    await step("A decoration", () => enter("button", /^Weapon slot 1/, "critical boost"));
    await step("Five pieces of armour", async () => {
      for (const part of ["Head", "Chest", "Arms", "Waist", "Legs"])
        await enter("button", `${part} Choose…`, "duskprowler high");
    });
    await step("The talisman and the petalace", async () => {
      await enter("button", "Talisman Choose…");
      await type("attack boost");
      await press("Enter");
      await enter("combobox", "Level 1", "3");
      await enter("button", "Done");
      await enter("button", "Petalace Choose…", "foxglove");
    });
    await step("A buff", async () => {
      await enter("button", /^Buffs/);
      await tabTo(await find("switch", "Keen Air"));
      await press("Space");
      await pressEscape();
    });
    // Attack 200 + 9 + 38 from buffs; affinity over 100, so ×1.3; blue sharpness, ×1.2.
    await expectRaw("385.32");
    await expect(args.onLinkChange).toHaveBeenLastCalledWith(
      expect.stringMatching(/^a=longsword\+t2c(\+106){5}\+foxglove&b=r2&.*&g=keen_air\.1$/),
    );
  },
};

export const KeepsDecorationsAndUndoes: Story = {
  parameters: { scene: "sample" },
  async play({ step }) {
    await step("The picker's figure is what the change does", async () => {
      await click(await find("button", /^Weapon:/));
      await type("riptide sabre iii");
      await expectText("row", /Riptide/, "+16.43");
      await press("Enter");
      await expectRaw("416.83");
    });
    await step("What fits is kept, and the rest is named", async () => {
      await find("button", /^Weapon slot 1.*Attack Boost Bead/);
      await findText("No longer fits: Attack Boost Bead.");
    });
    await step("Undo and redo, by button and by key", async () => {
      await click(await find("button", "Undo that"));
      await find("button", /^Weapon slot 2.*Attack Boost Bead/);
      await expectFocus(await find("button", /^Weapon:/));
      await press("Control+Shift+Z");
      await expectRaw("416.83");
      await press("Control+z");
      await expectRaw("400.39");
      await click(await find("button", "Redo"));
      await expectRaw("416.83");
    });
  },
};

export const UndoTakesASlotAway: Story = {
  args: { defaultLink: "" },
  parameters: { scene: "sample" },
  async play({ step }) {
    await step("A talisman's slots stand as they were entered", async () => {
      await click(await find("button", "Talisman Choose…"));
      await choose("Slot 1", "Size 1");
      await choose("Slot 2", "Size 3");
      await click(await find("button", "Done"));
      await find("button", /^Talisman slot 1, size 1/);
      await click(await find("button", /^Talisman slot 2, size 3/));
      await findText("For talisman slot 2, of size 3.");
    });
    await step("Undoing the slot closes its list", async () => {
      const list = await find("dialog", "Choose a decoration");
      await tabTo(await find("grid", "Decorations"));
      await press("Control+z");
      await expectGone(list);
    });
  },
};

export const DamagedLink: Story = {
  args: { defaultLink: "?a=hammer+t2c+106+zz+0+0+0+0&b=r2&c=&e=1+2" },
  parameters: { scene: "sample" },
  async play({ args }) {
    await expectText(
      "alert",
      undefined,
      /^This link was cut short.*Decorations: missing.*Chest: .*“zz”.*Talisman: the link has 2 fields/,
    );
    await find("button", /^Weapon: Ember Maul III/);
    await find("button", /^Head: Gloaming Helm S/);
    await expect(args.onLinkChange).not.toHaveBeenCalled();
  },
};

const fault = { active: false };
function Faulty(): null {
  if (fault.active) throw new Error("A menu item failed.");
  return null;
}

export const ErrorKeepsTheBuild: Story = {
  args: { menuItems: <Faulty /> },
  parameters: { scene: "sample", expectedConsoleErrors: [/A menu item failed/] },
  async play() {
    await click(await find("button", /^Petalace:/));
    await click(await find("row", /Thistle/));
    fault.active = true;
    await click(await find("button", "More"));
    await expectText("alert", undefined, "Your build is safe.A menu item failed.");
    fault.active = false;
    await expect(((await find("textbox", "Link to this build")) as HTMLInputElement).value).toContain("thistle");
    await click(await find("button", "Try again"));
    await find("button", /^Petalace: Thistle/);
  },
};

export const DismissAMessageByKeyboard: Story = {
  parameters: { scene: "sample" },
  play: ({ step }) =>
    step("The focus goes back to where it came from", async () => {
      await click(await find("button", /^Weapon:/));
      await type("riptide sabre iii");
      await press("Enter");
      const weapon = await find("button", /^Weapon: Riptide/);
      await expectFocus(weapon);
      (await find("button", "Dismiss")).focus();
      await press("Enter");
      await expectFocus(weapon);
    }),
};
