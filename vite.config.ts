import { availableParallelism } from "node:os";
import path from "node:path";
import { defineConfig, type ViteUserConfig } from "vitest/config";
import { LongFilesFirst } from "./scripts/long-files-first";
import { testProjects } from "./scripts/test-projects";
import { cataloguePlugin } from "./src/builder/node/catalogue-plugin";

const here = (file: string): string => path.resolve(import.meta.dirname, file);

const shared = (): ViteUserConfig => ({
  plugins: [cataloguePlugin()],
  resolve: {
    // Stories and the builder import the library by its name, as any user would.
    alias: [
      { find: /^ttl-workbench$/, replacement: here("src/index.ts") },
      { find: /^ttl-workbench\/testing$/, replacement: here("src/testing/index.ts") },
      { find: /^ttl-workbench\/styles\.css$/, replacement: here("src/styles/index.css") },
    ],
  },
  esbuild: { jsx: "automatic" },
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
  // Lets runs that share a checkout keep their caches apart.
  ...(process.env.VITE_CACHE_DIR && { cacheDir: process.env.VITE_CACHE_DIR }),
  optimizeDeps: {
    // With a cold cache Vite would find these mid-run and reload the page under a story.
    include: [
      "react",
      "react-dom",
      "react-dom/client",
      "react-dom/server",
      "react/jsx-runtime",
      "react/jsx-dev-runtime",
      "@storybook/react",
      "@storybook/test",
      "@storybook/addon-a11y/preview",
      "storybook/internal/preview-api",
      "axe-core",
      "fast-check",
      "@testing-library/user-event",
      "zod",
      "@exodus/bytes/encoding-browser.js",
      "lucide-react",
      "@base-ui/react/dialog",
      "@mui/material/Modal",
      "@mui/material/Button",
      "@mui/material/Dialog",
      "@mui/material/MenuItem",
      "@mui/material/TextField",
      "react-select",
      "dom-accessibility-api",
      "tabbable",
      "@jridgewell/trace-mapping",
      "radix-ui",
      "react-aria-components",
      "@tanstack/react-virtual",
      "react-hook-form",
      "tailwindcss",
    ],
  },
});

export default defineConfig(async ({ mode }): Promise<ViteUserConfig> => ({
  ...shared(),
  ...(process.env.VITEST && {
    test: {
      projects: await testProjects(shared, mode),
      sequence: { sequencer: LongFilesFirst },
      // Vitest would keep a core for itself, which on two cores is half the machine.
      maxWorkers: availableParallelism(),
    },
  }),
}));
