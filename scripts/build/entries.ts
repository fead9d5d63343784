/** The source of each entry that has types, under src/. */
export const ENTRIES: Record<string, string> = {
  "ttl-workbench": "index.ts",
  "ttl-workbench/testing": "testing/index.ts",
  "ttl-workbench/testing/commands": "testing/commands.ts",
  "ttl-workbench/addon": "addon/preset.ts",
  "ttl-workbench/addon/annotations": "addon/preview.tsx",
};
