/**
 * For each popup's resting story: keys, each followed by what the page then shows. That is how many popups are open,
 * and the name of the focused element or of its active option. A script starts with the popup closed and the focus on
 * its trigger.
 */
export const SCRIPTS: Record<string, string> = {
  Combobox: `
    Alt+ArrowDown: 1 Dish; Alt+ArrowUp: 0 Dish; ArrowDown: 1 Açaí bowl; PageDown: 1 Spätzle; ArrowUp: 1 Smørrebrød;
    PageUp: 1 Açaí bowl; Escape: 0 Dish; j: 1 Jalapeño poppers; Backspace: 1 *; Escape: 0 Dish;
    j: 1 Jalapeño poppers; Enter: 0 Dish; Tab: 0 Storybook`,
  CommandPalette: `
    Control+k: 1 New build; ArrowDown: 1 Share this build; ArrowUp: 1 New build; PageDown: 1 Armour;
    PageUp: 1 New build; w: 1 Weapons; Enter: 0 Commands; Control+k: 1 New build; Control+k: 0 Commands;
    Control+k: 1 New build; Escape: 0 Commands`,
  ConfirmDialog: `Enter: 1 Cancel; Tab: 1 Delete build; Shift+Tab: 1 Cancel; Escape: 0 Delete…`,
  ContextMenu: `
    ContextMenu: 1 Change armour; End: 1 Unequip; Home: 1 Change armour; ArrowUp: 1 Unequip;
    ArrowDown: 1 Change armour; Space: 0 Head slot; Shift+F10: 1 Change armour; u: 1 Unequip; Enter: 0 Head slot;
    Shift+F10: 1 Change armour; Escape: 0 Head slot; Shift+F10: 1 Change armour; Tab: 0 Head slot;
    Tab: 0 Storybook`,
  Drawer: `Enter: 1 Lowest attack; Tab: 1 Elements; Shift+Tab: 1 Lowest attack; Escape: 0 Show filters`,
  Dropdown: `
    Enter: 1 Water; ArrowDown: 1 Thunder; Alt+ArrowUp: 0 Element; Space: 1 Thunder; End: 1 Sleep; Home: 1 Fire;
    PageDown: 1 Sleep; PageUp: 1 Fire; i: 1 Ice; m: 1 Ice; 1: 1 Ice; Enter: 0 Element; ArrowUp: 1 Ice;
    Escape: 0 Element; ArrowDown: 1 Ice; Tab: 0 Storybook`,
  HoverCard: `
    Shift+Tab: 0 Storybook; Tab: 1 Ember Sabre; Tab: 1 See its upgrades; Shift+Tab: 1 Ember Sabre;
    Tab: 1 See its upgrades; Escape: 0 Ember Sabre`,
  Menu: `
    Enter: 1 Duplicate; End: 1 Delete; Home: 1 Duplicate; Escape: 0 Build; ArrowUp: 1 Delete;
    ArrowDown: 1 Duplicate; Space: 0 Build; Space: 1 Duplicate; Enter: 0 Build; ArrowDown: 1 Duplicate;
    s: 1 Share; m: 1 Share; Tab: 0 Build; Tab: 0 Storybook`,
  Modal: `Enter: 1 Name; Tab: 1 Element; Shift+Tab: 1 Name; Escape: 0 Edit`,
  Popover: `
    Enter: 1 Name; Shift+Tab: 0 Rename; Space: 1 Name; Escape: 0 Rename; Enter: 1 Name; Tab: 1 Done;
    Tab: 0 Rename; Tab: 0 Storybook`,
  Submenu: `
    Enter: 2 *; Escape: 1 Share; ArrowRight: 2 Copy link; ArrowDown: 2 Save as image; ArrowUp: 2 Copy link; End: 2 *;
    Home: 2 Copy link; s: 2 Save as image; ArrowLeft: 1 Share; Enter: 2 Copy link; Escape: 1 Share; Space: 2 Copy link`,
  Toast: `
    Enter: 1 Archive; F8: 1 Build archived; Tab: 1 Undo; Shift+Tab: 1 Build archived; F8: 1 Archive;
    F8: 1 Build archived; Escape: 0 Archive`,
  Tooltip: `Shift+Tab: 0 Storybook; Tab: 1 Affinity; Escape: 0 Affinity`,
};

export function stepsOf(script: string): [key: string, shown: string][] {
  return script.split(";").map((step) => step.trim().split(": ") as [string, string]);
}

const SPELLINGS = {
  "↓": "ArrowDown",
  "↑": "ArrowUp",
  "←": "ArrowLeft",
  "→": "ArrowRight",
  Ctrl: "Control",
  "+K": "+k",
  "Page ": "Page",
  "Menu key": "ContextMenu",
};

/** The keys in the Keyboard table of a docs page, as Playwright names them. ⌘ is for a Mac alone. */
export function documentedKeys(page: string): string[] {
  const table = /<Keyboard[^]*?\/>/.exec(page)?.[0] ?? "";
  return [...table.matchAll(/^ +"?([^":\n]+)"?:/gm)]
    .flatMap(([, keys]) => keys.split(", "))
    .filter((key) => !key.includes("⌘"))
    .map((key) => Object.entries(SPELLINGS).reduce((name, [from, to]) => name.replace(from, to), key));
}
