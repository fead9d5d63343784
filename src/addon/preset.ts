import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

interface PresetOptions {
  configDir: string;
  presetsList?: { name: string }[];
}

interface ViteConfig {
  plugins?: unknown[];
}

const KIT = "ttl-workbench/testing";
const ANNOTATIONS = "ttl-workbench/addon/annotations";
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

/** Only React's stories get a root, so that another framework's Storybook loads no React. */
function isReact({ presetsList }: PresetOptions): boolean {
  return (
    presetsList?.some(({ name }) => /@storybook[\\/](react(?!-dom-shim)|(experimental-)?nextjs)/.test(name)) ?? true
  );
}

function entry(side: "manager" | "preview" | "preview-core", options: PresetOptions): string {
  return IS_SOURCE
    ? path.join(HERE, side === "preview-core" ? `${side}.ts` : `${side}.tsx`)
    : path.join(HERE, flavour(options), `${side}.js`);
}

function annotationsOf(options: PresetOptions): string {
  return isReact(options) ? ANNOTATIONS : `${ANNOTATIONS}/any-framework`;
}

export function managerEntries(entries: string[] = [], options: PresetOptions): string[] {
  return [...entries, entry("manager", options)];
}

export function previewAnnotations(entries: unknown[] = [], options: PresetOptions): unknown[] {
  const absolute = entry(isReact(options) ? "preview" : "preview-core", options);
  // Version 8 would make a specifier of the path, and one that the package does not export.
  const needsName = !IS_SOURCE && flavour(options) === "storybook-8";
  return [...entries, needsName ? { bare: annotationsOf(options), absolute } : absolute];
}

/** Gives stories the kit that was built for their Storybook, and one copy of the library. */
export function viteFinal<Config extends ViteConfig>(config: Config, options: PresetOptions): Config {
  if (IS_SOURCE) return config;
  const isLater = flavour(options) === "storybook-10";
  const alias = isLater
    ? [{ find: new RegExp(`^(${KIT}|${annotationsOf(options)})$`), replacement: "$1/storybook-10" }]
    : [];
  // Vite does not scan an installed addon. It would find these mid-run, and reload the page under a play function.
  const include = [
    ...(isReact(options) ? ["ttl-workbench", "react", "react-dom", "react/jsx-runtime", "react/jsx-dev-runtime"] : []),
    ...(isLater ? [`${KIT}/storybook-10`, "storybook/test"] : [KIT, annotationsOf(options), "@storybook/test"]),
  ];
  const plugin = { name: "ttl-workbench", config: () => ({ resolve: { alias }, optimizeDeps: { include } }) };
  return { ...config, plugins: [...(config.plugins ?? []), plugin] };
}
