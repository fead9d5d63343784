import path from "node:path";
import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import type { Compiler } from "../compiler/compiler";
import { dependenciesOf, installedVersion, readManifest, type Version } from "../project/version";
import { readText, type Replacement } from "../source/text";
import { ancestors, relative } from "../util";
import { ConfigFile } from "./config-file";
import { globMatcher, widenedGlob } from "./patterns";

/** What has to change before a tool reads TypeScript. */
export interface Need {
  fileName: string;
  reason: string;
  /** Empty where the reason has to say what to do. */
  edits: Replacement[];
  packages: string[];
}

const SCRIPTS =
  /(?:^|\/)(?:package\.json|Makefile|[^/]*\.(?:sh|ya?ml)|\.?(?:scripts|tools|bin|tasks)\/[^/]*\.[cm]?js|[gG]ulpfile[^/]*)$/;

/** One package's tools, and the files of it that are to get new names. */
export class Survey {
  readonly needs: Need[] = [];
  /** Some tool hands the files to Babel. */
  usesBabel = false;
  private readonly declared: Set<string>;

  constructor(
    private readonly compiler: Compiler,
    readonly folder: string,
    /** The package's files, without those of packages inside it. */
    private readonly files: readonly string[],
    /** New absolute paths by old ones. */
    readonly targets: ReadonlyMap<string, string>,
  ) {
    this.declared = new Set([...ancestors(folder)].flatMap((at) => Object.keys(dependenciesOf(readManifest(at)))));
  }

  has(...packages: string[]): boolean {
    return packages.some((name) => this.declared.has(name));
  }

  version(name: string): Version | undefined {
    return installedVersion(name, this.folder);
  }

  /** The configs with such a path, and package.json if it has such a section. */
  configs(name: RegExp, section?: string): ConfigFile[] {
    const hasSection = section !== undefined && section in readManifest(this.folder);
    return this.files
      .filter((file) => {
        const inside = relative(this.folder, file);
        return inside === "package.json" ? hasSection : name.test(inside);
      })
      .map((file) => new ConfigFile(this.compiler, file));
  }

  /** Where a program is run: in package.json, a shell script or a build script. `end` is where its name ends. */
  commands(program: string): { fileName: string; end: number; rest: string }[] {
    const pattern = new RegExp(String.raw`(?<=[\s"'\`/&;(]|^)${program}(?= )((?:[^"\`&|;\n\\]|\\")*)`, "gm");
    return this.files
      .filter((file) => SCRIPTS.test(relative(this.folder, file)))
      .flatMap((fileName) => {
        const { text } = readText(fileName);
        const isProse = (at: number): boolean =>
          /^\s*(?:#|\/\/|\*|- name:|"description")|console\.|\becho /.test(
            text.slice(text.lastIndexOf("\n", at) + 1, at),
          );
        return [...text.matchAll(pattern)]
          .filter(({ index }) => !isProse(index))
          .map(({ index, 1: rest = "" }) => ({ fileName, end: index + program.length, rest }));
      });
  }

  /** The first file that the tests take in under its old name, and not under its new one. */
  lostBy(tests: readonly ((file: string) => boolean)[], base?: string): string | undefined {
    const takes = (file: string): boolean => tests.some((test) => test(base ? relative(base, file) : file));
    const lost = [...this.targets].find(([old, fresh]) => takes(old) && !takes(fresh));
    return lost && relative(this.folder, lost[1]);
  }

  need(fileName: string, reason: string, edits: readonly Replacement[], packages: string[] = []): void {
    this.needs.push({ fileName, reason, edits: [...edits], packages: packages.filter((name) => !this.has(name)) });
  }

  /** A list of globs has to go on taking in the files that it takes in today. */
  requireGlobs(config: ConfigFile, list: Node, what: string): void {
    const globs = config.stringsOf(list).filter(({ text }) => !text.startsWith("!"));
    const lost = this.lostBy(
      globs.map(({ text }) => globMatcher(text)),
      this.folder,
    );
    const narrow = globs.filter(({ text }) => text.includes("*") && this.lostBy([globMatcher(text)], this.folder));
    const edits = narrow.map((glob) => config.replace(glob, config.quote(widenedGlob(glob.text))));
    if (lost && narrow.length > 0) this.need(config.fileName, `${what} would leave out ${lost}.`, edits);
  }

  /** A list such as `[".js", ".jsx"]` has to have the new extensions. */
  requireExtensions(config: ConfigFile, list: Node, what: string): void {
    const have = config.stringsOf(list).map(({ text }) => text);
    const dot = have.some((each) => each.startsWith(".")) || have.length === 0 ? "." : "";
    const isPlain = ts.isArrayLiteralExpression(list);
    const lacks = (extension: string): boolean => !have.includes(dot + extension);
    if (!isPlain || ![...this.targets.values()].some((file) => lacks(path.extname(file).slice(1)))) return;
    const wanted = [...this.targets.values()].map((file) => path.extname(file).slice(1));
    const added = [...new Set(["ts", "tsx", ...wanted])]
      .filter(lacks)
      .map((extension) => config.quote(dot + extension));
    this.need(config.fileName, `${what} lacks TypeScript's extensions.`, [config.append(list, added.join(", "))]);
  }
}

export const SOURCE_EXTENSIONS: string[] = [".mjs", ".js", ".jsx", ".ts", ".tsx"];
