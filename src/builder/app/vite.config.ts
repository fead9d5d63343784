import path from "node:path";
import { defineConfig, type UserConfig } from "vite";
import { cataloguePlugin } from "../node/catalogue-plugin";
import { compileHintPlugin } from "../node/compile-hint";

const fromRoot = (file: string): string => path.resolve(import.meta.dirname, "../../..", file);

const config: UserConfig = defineConfig({
  root: import.meta.dirname,
  // Relative paths let the built files be served from any folder.
  base: "./",
  cacheDir: fromRoot("node_modules/.vite-app"),
  plugins: [cataloguePlugin(), compileHintPlugin],
  resolve: {
    // The builder imports the library by its name, as any app would.
    alias: [
      { find: /^ttl-workbench$/, replacement: fromRoot("src/index.ts") },
      { find: /^ttl-workbench\/styles\.css$/, replacement: fromRoot("src/styles/index.css") },
    ],
  },
  esbuild: { jsx: "automatic" },
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
  build: {
    outDir: fromRoot("app-static"),
    emptyOutDir: true,
    target: "es2022",
    rollupOptions: {
      // Dependencies change less often than the builder, so they stay in a browser's cache.
      output: { manualChunks: (id) => (id.includes("node_modules") ? "vendor" : undefined) },
      // Remarks on a dependency's comments and directives are nothing that we can act on.
      onwarn: (warning, warn) => {
        if (!warning.id?.includes("node_modules")) warn(warning);
      },
    },
  },
});

export default config;
