import type { Meta, StoryObj } from "@storybook/react";
import { expect, fn } from "@storybook/test";
import { useState, type ComponentProps, type ReactNode } from "react";
import { Popover, PopupClose } from "ttl-workbench";
import { click, dismissalContract, expectTrace, press } from "ttl-workbench/testing";
import { Row, Stack, TextField } from "../support/layout";
import { lifecycle } from "../support/lifecycle";
import { eventually, expectFocus, find, findText } from "../support/queries";
import { OPEN_AT_REST } from "../support/resting";

/** A closed popover unmounts its field, so the name is kept here. */
function Rename({ children, ...props }: ComponentProps<typeof Popover>): ReactNode {
  const [name, setName] = useState("Fire long sword");
  return (
    <Popover {...props}>
      <Stack>
        <TextField label="Name" value={name} onChange={({ target }) => setName(target.value)} />
        <span>{children}</span>
        <PopupClose>
          <button className="ttl-button" data-variant="primary">
            Done
          </button>
        </PopupClose>
      </Stack>
    </Popover>
  );
}

const meta: Meta<typeof Popover> = {
  title: "Popups/Popover",
  component: Popover,
  render: (args) => <Rename {...args} />,
  args: {
    "aria-label": "Rename build",
    trigger: <button className="ttl-button">Rename</button>,
    children: "Only you see this name.",
    onOpenChange: fn(),
  },
  parameters: { layout: "centered" },
};
export default meta;
type Story = StoryObj<typeof Popover>;

const plays = lifecycle({
  name: "Rename build",
  role: "dialog",
  trigger: () => find("button", "Rename"),
  inside: () => findText("Only you see this name."),
  close: { step: "Click its trigger again", reason: "trigger", run: async () => click(await find("button", "Rename")) },
});

export const Resting: Story = {
  tags: ["resting"],
  args: { placement: "bottom", offset: 6, arrow: false, ...OPEN_AT_REST },
};

export const Opens: Story = { play: plays.opens };
export const InsideClick: Story = { play: plays.insideClick };
export const OutsideClick: Story = { play: plays.outsideClick };
export const Escape: Story = { play: plays.escape };
export const TriggerAgain: Story = { play: plays.explicitClose };
export const OpenedByCode: Story = {
  render: (args) => <Rename {...args} ref={plays.handle} />,
  play: plays.openedByCode,
};

export const TabOut: Story = {
  render: (args) => (
    <Row>
      <Rename {...args} />
      <button className="ttl-button">Share</button>
    </Row>
  ),
  async play(context) {
    await plays.opens(context);
    await context.step("Tab past its last button: it closes, and the focus goes on from the trigger", async () => {
      await expectFocus(await find("textbox", "Name"));
      await press("Tab");
      await press("Tab");
      await expectTrace("Rename build", [0, 2, 1, -1]);
      await expectFocus(await find("button", "Share"));
    });
  },
};

export const FlipsAtTheEdge: Story = {
  parameters: { layout: "fullscreen" },
  render: (args) => (
    <div style={{ position: "fixed", insetInlineEnd: 8, bottom: 8, padding: 8, overflow: "auto" }}>
      <Rename {...args} />
    </div>
  ),
  async play(context) {
    await plays.opens(context);
    await context.step("It lies above its trigger, on screen, and clear of the scrolling parent", async () => {
      const dialog = await find("dialog");
      const { top } = (await find("button", "Rename")).getBoundingClientRect();
      await eventually(() => expect(dialog.getBoundingClientRect().bottom).toBeLessThanOrEqual(top));
      const box = dialog.getBoundingClientRect();
      await expect(box.right).toBeLessThanOrEqual(innerWidth);
      await expect(dialog).toContainElement(document.elementFromPoint(box.left + 12, box.top + 12) as HTMLElement);
    });
  },
};

export const Contract: Story = {
  play: dismissalContract({ kind: "popover", trigger: { role: "button", name: "Rename" }, popup: { role: "dialog" } }),
};
