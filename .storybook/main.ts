import path from "node:path";
import type { StorybookConfig } from "@storybook/react-vite";
import { apiPlugin } from "./api-plugin";
import { framePlugin } from "./frame-plugin";

const config: StorybookConfig = {
  framework: { name: "@storybook/react-vite", options: { strictMode: true } },
  stories: ["../stories/**/*.mdx", "../stories/**/*.stories.tsx"],
  staticDirs: ["./public"],
  addons: [
    // The theme sets the background, and the toolbar has no room to spare.
    { name: "@storybook/addon-essentials", options: { backgrounds: false, outline: false } },
    "@storybook/addon-interactions",
    "@storybook/addon-a11y",
    "../src/addon/preset.ts",
  ],
  // Vitest shows no controls and no docs, and loads preview.tsx alone.
  previewAnnotations: (entries = [], { configDir }) => [
    ...entries,
    ...["preview-ui.ts", "../stories/docs/preview.ts"].map((file) => path.resolve(configDir, file)),
  ],
  viteFinal(vite, { configDir }) {
    const root = path.resolve(configDir, "..");
    return { ...vite, plugins: [...(vite.plugins ?? []), apiPlugin(root), framePlugin(root)] };
  },
  // The props tables come from `apiPlugin`.
  typescript: { reactDocgen: false },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true, enableCrashReports: false },
};

export default config;
