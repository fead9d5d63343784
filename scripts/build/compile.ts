import path from "node:path";
import { build, type InlineConfig } from "tsdown";
import { ENTRIES } from "./entries";

const ROOT = path.resolve(import.meta.dirname, "../..");

/** There is one module for each source file, so that a bundler drops whole popups on the strength of `sideEffects`. */
const SHARED: InlineConfig = {
  cwd: ROOT,
  config: false,
  unbundle: true,
  platform: "neutral",
  target: "es2022",
  deps: { skipNodeModulesBundle: true, neverBundle: ["ttl-workbench"] },
  checks: { pluginTimings: false },
  logLevel: "warn",
  clean: false,
  write: false,
};

const SCRIPTS: InlineConfig = {
  entry: "src/index.ts",
  dts: false,
  sourcemap: true,
  // A bundler cannot know that these do nothing else, and would keep a module's unused components.
  treeshake: { manualPureFunctions: ["createContext", "forwardRef", "memo", "Symbol"] },
  // The entry is the only way into the library, so it is the one client boundary that a server component meets.
  banner: ({ fileName }) => (fileName === "index.js" ? '"use client";' : undefined),
};

const TYPES: InlineConfig = {
  entry: Object.values(ENTRIES).map((file) => `src/${file}`),
  dts: { emitDtsOnly: true },
};

/** The library's JavaScript and every entry's types, by path. */
export async function compileLibrary(dist: string): Promise<Map<string, string>> {
  const builds = await Promise.all([SCRIPTS, TYPES].map((part) => build({ ...SHARED, ...part, outDir: dist })));
  const files = builds.flat().flatMap(({ chunks }) => chunks);
  return new Map(
    files.map((file) => [path.join(dist, file.fileName), file.type === "chunk" ? file.code : String(file.source)]),
  );
}
