// Storybook finds ttl-workbench/addon/preview by its name. This adds the rest.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { KEY_TAG, noteEdit, serveAudits, type ServerChannel, type ServerOptions } from "./server/serve";

interface PresetOptions extends ServerOptions {
  configType?: string;
  configDir: string;
  presetsList?: { name: string }[];
}

interface ViteConfig {
  plugins?: unknown[];
}

interface Compiler {
  hooks: { invalid: { tap(name: string, listener: (file: string | null) => void): void } };
}

interface WebpackConfig {
  plugins?: unknown[];
  resolve?: { alias?: object; fallback?: object };
}

const NAME = "ttl-workbench";
const KIT = "ttl-workbench/testing";
const PREVIEW = "ttl-workbench/addon/preview";
const HERE = path.dirname(fileURLToPath(import.meta.url));
const IS_SOURCE = existsSync(path.join(HERE, "preview.tsx"));

/** Storybook moved its modules after version 8. */
function isLater({ configDir }: PresetOptions): boolean {
  const { version } = createRequire(path.resolve(configDir, "main.js"))("storybook/package.json") as {
    version: string;
  };
  return parseInt(version) > 8;
}

function isReact({ presetsList }: PresetOptions): boolean {
  return (
    presetsList?.some(({ name }) => /@storybook[\\/](react(?!-dom-shim)|(experimental-)?nextjs)/.test(name)) ?? true
  );
}

/** Only React's stories get a root, so that another framework's Storybook loads no React. */
function aliasesFor(options: PresetOptions): Record<string, string> {
  const core = path.join(HERE, "preview-core.js");
  return isReact(options) ? {} : { [PREVIEW]: core, [path.join(HERE, "preview.js").replaceAll("\\", "/")]: core };
}

export function managerEntries(entries: string[] = [], options: PresetOptions): string[] {
  const file = IS_SOURCE ? "manager.tsx" : `manager-${isLater(options) ? "10" : "8"}.js`;
  return [...entries, path.join(HERE, file)];
}

export function managerHead(head = "", { configType }: PresetOptions): string {
  return configType === "DEVELOPMENT" ? head + KEY_TAG : head;
}

export function experimental_serverChannel<Channel extends ServerChannel>(
  channel: Channel,
  options: PresetOptions,
): Channel {
  serveAudits(channel, path.join(HERE, "../../bin/ttl-workbench.js"), options);
  return channel;
}

export function previewAnnotations(entries: unknown[] = []): unknown[] {
  return IS_SOURCE ? [...entries, path.join(HERE, "preview.tsx")] : entries;
}

export function viteFinal<Config extends ViteConfig>(config: Config, options: PresetOptions): Config {
  // Vite does not scan an installed addon. It would find these mid-run, and reload the page under a play function.
  const include = [
    ...(isReact(options) ? ["ttl-workbench", "react", "react-dom", "react/jsx-runtime", "react/jsx-dev-runtime"] : []),
    ...(isLater(options) ? [KIT, PREVIEW, "storybook/test"] : [KIT, PREVIEW, "@storybook/test"]),
  ];
  const alias = aliasesFor(options);
  const plugin = {
    name: NAME,
    config: () => (IS_SOURCE ? {} : { resolve: { alias }, optimizeDeps: { include } }),
    // It is told of every file under the root, such as a report that has just been written.
    handleHotUpdate({ modules }: { modules: unknown[] }) {
      if (modules.length > 0) noteEdit();
    },
  };
  return { ...config, plugins: [...(config.plugins ?? []), plugin] };
}

export function webpackFinal<Config extends WebpackConfig>(config: Config, options: PresetOptions): Config {
  const { resolve } = config;
  const alias = { ...aliasesFor(options), ...resolve?.alias };
  // Only 8.6 has it, and webpack would warn that it is missing.
  const fallback = { "@storybook/test": false, ...resolve?.fallback };
  const plugin = { apply: ({ hooks }: Compiler) => hooks.invalid.tap(NAME, (file) => file && noteEdit()) };
  return { ...config, plugins: [...(config.plugins ?? []), plugin], resolve: { ...resolve, alias, fallback } };
}
