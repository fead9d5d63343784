import { lstatSync } from "node:fs";
import path from "node:path";
import { SyntaxKind } from "typescript/ast";
import type { FileFacts, Import } from "../analysis/types";
import type { Compiler } from "../compiler/compiler";
import { Failure } from "../failure";
import { isNodeModule } from "../project/options";
import type { Unit } from "../project/units";
import { nearestManifest } from "../project/version";
import { descendants } from "../source/syntax";
import { type Replacement } from "../source/text";

const JSX = new Set([SyntaxKind.JsxElement, SyntaxKind.JsxSelfClosingElement, SyntaxKind.JsxFragment]);

export function newName(compiler: Compiler, { fileName, text, path: shown }: FileFacts): string {
  const [, stem = "", prefix = "", x] = /^(.*)\.([cm]?)js(x?)$/i.exec(fileName) ?? [];
  const hasJsx = x || [...descendants(compiler.parse(fileName, text))].some(({ kind }) => JSX.has(kind));
  if (prefix && hasJsx) throw new Failure(`${shown} has JSX, which TypeScript does not allow in a .${prefix}ts file.`);
  // The other of .ts and .tsx would not be overwritten, but one of the two would take the other's imports.
  for (const extension of prefix ? [`.${prefix}ts`] : [".ts", ".tsx"]) {
    if (!lstatSync(stem + extension, { throwIfNoEntry: false })) continue;
    throw new Failure(`${shown} cannot be converted, because ${path.basename(stem)}${extension} already exists.`);
  }
  return `${stem}.${prefix}ts${hasJsx ? "x" : ""}`;
}

/**
 * TypeScript finds shop.ts for "./shop.js", and Node's ES modules need that spelling. Bundlers and loaders that run
 * the sources themselves do not find it, and are given the name without its extension.
 */
export function extensionInImport(unit: Unit, importer: string, written: string, newFile: string): string {
  const { module, allowImportingTsExtensions } = unit.options;
  if (allowImportingTsExtensions) return path.extname(newFile);
  const keeps =
    unit.emits ||
    isNodeModule(module) ||
    /[cm]/.test(written) ||
    nearestManifest(path.dirname(importer)).type === "module";
  return keeps ? written : "";
}

export function respell({ unit, fileName }: FileFacts, { name, offset, form }: Import, newFile: string): Replacement[] {
  const extension = /\.[cm]?jsx?$/i.exec(name)?.[0];
  if (!extension || !/^\.|\/.*\./.test(name)) return [];
  const end = offset + name.length;
  const text = form === "reference" ? path.extname(newFile) : extensionInImport(unit, fileName, extension, newFile);
  return text === extension ? [] : [{ start: end - extension.length, end, text }];
}
