import optimiseLocales from "@react-aria/optimize-locales-plugin";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { build, type PluginOption, type Rollup } from "vite";
import type { Contender } from "../libraries";
import { ALIASES, scratchFolder } from "../support/pages";
import type { Sample } from "./scenarios";

const FAMILY = ["Root", "Modal", "Popover", "Menu", "Dropdown", "Combobox"];

/** Gzipped kilobytes for the five popups, and for Modal alone. */
export async function sizes(contender: Contender): Promise<Sample> {
  const source = readFileSync(contender.file, "utf8");
  const offered = (names: string[]): string[] => names.filter((name) => source.includes(`export function ${name}(`));
  const family = await bundle(contender, offered(FAMILY));
  const modal = await bundle(contender, offered(["Root", "Modal"]));
  return {
    [offered(["Combobox"]).length > 0 ? "size.five" : "size.four"]: family.script,
    ...(offered(["Combobox"]).length > 0 && {
      "size.four": (await bundle(contender, offered(FAMILY.slice(0, -1)))).script,
    }),
    "size.modal": modal.script,
    "size.css": family.css,
  };
}

export type Weight = Record<"script" | "css", number>;

function bundle({ file }: Contender, names: string[]): Promise<Weight> {
  return weigh(`export { ${names.join(", ")} } from ${JSON.stringify(file)};`);
}

/** Vite, because its Rollup can shake the namespace objects that Radix and Base UI export, and esbuild cannot. */
export async function weigh(entry: string): Promise<Weight> {
  const root = scratchFolder();
  const input = path.join(root, "entry.js");
  writeFileSync(input, entry);
  const { output } = (await build({
    root,
    configFile: false,
    logLevel: "error",
    resolve: { alias: ALIASES },
    esbuild: { jsx: "automatic" },
    // React Aria's documentation advises this, to leave out its strings for other languages.
    plugins: [optimiseLocales.vite({ locales: ["en-US"] }) as PluginOption],
    build: {
      write: false,
      target: "es2022",
      modulePreload: false,
      rollupOptions: { input, external: /^react(-dom)?($|\/)/, preserveEntrySignatures: "strict" },
    },
  })) as Rollup.RollupOutput;

  const kilobytes = (texts: (string | Uint8Array)[]): number =>
    texts.reduce((sum, text) => sum + gzipSync(text, { level: 9 }).length, 0) / 1000;
  return {
    // Chunks that load later count too.
    script: kilobytes(output.flatMap((part) => (part.type === "chunk" ? [part.code] : []))),
    css: kilobytes(output.flatMap((part) => (part.type === "asset" ? [part.source] : []))),
  };
}
