import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";
import {
  Combobox,
  CommandPalette,
  ConfirmDialog,
  ContextMenu,
  Drawer,
  Dropdown,
  HoverCard,
  Menu,
  MenuCheckboxItem,
  MenuItem,
  MenuRadioGroup,
  MenuRadioItem,
  Modal,
  Popover,
  Submenu,
  toast,
  Toaster,
  Tooltip,
  TtlRoot,
} from "../../src";
import "../../src/styles/index.css";

const options = ["Fire", "Water", "Thunder", "Ice"].map((label) => ({ value: label, label }));

const POPUPS: Record<string, ReactNode> = {
  Modal: (
    <Modal title="Edit build" description="Changes are saved at once" trigger={<button>Edit</button>}>
      <label>
        <input type="checkbox" /> Favourite
      </label>
      <input aria-label="Name" />
    </Modal>
  ),
  Drawer: (
    <Drawer title="Saved builds" trigger={<button>Builds</button>}>
      <button>Load</button>
    </Drawer>
  ),
  ConfirmDialog: (
    <ConfirmDialog title="Delete this build?" description="This cannot be undone" trigger={<button>Delete</button>} />
  ),
  Popover: (
    <Popover aria-label="Filter options" trigger={<button>Filters</button>}>
      <label>
        <input type="checkbox" /> Owned only
      </label>
    </Popover>
  ),
  Tooltip: <Tooltip trigger={<button>Archive</button>}>Keeps a copy</Tooltip>,
  Menu: (
    <Menu trigger={<button>Build</button>}>
      <MenuItem>Rename</MenuItem>
      <MenuItem hint="Ctrl+D">Duplicate</MenuItem>
      <MenuCheckboxItem defaultChecked>Show buffs</MenuCheckboxItem>
      <MenuRadioGroup label="Sort skills" defaultValue="level">
        <MenuRadioItem value="level">By level</MenuRadioItem>
        <MenuRadioItem value="name">By name</MenuRadioItem>
      </MenuRadioGroup>
    </Menu>
  ),
  Submenu: (
    <Menu trigger={<button>Build</button>}>
      <MenuItem>Rename</MenuItem>
      <Submenu label="Share">
        <MenuItem>Copy link</MenuItem>
        <MenuItem>Save as image</MenuItem>
      </Submenu>
    </Menu>
  ),
  ContextMenu: (
    <ContextMenu aria-label="Slot actions" trigger={<button>Slot</button>}>
      <MenuItem>Copy</MenuItem>
      <MenuItem>Paste</MenuItem>
    </ContextMenu>
  ),
  Dropdown: <Dropdown label="Element" options={options} defaultValue="Water" />,
  MultipleDropdown: <Dropdown multiple label="Elements" options={options} />,
  Combobox: <Combobox label="Element" options={options} />,
  MultipleCombobox: <Combobox multiple label="Elements" options={options} />,
  Toast: (
    <button onClick={() => toast("Build saved", { action: { label: "Undo", onClick() {} }, duration: Infinity })}>
      Save
    </button>
  ),
  HoverCard: (
    <HoverCard delay={0} trigger={<a href="#sabre">Sabre</a>}>
      <a href="#upgrades">Upgrades</a>
    </HoverCard>
  ),
  CommandPalette: <CommandPalette commands={options} trigger={<button>Search</button>} />,
};

// All on one page that stays: Orca loses track when a page loads, or when a large part of it is replaced.
createRoot(document.getElementById("root")!).render(
  <TtlRoot>
    <button autoFocus>First</button>
    {Object.entries(POPUPS).map(([name, popup]) => (
      <div key={name}>
        <button id={name}>Start</button> {popup}
      </div>
    ))}
    <Toaster />
  </TtlRoot>,
);
