import { test } from "vitest";
import { screenReader } from "./reader";

// Each line presses a key, and lists what Orca must then say. The popups are in page.tsx.
const { visit, press } = screenReader();

test("Modal", async () => {
  await visit("Modal");
  await press("Tab", "Edit collapsed push button", "opens dialog");
  await press("Enter", "Edit build dialog", "Changes are saved at once", "Favourite check box not checked");
  await press("Tab", "Name entry");
  await press("Tab", "Close push button");
  await press("Escape", "Edit collapsed push button");
});

test("Drawer", async () => {
  await visit("Drawer");
  await press("Tab", "Builds collapsed push button", "opens dialog");
  await press("Enter", "Saved builds dialog", "Load push button");
  await press("Escape", "Builds collapsed push button");
});

test("ConfirmDialog", async () => {
  await visit("ConfirmDialog");
  await press("Tab", "Delete collapsed push button", "opens dialog");
  await press("Enter", /alert Delete this build\?.* This cannot be undone.* Cancel push button/);
  await press("Tab", "Confirm push button");
  await press("Escape", "Delete collapsed push button");
});

test("Popover", async () => {
  await visit("Popover");
  await press("Tab", "Filters collapsed push button", "opens dialog");
  await press("Enter", "Filter options dialog", "Owned only check box not checked");
  await press("Space", /(?<!not )checked/);
  await press("Escape", "Filters collapsed push button");
});

test("Tooltip", async () => {
  await visit("Tooltip");
  await press("Tab", "Archive push button", "Keeps a copy");
});

test("Menu", async () => {
  await visit("Menu");
  await press("Tab", "Build collapsed push button", "opens menu");
  await press("Enter", "Build menu", "Rename");
  await press("ArrowDown", "Duplicate", "Ctrl+D");
  await press("ArrowDown", "Show buffs check menu item checked");
  await press("ArrowDown", "Sort skills", "By level selected radio menu item");
  await press("ArrowDown", "By name not selected radio menu item");
  await press("Escape", "Build collapsed push button");
});

test("Submenu", async () => {
  await visit("Submenu");
  await press("Tab", "Build collapsed push button");
  await press("Enter", "Build menu", "Rename");
  await press("ArrowDown", "Share collapsed", "opens menu");
  await press("ArrowRight", /menu\. Copy link/);
  await press("ArrowDown", "Save as image");
  await press("ArrowLeft", "Share collapsed");
  await press("Escape", "Build collapsed push button");
});

test("ContextMenu", async () => {
  await visit("ContextMenu");
  await press("Tab", "Slot push button");
  // Until Orca is in its focus mode, it keeps the arrows for reading.
  await press("Shift+F10", "Slot actions menu", "Copy", "Focus mode");
  await press("ArrowDown", "Paste");
  await press("Escape", "Slot push button");
});

test("Dropdown", async () => {
  await visit("Dropdown");
  await press("Tab", "Element combo box. Water", "opens listbox");
  await press("Enter", "List with 4 items Water", "4 options");
  await press("ArrowDown", "Thunder. not selected");
  await press("Enter", "Element combo box. Thunder", "Thunder selected");
});

test("Dropdown with several values", async () => {
  await visit("MultipleDropdown");
  await press("Tab", "Elements combo box");
  await press("Enter", "multi-select List with 4 items Fire. not selected", "4 options");
  await press("Enter", "Fire selected");
  await press("Enter", "Fire removed");
  await press("Escape", "collapsed");
});

test("Combobox", async () => {
  await visit("Combobox");
  await press("Tab", "Element editable combo box", "opens listbox");
  await press("t", "List with 2 items Water", "2 options");
  await press("ArrowDown", "Thunder. not selected");
  await press("Enter", "Element editable combo box. Thunder", "Thunder selected");
  await press("z", "No matches");
});

test("Combobox with several values", async () => {
  await visit("MultipleCombobox");
  await press("Tab", "Elements editable combo box");
  await press("i", "multi-select List with 2 items Fire", "2 options");
  await press("Enter", "Fire selected");
  await press("Backspace", "Fire removed");
});

test("Toast", async () => {
  await visit("Toast");
  await press("Tab", "Save push button");
  await press("Enter", "Build saved");
  await press("F8", "Build saved");
  await press("Tab", "Undo push button");
  await press("Escape", "Save push button");
});

test("HoverCard", async () => {
  await visit("HoverCard");
  await press("Tab", "Sabre link");
  await press("Tab", "Upgrades link");
  await press("Escape", "Sabre link");
});

test("CommandPalette", async () => {
  await visit("CommandPalette");
  await press("Tab", "Search collapsed push button", "opens dialog");
  await press("Enter", "Fire");
  await press("t", "2 results");
  await press("ArrowDown", "Water");
  // Orca misses the focus coming back to the trigger, and finds it with the next key.
  await press("Escape");
  await press("Shift+Tab", "Start push button");
});
