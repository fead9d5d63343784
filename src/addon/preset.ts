import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

interface PresetOptions {
  configDir: string;
}

interface ViteConfig {
  optimizeDeps?: { include?: string[] };
}

const HERE = path.dirname(fileURLToPath(import.meta.url));
const IS_SOURCE = existsSync(path.join(HERE, "preview.tsx"));

/**
 * Storybook moved its modules after version 8. The source imports the old names, in manager/storybook.ts and
 * preview/storybook.ts alone, and the package holds a build of each side for each set of names.
 */
function flavour({ configDir }: PresetOptions): "storybook-8" | "storybook-10" {
  const { version } = createRequire(path.resolve(configDir, "main.js"))("storybook/package.json") as {
    version: string;
  };
  return parseInt(version) <= 8 ? "storybook-8" : "storybook-10";
}

function entry(side: "manager" | "preview", options: PresetOptions): string {
  return IS_SOURCE ? path.join(HERE, `${side}.tsx`) : path.join(HERE, flavour(options), `${side}.js`);
}

export function managerEntries(entries: string[] = [], options: PresetOptions): string[] {
  return [...entries, entry("manager", options)];
}

export function previewAnnotations(entries: unknown[] = [], options: PresetOptions): unknown[] {
  return [...entries, entry("preview", options)];
}

/** Vite does not scan an installed addon, and could give it a second copy of the library, with a context of its own. */
export function viteFinal<Config extends ViteConfig>(config: Config, options: PresetOptions): Config {
  if (IS_SOURCE) return config;
  const test = flavour(options) === "storybook-8" ? "@storybook/test" : "storybook/test";
  const include = [...(config.optimizeDeps?.include ?? []), "ttl-workbench", test];
  return { ...config, optimizeDeps: { ...config.optimizeDeps, include } };
}
