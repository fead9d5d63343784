import type { Decorator, Meta, StoryObj } from "@storybook/react";
import { expect, fn, screen, userEvent, waitFor } from "@storybook/test";
import { Inspector } from "../../src/addon/manager/Inspector";
import type { RatchetFile } from "../../src/addon/messages";
import { writeScript } from "../../src/addon/preview/recorder/script";
import type { Change, Input } from "../../src/observe";
import { UNCHECKED } from "./audits";
import { DROPDOWN_IN_MODAL, EMPTY, lane, moments, opens } from "./snapshots";

const meta = {
  title: "Addon/Panel",
  component: Inspector,
  tags: ["!autodocs"],
  args: { snapshot: DROPDOWN_IN_MODAL, audit: UNCHECKED, scheme: "light", send: fn(), replay: fn() },
  parameters: { layout: "fullscreen", ttl: { disable: true } },
  render: (args, { globals, parameters }) => (
    <div style={{ position: "relative", height: "100vh", maxWidth: parameters.width as number | undefined }}>
      <Inspector {...args} scheme={globals.theme === "dark" ? "dark" : args.scheme} />
    </div>
  ),
} satisfies Meta<typeof Inspector>;
export default meta;
type Story = StoryObj<typeof meta>;

const explanation = (): HTMLElement => screen.getByRole("region", { name: "Explanation" });
const selectedReason = (): Element | null => explanation().querySelector("[data-selected]");

export const Timeline: Story = {
  async play() {
    await expect(selectedReason()).toHaveTextContent("closed: Escape, and it was on top");
    await userEvent.click(screen.getByRole("button", { name: "Edit weapon, Escape: 1 → 2 → 1" }));
    await expect(selectedReason()).toHaveTextContent("stayed: Element was on top, and took the Escape");
  },
};

export const ArrowKeys: Story = {
  async play() {
    await userEvent.click(screen.getByRole("button", { name: "Element, Escape: 1 → 0" }));
    await userEvent.keyboard("{ArrowLeft}");
    await expect(screen.getByRole("button", { name: "Element, Click Element: 0 → 2 → 1" })).toHaveFocus();
    await userEvent.keyboard("{ArrowUp}");
    await expect(selectedReason()).toHaveTextContent("stayed: the press began inside it");
    await userEvent.keyboard("{Home}");
    await expect(screen.getByRole("button", { name: "Edit weapon, Click Edit: 0 → 2 → 1" })).toHaveFocus();
  },
};

export const Dark: Story = { args: { scheme: "dark" } };

/** Beside the canvas, or on a phone. */
export const Narrow: Story = { parameters: { width: 390 } };

export const WaitingForTheStory: Story = { args: { snapshot: null } };

export const NoPopups: Story = { args: { snapshot: EMPTY } };

export const NothingYet: Story = {
  args: { snapshot: { ...EMPTY, lanes: [lane(1, "Edit weapon", { kind: "modal" }), lane(2, "More")] } },
  async play({ args }) {
    await userEvent.click(screen.getByRole("button", { name: /makeVisible\(\) on More/ }));
    await expect(args.send).toHaveBeenCalledWith({ type: "outline", lane: 2 });
    await expect(args.send).toHaveBeenCalledWith({ type: "call", lane: 2, call: "makeVisible()" });
  },
};

export const Playing: Story = {
  args: { snapshot: { ...DROPDOWN_IN_MODAL, playing: true } },
  async play() {
    await expect(screen.getByRole("button", { name: "Record" })).toBeDisabled();
  },
};

export const OwnerRefuses: Story = {
  args: {
    snapshot: {
      ...EMPTY,
      lanes: [lane(1, "Pinned note", { ttl: 1 })],
      moments: moments(
        ["mount", "", [{ lane: 1, from: 1, to: 1, reason: "mount" }]],
        ["key", "Escape", [{ lane: 1, from: 1, to: 0, reason: "escape", refused: true }]],
      ),
    },
  },
  async play() {
    await expect(selectedReason()).toHaveTextContent("but its owner refused");
  },
};

export const LongHistory: Story = {
  args: {
    snapshot: {
      ...EMPTY,
      lanes: [
        lane(1, "Row 1: a name that is far too long for its lane"),
        lane(2, "Move to", { parent: 1, mounted: false }),
      ],
      unlisted: 960,
      forgotten: 140,
      moments: moments(
        ...Array.from({ length: 100 }, (_, at): [Input["type"], string, Change[]] =>
          at % 2 === 0
            ? ["click", "More", opens(1)]
            : ["click", "the page", [{ lane: 1, from: 1, to: 0, reason: "outside" }]],
        ),
      ),
    },
  },
  async play() {
    await expect(screen.getByText(/the last 100 of 240 gestures/)).toBeVisible();
    const latest = screen.getByRole("button", { current: true });
    await waitFor(() => expect(latest.getBoundingClientRect().right).toBeLessThan(innerWidth));
  },
};

/** Mounted with no layout, as in a closed panel or behind Storybook's spinner. */
const hiddenAtFirst: Decorator = (Story) => (
  <div hidden data-testid="cover">
    <Story />
  </div>
);
const uncover = (): void => screen.getByTestId("cover").removeAttribute("hidden");

export const LongHistoryShownLate: Story = {
  args: LongHistory.args ?? {},
  decorators: [hiddenAtFirst],
  async play(context) {
    uncover();
    await LongHistory.play?.(context);
  },
};

export const RecordingStarted: Story = {
  args: { snapshot: { ...EMPTY, lanes: [lane(1, "More")], recording: { active: true, gestures: 0, code: "" } } },
};

const CODE = writeScript(
  [
    { call: "click", args: [{ by: "Role", role: "button", name: "Edit" }] },
    { call: "expectTtl", args: ["Edit weapon", 1] },
    { call: "click", args: [{ by: "Role", role: "combobox", name: "Element" }] },
    { call: "expectTtl", args: ["Element", 1] },
    { call: "pressEscape", args: [] },
    { call: "expectTtl", args: ["Element", 0] },
  ],
  "@storybook/test",
);

export const LongRecordingShownLate: Story = {
  args: { snapshot: { ...DROPDOWN_IN_MODAL, recording: { active: true, gestures: 60, code: CODE.repeat(20) } } },
  decorators: [hiddenAtFirst],
  async play() {
    uncover();
    const listing = screen.getByRole("group", { name: "Code" });
    await expect(listing.scrollHeight).toBeGreaterThan(listing.clientHeight);
    await waitFor(() => expect(listing.scrollTop + listing.clientHeight).toBeGreaterThan(listing.scrollHeight - 2));
  },
};

export const Recorded: Story = {
  args: { snapshot: { ...DROPDOWN_IN_MODAL, recording: { active: false, gestures: 3, code: CODE } } },
  async play() {
    await expect(screen.getByRole("group", { name: "Code" }).textContent).toBe(CODE);
    await userEvent.click(screen.getByRole("button", { name: "Element, Escape: 1 → 0" }));
    await expect(selectedReason()).toHaveTextContent("closed: Escape, and it was on top");
    await userEvent.click(screen.getByRole("button", { name: "Show the recording" }));
    await expect(screen.getByRole("group", { name: "Code" })).toBeVisible();
  },
};

const FILE: RatchetFile = { path: "src/WeaponEditor.tsx", level: "C", nocheck: true, errors: 7, targetErrors: 12 };

export const MigrationLevel: Story = {
  args: { snapshot: { ...DROPDOWN_IN_MODAL, migration: { file: FILE } } },
  async play() {
    await expect(screen.getByTitle(FILE.path)).toHaveTextContent("Level C WeaponEditor.tsx @ts-nocheck hides 7 errors");
  },
};

export const UnreadableReport: Story = {
  args: {
    snapshot: {
      ...DROPDOWN_IN_MODAL,
      migration: { problem: "ttl.ratchetReport has version 2, and this addon reads 1. Update it." },
    },
  },
};
