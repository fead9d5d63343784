/** The source of each entry that has types, under src/. */
export const ENTRIES: Record<string, string> = {
  "ttl-workbench": "index.ts",
  "ttl-workbench/testing": "testing/index.ts",
  "ttl-workbench/testing/commands": "testing/commands.ts",
  "ttl-workbench/playwright": "playwright/index.ts",
  "ttl-workbench/addon": "addon/preset.ts",
  "ttl-workbench/addon/preview": "addon/preview.tsx",
  "ttl-workbench/addon/annotations": "addon/preview.tsx",
  "ttl-workbench/addon/annotations/any-framework": "addon/preview-core.ts",
};

/** The source of each stylesheet, by its name in the package. */
export const STYLESHEETS: Record<string, string> = {
  styles: "src/styles/index.css",
  layered: "src/styles/layered.css",
  ...Object.fromEntries(
    ["base", "fields", "dialogs", "lists", "toast", "command-palette"].map((part) => [
      `styles/${part}`,
      `src/styles/${part}.css`,
    ]),
  ),
};
