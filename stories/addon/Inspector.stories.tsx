import type { Meta, StoryObj } from "@storybook/react";
import { screen, userEvent } from "@storybook/test";
import type { ReactNode } from "react";
import {
  Combobox,
  Dropdown,
  Menu,
  MenuItem,
  Modal,
  Popover,
  PopupClose,
  Submenu,
  Tooltip,
  TtlComponent,
} from "ttl-workbench";
import { click, clickOutside, expectTrace, expectTtl, pressEscape } from "ttl-workbench/testing";
import { MixedPage } from "./others/MixedPage";
import { NEVER_TOGGLES } from "../support/audit";

const optionsOf = (labels: string[]): { value: string; label: string }[] =>
  labels.map((label) => ({ value: label, label }));

const ELEMENTS = optionsOf(["Fire", "Water", "Thunder", "Ice"]);
const ROW = { display: "flex", flexWrap: "wrap", alignItems: "end", gap: 12 } as const;

function WeaponEditor(): ReactNode {
  return (
    <Modal
      title="Edit weapon"
      trigger={<button className="ttl-button">Edit</button>}
      footer={
        <PopupClose>
          <button className="ttl-button" data-variant="primary">
            Save
          </button>
        </PopupClose>
      }
    >
      <div style={ROW}>
        <Dropdown label="Element" options={ELEMENTS} defaultValue="Fire" />
        <Popover aria-label="Help" trigger={<button className="ttl-button">What is this?</button>}>
          Elemental damage is added to each hit.
        </Popover>
      </div>
    </Modal>
  );
}

const meta = {
  title: "Addon/Inspector",
  component: WeaponEditor,
  tags: ["!autodocs"],
} satisfies Meta<typeof WeaponEditor>;
export default meta;
type Story = StoryObj<typeof meta>;

/** Open the ttl panel, then use the story by hand. */
export const ByHand: Story = {};

export const DropdownInAModal: Story = {
  name: "Dropdown in a modal",
  async play({ step }) {
    await step("Open both", async () => {
      await click(screen.getByRole("button", { name: "Edit" }));
      await click(await screen.findByRole("combobox", { name: "Element" }));
      await expectTtl("Element", 1);
    });
    await step("Only the top one closes", async () => {
      await pressEscape();
      await expectTtl("Element", 0);
      await click(screen.getByRole("combobox", { name: "Element" }));
      await clickOutside();
      await expectTrace("Element", [0, 2, 1, 0, 2, 1, 0]);
      await expectTtl("Edit weapon", 1);
    });
  },
};

/** The playback speed also slows a play function that does without the testing kit. */
export const PlainUserEvent: Story = {
  name: "Plain userEvent",
  async play() {
    await userEvent.click(screen.getByRole("button", { name: "Edit" }));
    await screen.findByRole("dialog");
    await userEvent.keyboard("{Escape}");
    await expectTrace("Edit weapon", [0, 2, 1, 0]);
  },
};

/** Its owner ignores `onOpenChange`, and the panel says so. */
export const OwnerRefuses: Story = {
  render: () => (
    <Popover open aria-label="Pinned note" trigger={<button className="ttl-button">Note</button>}>
      This stays as its prop says.
    </Popover>
  ),
  async play() {
    await screen.findByRole("dialog");
    await pressEscape();
    await expectTrace("Pinned note", [1]);
  },
};

/** Press Record in the panel. These labels hold quotes, markup, a backslash and a date, and two are the same. */
export const AwkwardLabels: Story = {
  render: () => (
    <div style={ROW}>
      <Modal
        title={'The "Hunter\'s" <b>kit</b>'}
        trigger={<button className="ttl-button">{'Open "kit" \\ `${x}`'}</button>}
      >
        <div style={{ display: "grid", gap: 12 }}>
          <Combobox label="Hunter's skill" options={optionsOf(['Say "when"', "Wide-Range", "{Enter}"])} />
          <label>
            Passphrase <input className="ttl-input" type="password" />
          </label>
          <label>
            Rank{" "}
            <select className="ttl-input">
              <option>Low</option>
              <option>High</option>
            </select>
          </label>
        </div>
      </Modal>
      {[1, 2].map((row) => (
        <Menu key={row} trigger={<button className="ttl-button">More</button>}>
          <MenuItem>Rename</MenuItem>
          <Submenu label="Move to">
            <MenuItem>Box {row}</MenuItem>
          </Submenu>
        </Menu>
      ))}
      <Tooltip trigger={<button className="ttl-button">Saved</button>}>2020-01-02T03:04:05.000Z</Tooltip>
    </div>
  ),
};

/** Press Record, and use another library's selects, a row's menu and the table's scrollbar. */
export const AMixedPage: Story = { name: "A mixed page", render: () => <MixedPage /> };

class Quantity extends TtlComponent {
  override render(): ReactNode {
    return (
      <div className="other-anchor">
        <button className="ttl-button" aria-expanded={this.state.ttl > 0} onClick={() => this.makeVisible()}>
          Buy
        </button>
        {this.state.ttl > 0 && <div className="other-sheet other-below">How many potions?</div>}
      </div>
    );
  }
}

/** A class names no trigger or surface, so its badge goes on what it is seen to render. */
export const AClassPopup: Story = {
  parameters: { ttl: { audit: { skip: [NEVER_TOGGLES] } } },
  name: "A class popup",
  render: () => <Quantity />,
};

/** `parameters.ttl.ratchetReport` is the output of `ts-ratchet status --json`. */
export const MigrationLevel: Story = {
  parameters: {
    ttl: {
      componentPath: "src/WeaponEditor.tsx",
      ratchetReport: {
        files: [{ path: "src/WeaponEditor.tsx", level: "B", nocheck: false, errors: 0, targetErrors: 3 }],
      },
    },
  },
};
