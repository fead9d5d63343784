import path from "node:path";
import { defineConfig, mergeConfig, type BuildOptions, type UserConfigFnPromise } from "vite";
import workbench from "../../../vite.config";
import { compileHintPlugin } from "../node/compile-hint";

const fromRoot = (file: string): string => path.resolve(import.meta.dirname, "../../..", file);

const config: UserConfigFnPromise = defineConfig(async (env) => ({
  ...mergeConfig(await (typeof workbench === "function" ? workbench(env) : workbench), {
    root: import.meta.dirname,
    plugins: [compileHintPlugin],
    // Relative paths let the built files be served from any folder.
    base: "./",
    build: {
      outDir: fromRoot("app-static"),
      emptyOutDir: true,
      target: "es2022",
      rollupOptions: {
        // Dependencies change less often than the builder, so they stay in a browser's cache.
        output: { manualChunks: (id: string) => (id.includes("node_modules") ? "vendor" : undefined) },
        // Remarks on a dependency's comments and directives are nothing that we can act on.
        onwarn: (warning, warn) => {
          if (!warning.id?.includes("node_modules")) warn(warning);
        },
      } satisfies BuildOptions["rollupOptions"],
    },
  }),
  // The workbench's list is of Storybook's dependencies. The app's are found from its page.
  optimizeDeps: {},
  cacheDir: fromRoot("node_modules/.vite-app"),
}));

export default config;
