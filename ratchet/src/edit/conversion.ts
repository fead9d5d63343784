import { lstatSync } from "node:fs";
import path from "node:path";
import { SyntaxKind } from "typescript/ast";
import { dependenciesOf } from "../analysis/levels";
import type { Analysis, FileFacts, Import } from "../analysis/types";
import type { Compiler } from "../compiler/compiler";
import { Failure } from "../failure";
import { isNodeModule } from "../project/options";
import { nearestManifest } from "../project/version";
import { addMarker, readHeader } from "../source/marker";
import { descendants } from "../source/syntax";
import { readText, replaceRanges, type Replacement, type Text } from "../source/text";
import { absolute, relative } from "../util";
import type { FileEdit } from "./apply";
import { typedExports } from "./commonjs";

export interface Conversion {
  /** By the old absolute path. */
  edits: Map<string, FileEdit>;
  /** Old path to new, relative to the tsconfig. */
  moved: Map<string, string>;
  marked: Set<string>;
  reexported: Set<string>;
  /** The project as it will be. */
  after: Analysis;
}

type Trial = (draft: Map<string, Text | null>) => Promise<Analysis>;

const JSX = new Set([SyntaxKind.JsxElement, SyntaxKind.JsxSelfClosingElement, SyntaxKind.JsxFragment]);
const NOT_A_MODULE = 2306;

function newName(compiler: Compiler, { fileName, text, path: shown }: FileFacts): string {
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
function respell({ unit, fileName }: FileFacts, { name, offset, form }: Import, newFile: string): Replacement[] {
  const extension = /\.[cm]?jsx?$/i.exec(name)?.[0];
  if (!extension || !/^\.|\/.*\./.test(name)) return [];
  const { module, allowImportingTsExtensions } = unit.options;
  const keeps =
    unit.emits ||
    isNodeModule(module) ||
    /[cm]/.test(extension) ||
    nearestManifest(path.dirname(fileName)).type === "module";
  const end = offset + name.length;
  const start = end - extension.length;
  if (form === "reference" || allowImportingTsExtensions) return [{ start, end, text: path.extname(newFile) }];
  return keeps ? [] : [{ start, end, text: "" }];
}

/** Follows the files that a tsconfig lists by name. */
function configEdits(before: Analysis, targets: ReadonlyMap<string, string>): FileEdit[] {
  return [...new Set(before.units.map(({ config }) => config))].flatMap((config) => {
    const original = readText(config);
    const text = original.text.replace(
      /"((?:[^"\\\n]|\\.)+)\.([cm]?jsx?)"/g,
      (whole, stem: string, extension: string) => {
        const target = targets.get(absolute(path.dirname(config), `${stem}.${extension}`));
        return target ? `"${stem}${path.extname(target)}"` : whole;
      },
    );
    return text === original.text ? [] : { from: config, to: config, content: { ...original, text } };
  });
}

function requireSameImports(before: Analysis, { after, moved }: Conversion): void {
  for (const [from, to] of moved) {
    if (after.files.has(to)) continue;
    throw new Failure(`${from} would drop out of the project as ${to}. Widen "include" in the tsconfig first.`);
  }
  for (const file of before.files.values()) {
    const now = after.files.get(moved.get(file.path) ?? file.path);
    const reached = new Set(now ? dependenciesOf(after, now).map(({ target }) => target.path) : []);
    for (const { target, via } of dependenciesOf(before, file)) {
      const to = moved.get(target.path);
      if (to && !reached.has(to)) throw new Failure(`"${via.name}" in ${file.path} would no longer resolve to ${to}.`);
    }
  }
}

/** Works out every edit, and proves it on the project in memory. Nothing is written. */
export async function planConversion(
  compiler: Compiler,
  before: Analysis,
  files: readonly FileFacts[],
  trial: Trial,
): Promise<Conversion> {
  const targets = new Map<string, string>();
  for (const file of files) {
    const to = newName(compiler, file);
    const rival = [...targets].find(([, other]) => other.replace(/x$/, "") === to.replace(/x$/, ""))?.[0];
    if (rival) throw new Failure(`${relative(before.folder, rival)} and ${file.path} would get the same name.`);
    targets.set(file.fileName, to);
  }
  const moved = new Map(files.map((file) => [file.path, relative(before.folder, targets.get(file.fileName) ?? "")]));
  const edits = new Map(configEdits(before, targets).map((edit) => [edit.from, edit]));
  for (const file of before.files.values()) {
    const changes = file.imports.flatMap((via) => {
      const target = targets.get(via.resolved);
      return target ? respell(file, via, target) : [];
    });
    if (changes.length === 0 && !targets.has(file.fileName)) continue;
    const content = { encoding: file.encoding, text: replaceRanges(file.text, changes) };
    edits.set(file.fileName, { from: file.fileName, to: targets.get(file.fileName) ?? file.fileName, content });
  }
  const tryEdits = (): Promise<Analysis> =>
    trial(
      new Map([...edits.values()].flatMap(({ from, to, content }) => [[from, null] as const, [to, content] as const])),
    );

  const conversion: Conversion = { edits, moved, marked: new Set(), reexported: new Set(), after: await tryEdits() };
  const converted = [...edits.values()].filter(({ from, to }) => from !== to);
  const complaints = [...conversion.after.files.values()].flatMap(({ errors }) =>
    errors.filter(({ diagnostic }) => diagnostic.code === NOT_A_MODULE).map(({ diagnostic }) => diagnostic.text),
  );
  for (const { to, content } of converted) {
    if (!complaints.some((text) => text.includes(`'${to}'`))) continue;
    const changes = typedExports(compiler.parse(to, content.text), content.text);
    if (!changes) {
      throw new Failure(
        `As TypeScript, ${relative(before.folder, to)} would not be a module, which breaks its importers. ` +
          `Change its module.exports to export statements first.`,
      );
    }
    content.text = replaceRanges(content.text, changes);
    conversion.reexported.add(to);
  }
  if (conversion.reexported.size > 0) conversion.after = await tryEdits();
  requireSameImports(before, conversion);

  // Errors are counted with the marker masked, so adding it needs no further trial.
  const final = new Map(conversion.after.files);
  for (const { to, content } of converted) {
    const file = final.get(relative(before.folder, to));
    if (!file || file.tscErrors.length === 0 || readHeader(content.text).markers.length > 0) continue;
    content.text = addMarker(content.text);
    conversion.marked.add(to);
    final.set(file.path, { ...file, marker: 0 });
  }
  return { ...conversion, after: { ...conversion.after, files: final } };
}
