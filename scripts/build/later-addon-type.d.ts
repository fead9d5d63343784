// Stands in for src/addon/preview/addon-type.ts in the package. `definePreview` reads an addon's parameters from it.
export type { PreviewAddon } from "storybook/internal/csf";
