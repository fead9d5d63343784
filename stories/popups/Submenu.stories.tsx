import type { Meta, StoryObj } from "@storybook/react";
import { fn } from "@storybook/test";
import { type ReactNode } from "react";
import { Menu, MenuItem, Submenu } from "ttl-workbench";
import { click, clickOutside, expectTrace, expectTtl, hover, press } from "ttl-workbench/testing";
import { lifecycle } from "../support/lifecycle";
import { expectFocus, expectGone, find, page } from "../support/queries";
import { OPEN_AT_REST } from "../support/resting";

function InMenu({ children }: { children: ReactNode }): ReactNode {
  return (
    <Menu defaultOpen trigger={<button className="ttl-button">Build</button>}>
      <MenuItem>Duplicate</MenuItem>
      {children}
      <MenuItem>Rename</MenuItem>
    </Menu>
  );
}

const meta: Meta<typeof Submenu> = {
  title: "Popups/Submenu",
  component: Submenu,
  args: {
    label: "Share",
    children: (
      <>
        <MenuItem>Copy link</MenuItem>
        <MenuItem>Save as image</MenuItem>
        <MenuItem disabled>Send to guild</MenuItem>
      </>
    ),
    onOpenChange: fn(),
  },
  decorators: [
    (Story) => (
      <InMenu>
        <Story />
      </InMenu>
    ),
  ],
  parameters: { layout: "padded" },
};
export default meta;
type Story = StoryObj<typeof Submenu>;

const plays = lifecycle({
  name: "Share",
  role: "menu",
  surfaceName: "Share",
  trigger: () => find("menuitem", "Share"),
  open: hover,
  inside: () => find("menuitem", "Send to guild"),
  close: {
    step: "Pick an item, which closes the whole chain",
    reason: "parent",
    run: async () => {
      await click(await find("menuitem", "Copy link"));
      await expectTtl("Build", -1);
    },
  },
});

export const Resting: Story = {
  tags: ["resting"],
  args: { disabled: false, ...OPEN_AT_REST },
  // An outside press closes its menu, and so closes it too.
  argTypes: { closeOnOutside: { control: false } },
};

export const Opens: Story = { play: plays.opens };
export const InsideClick: Story = { play: plays.insideClick };
export const Escape: Story = { play: plays.escape };
export const Pick: Story = { play: plays.explicitClose };
export const OpenedByCode: Story = {
  render: (args) => <Submenu {...args} ref={plays.handle} />,
  play: plays.openedByCode,
};

export const OutsideClick: Story = {
  async play(context) {
    await plays.opens(context);
    await context.step("Click outside, and the whole chain closes: 1 → 0", async () => {
      const menus = page().getAllByRole("menu");
      await clickOutside();
      await expectTrace("Share", [0, 2, 1, 0]);
      await expectTtl("Build", 0);
      for (const menu of menus) await expectGone(menu);
      await expectFocus(await find("button", "Build"));
    });
  },
};

export const ArrowKeys: Story = {
  async play({ step }) {
    const [inward, outward] = document.dir === "rtl" ? ["ArrowLeft", "ArrowRight"] : ["ArrowRight", "ArrowLeft"];
    await step("The inward arrow opens it: 0 → 2 → 1", async () => {
      await expectFocus(await find("menuitem", "Duplicate"));
      await press("ArrowDown");
      await press(inward);
      await expectTrace("Share", [0, 2, 1]);
      await expectFocus(await find("menuitem", "Copy link"));
    });
    await step("The outward arrow closes it alone: 1 → -1", async () => {
      await press(outward);
      await expectTrace("Share", [0, 2, 1, -1]);
      await expectFocus(await find("menuitem", "Share"));
      await expectTrace("Build", [1]);
    });
  },
};

export const ArrowKeysRightToLeft: Story = { ...ArrowKeys, globals: { direction: "rtl" } };
