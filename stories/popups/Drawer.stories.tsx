import type { Meta, StoryObj } from "@storybook/react";
import { fn } from "@storybook/test";
import { useState, type ComponentProps, type ReactNode } from "react";
import { Drawer, Dropdown, PopupClose } from "ttl-workbench";
import { click, dismissalContract } from "ttl-workbench/testing";
import { elements } from "../support/data";
import { Stack, TextField } from "../support/layout";
import { lifecycle } from "../support/lifecycle";
import { find } from "../support/queries";
import { OPEN_AT_REST } from "../support/resting";

/** A closed drawer unmounts its fields, so their values are kept here. */
function Filters(props: ComponentProps<typeof Drawer>): ReactNode {
  const [attack, setAttack] = useState("180");
  const [chosen, setChosen] = useState(["fire", "ice"]);
  return (
    <Drawer {...props}>
      <Stack>
        <TextField label="Lowest attack" value={attack} onChange={({ target }) => setAttack(target.value)} />
        <Dropdown
          multiple
          label="Elements"
          options={elements}
          value={chosen}
          onValueChange={(values) => setChosen(values)}
        />
      </Stack>
    </Drawer>
  );
}

const meta: Meta<typeof Drawer> = {
  title: "Popups/Drawer",
  component: Drawer,
  render: (args) => <Filters {...args} />,
  args: {
    title: "Filters",
    description: "Narrow the list of weapons.",
    trigger: <button className="ttl-button">Show filters</button>,
    footer: (
      <PopupClose>
        <button className="ttl-button" data-variant="primary">
          Apply
        </button>
      </PopupClose>
    ),
    onOpenChange: fn(),
  },
  parameters: { layout: "centered" },
};
export default meta;
type Story = StoryObj<typeof Drawer>;

const plays = lifecycle({
  name: "Filters",
  role: "dialog",
  trigger: () => find("button", "Show filters"),
  inside: () => find("heading", "Filters"),
  close: { step: "Click Apply", reason: "close-button", run: async () => click(await find("button", "Apply")) },
});

export const Resting: Story = {
  tags: ["resting"],
  args: { side: "end", ...OPEN_AT_REST },
};

export const Opens: Story = { play: plays.opens };
export const InsideClick: Story = { play: plays.insideClick };
export const OutsideClick: Story = { play: plays.outsideClick };
export const Escape: Story = { play: plays.escape };
export const CloseButton: Story = { play: plays.explicitClose };
export const OpenedByCode: Story = {
  render: (args) => <Filters {...args} ref={plays.handle} />,
  play: plays.openedByCode,
};

export const FromTheBottom: Story = { tags: ["resting"], args: { side: "bottom", ...OPEN_AT_REST } };

export const Contract: Story = {
  play: dismissalContract({
    kind: "drawer",
    trigger: { role: "button", name: "Show filters" },
    popup: { role: "dialog" },
  }),
};
