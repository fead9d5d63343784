import type { Meta, StoryObj } from "@storybook/react";
import { expect, fn, screen, userEvent } from "@storybook/test";
import type { StoryAudit } from "../../src/addon/manager/audit/Findings";
import { Inspector } from "../../src/addon/manager/Inspector";
import { audited, UNCHECKED } from "./audits";
import { EMPTY } from "./snapshots";

const meta = {
  title: "Addon/Findings",
  tags: ["!autodocs"],
  args: { ...UNCHECKED, isOpen: true },
  parameters: { layout: "fullscreen", ttl: { disable: true } },
  render: (audit, { globals }) => (
    <div style={{ position: "relative", height: "100vh" }}>
      <Inspector
        snapshot={EMPTY}
        audit={audit}
        send={fn()}
        replay={fn()}
        scheme={globals.theme === "dark" ? "dark" : "light"}
      />
    </div>
  ),
} satisfies Meta<StoryAudit>;
export default meta;
type Story = StoryObj<StoryAudit>;

export const AFault: Story = {
  args: {
    isStale: true,
    story: audited([
      { id: "escape", status: "failed", severity: "fault", detail: "It stayed open" },
      { id: "outside", status: "passed", severity: "fault" },
    ]),
  },
  async play({ args }) {
    await expect(screen.getByRole("status")).toHaveTextContent(/^1 of 1 popup has a fault.*Stale/);
    await userEvent.click(screen.getByRole("button", { name: "Show me" }));
    await expect(args.show).toHaveBeenCalledWith(args.story?.popups[0], args.story?.popups[0]?.checks[0]);
  },
};

export const NoCheckRan: Story = {
  args: { story: audited([{ id: "escape", status: "not run", severity: "fault", detail: "it did not open again" }]) },
  async play() {
    await expect(screen.getByRole("status")).toHaveTextContent("No popup was checked.");
    await expect(screen.getByText("“Sort”: it did not open again")).toBeVisible();
  },
};

export const CouldNotRun: Story = {
  args: { run: "failed", problem: "The audit needs playwright-core. Run: npm install -D playwright-core" },
  play: () =>
    expect(screen.getByRole("region", { name: "Findings" })).toHaveTextContent("npm install -D playwright-core"),
};

export const InABuiltStorybook: Story = {
  args: { command: "npx ttl-workbench audit https://example.com/ --story list--sorted" },
  async play() {
    await expect(screen.getByRole("button", { name: "Copy" })).toBeVisible();
    await expect(screen.queryByRole("button", { name: "Check popups" })).toBeNull();
  },
};
