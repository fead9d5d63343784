import { existsSync, lstatSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Analysis } from "../analysis/types";
import { decode, isSource, locate, type Replacement, type Text } from "../source/text";
import { globMatcher, widenedGlob } from "../tools/patterns";
import { absolute, ancestors, groupBy, relative } from "../util";

// The places besides imports that name a file: configs, scripts, HTML, documents, and strings in the code.

/** A place that a person has to look at. */
export interface Notice {
  fileName: string;
  line?: number;
  message: string;
}

export interface Mentions {
  edits: Map<string, { content: Text; changes: Replacement[] }>;
  notices: Notice[];
  /** The files that a build copies as they are, and that therefore have to stay JavaScript, with where it says so. */
  copied: Map<string, Notice>;
}

const LARGEST_FILE = 1_000_000;
/** These record the past, or are written by a tool. */
const LEFT_ALONE =
  /(?:^|\/)(?:change(?:s|log)|history|release.?notes)[^/]*$|[.-]lock(?:\.\w+)?$|\.(?:map|snap|log|patch|diff|tsbuildinfo|min\.js)$|(?:^|\/)\.pnp\./i;
const PATH =
  /[\p{L}\p{N}_@~$.<>{}*,/\\[\]+-]*\.(?:[cm]?js|jsx)(?![\p{L}\p{N}_-]|\.\w)|[\p{L}\p{N}_@./*-]*\*[\w.*-]*\.\{[\w,]*jsx?\b[\w,]*\}/gu;
const ROOT_NAMES = /^.*(?:<rootDir>|\$\{?\w+\}?|[>,{}])/;
const MODULE_CONTEXT = /(?:\bfrom|\bimport|\b(?:import|require|resolve|\w*[mM]ock|\w+Actual)\s*\()\s*["'`]$/;
const IS_CONFIG =
  /(?:^|\/)(?:\.[^/]*|[^/]*(?:config|conf|rc)\b[^/]*|package\.json|Makefile|[gG]ulpfile[^/]*|[^/]*\.(?:ya?ml|toml|sh))$/;
const BUNDLER = /"(?:vite|parcel|parcel-bundler|astro|@farmfe\/core)"\s*:/;

/** Finds and updates the mentions of files that get new names. */
export class MentionFinder {
  private readonly byName: Map<string, string[]>;
  private readonly found: Mentions = { edits: new Map(), notices: [], copied: new Map() };

  constructor(
    private readonly analysis: Analysis,
    /** New absolute paths by old ones. */
    private readonly targets: ReadonlyMap<string, string>,
    /** The extension that a module's name gets in a file, where it is not the new file's. */
    private readonly extensionInImport: (fileName: string, old: string, fresh: string) => string,
  ) {
    this.byName = groupBy(targets.keys(), (file) => path.posix.basename(file));
  }

  search(files: readonly string[], root: string): Mentions {
    for (const fileName of files) {
      const stats = lstatSync(fileName, { throwIfNoEntry: false });
      if (!stats?.isFile() || stats.size > LARGEST_FILE || LEFT_ALONE.test(relative(root, fileName))) continue;
      const content =
        this.analysis.files.get(relative(this.analysis.folder, fileName)) ?? decode(readFileSync(fileName));
      if (!content.text.includes("\0")) this.searchIn(fileName, content, root);
    }
    return this.found;
  }

  private notice(fileName: string, text: string, offset: number, message: string): void {
    this.found.notices.push({ fileName, line: locate(text, offset).line, message });
  }

  private searchIn(fileName: string, content: Text, root: string): void {
    const { text } = content;
    const imports = this.analysis.files.get(relative(this.analysis.folder, fileName))?.imports ?? [];
    const changes: Replacement[] = [];
    const isConfig = IS_CONFIG.test(relative(root, fileName));
    // The pattern would crawl through the long words of embedded data.
    const lines = text.includes("js")
      ? [...text.matchAll(/^.{0,2000}$/gm)].filter(([line]) => line.includes("js"))
      : [];
    for (const { 0: token, index } of lines.flatMap((line) =>
      [...line[0].matchAll(PATH)].map((match) => ({ 0: match[0], index: line.index + match.index })),
    )) {
      const end = index + token.length;
      if (
        imports.some(({ offset, name }) => offset + name.length === end) ||
        (text[index - 1] === ":" && token.startsWith("//"))
      )
        continue;
      const written = token.replaceAll("\\\\", "/").replaceAll("\\", "/");
      if (written.includes("*") && isConfig) this.checkPattern(fileName, text, index, written, root);
      const name = written.replace(ROOT_NAMES, "").replace(/^\[/, "");
      const namesakes = written.includes("*") ? [] : (this.byName.get(path.posix.basename(name)) ?? []);
      if (namesakes.length === 0) continue;
      const meant = this.candidates(fileName, text, name, root).find(
        (each) => this.targets.has(each) || existsSync(each),
      );
      const fresh = meant && this.targets.get(meant);
      const before = text.slice(Math.max(0, index - 80), index);
      // In code, a bare file name is as likely to be a message or an output as a path.
      const isPath =
        !isSource(fileName) || isConfig || name.includes("/") || /(?:__dirname|\bURL\(|\bWorker\()\W*$/.test(before);
      if (meant && fresh && isPath && !/\b(?:filename|outfile|file|dest)["']?\s*:\s*["'`]$/.test(before)) {
        changes.push(...this.update(fileName, text, end, before, meant, fresh));
      } else if (!meant || fresh) {
        const likely = namesakes.filter((file) => file.endsWith(`/${name.replace(/^(?:[.@~]*\/)+/, "")}`));
        const [first, second] = likely;
        // Only a whole string can be a path that a program uses. In prose or a comment, the old name harms nothing.
        const isString = /["'`]$/.test(before) && /^["'`]/.test(text.slice(end));
        const isComment = /(?:^|\n)\s*(?:\/\/|\/?\*|#)[^\n]*$/.test(before);
        const isUsed = !isComment && (isConfig || (isString && isSource(fileName) && this.isInProject(fileName)));
        if (first && (!second || name.includes("/") || isSource(fileName)) && isUsed) {
          this.notice(
            fileName,
            text,
            index,
            `"${name}" may mean ${relative(this.analysis.folder, first)}, and was left as it is.`,
          );
        }
      }
    }
    if (isConfig) this.checkExtensions(fileName, text);
    if (changes.length > 0) this.found.edits.set(fileName, { content, changes });
  }

  private isInProject(fileName: string): boolean {
    return fileName.startsWith(`${this.analysis.folder}/`);
  }

  /** What a path may mean: from its own folder, from a package's root, from the repository's, or through an alias. */
  private candidates(fileName: string, text: string, name: string, root: string): string[] {
    const folder = path.posix.dirname(fileName);
    const packages = [...ancestors(folder)].filter(
      (at) => at.startsWith(root) && existsSync(path.join(at, "package.json")),
    );
    // Jest's paths start from a folder of its own.
    const jestRoot = absolute(folder, /\brootDir["']?\s*:\s*["']([^"']*)/.exec(text)?.[1] ?? ".");
    const bases = name.startsWith("../")
      ? [folder, jestRoot]
      : [folder, jestRoot, ...packages, ...(this.isInProject(fileName) ? [this.analysis.folder] : []), root];
    const aliased = this.analysis.units
      .flatMap(({ options }) => Object.entries(options.paths ?? {}))
      .flatMap(([alias, places]) => {
        const [prefix = ""] = alias.split("*");
        return alias.endsWith("*") && name.startsWith(prefix) && !name.startsWith(".") && this.isInProject(fileName)
          ? places.map((place) => place.replace("*", name.slice(prefix.length)))
          : [];
      });
    return [...bases.map((base) => absolute(base, name.replace(/^\//, ""))), ...aliased];
  }

  private update(
    fileName: string,
    text: string,
    end: number,
    before: string,
    old: string,
    fresh: string,
  ): Replacement[] {
    const start = end - path.extname(old).length;
    const isImport = MODULE_CONTEXT.test(before) && !/path\.resolve\s*\(\s*.$/.test(before);
    const extension = isImport ? this.extensionInImport(fileName, old, fresh) : path.extname(fresh);
    const unit = this.analysis.files.get(relative(this.analysis.folder, old))?.unit;
    const line = before.slice(before.lastIndexOf("\n") + 1);
    if (IS_CONFIG.test(fileName) && /\bfrom["']?\s*:\s*["'`]$|\b(?:cp|copyfiles|cpy) [^&|;]*$/.test(line)) {
      const message = `copies ${relative(this.analysis.folder, old)} as it is, so that file stays JavaScript.`;
      this.found.copied.set(old, { fileName, line: locate(text, start).line, message });
    }
    const isManifest = path.basename(fileName) === "package.json";
    const isRun =
      /\b(?:node|nodemon|pm2 start|forever)\b[^&|;]*$/.test(line) ||
      (isManifest && /"(?:main|module|browser|bin|exports|import|require|default|\.[^"]*)"\s*:\s*"$/.test(line));
    const isServed =
      /\.html?$/.test(fileName) &&
      /\bsrc\s*=/.test(text.slice(text.lastIndexOf("\n", start) + 1, end)) &&
      !this.hasBundlerForHtml(fileName);
    const isLoaded = isRun || isServed || (!isImport && isSource(fileName) && !IS_CONFIG.test(fileName));
    // tsc writes the JavaScript back to where it was, and that is what runs.
    if (isLoaded && unit?.emits && !unit.options.outDir) return [];
    if (isRun || isServed) {
      const loader = isRun ? "Node" : "a browser";
      this.notice(
        fileName,
        text,
        start,
        `now names ${path.basename(fresh)}. If ${loader} loads it as it is, it needs a build step or a loader for TypeScript.`,
      );
    }
    return extension === path.extname(old) ? [] : [{ start, end, text: extension }];
  }

  private hasBundlerForHtml(fileName: string): boolean {
    const manifests = [...ancestors(path.dirname(fileName))]
      .map((at) => path.join(at, "package.json"))
      .filter((file) => existsSync(file));
    return manifests.some((file) => BUNDLER.test(readFileSync(file, "utf8")));
  }

  /** A pattern such as `src/**\/*.js` that takes in a file today, and will not under its new name. */
  private checkPattern(fileName: string, text: string, offset: number, written: string, root: string): void {
    const pattern = written.replace(/^.*<rootDir>\/|^[[,]/, "");
    const matches = globMatcher(pattern);
    const hasTwin = [".ts", ".tsx"].some(
      (extension) => text.includes(written.replace(/\.[cm]?jsx?$/, extension)) && !written.endsWith("}"),
    );
    const bases = [path.posix.dirname(fileName), root];
    const lost = [...this.targets].find(([old, fresh]) =>
      bases.some(
        (base) =>
          old.startsWith(`${base}/`) === !pattern.startsWith("..") &&
          matches(relative(base, old)) &&
          !matches(relative(base, fresh)),
      ),
    );
    if (lost && !hasTwin)
      this.notice(
        fileName,
        text,
        offset,
        `the pattern "${pattern}" no longer takes in ${relative(this.analysis.folder, lost[1])}. Write "${widenedGlob(pattern)}".`,
      );
  }

  private checkExtensions(fileName: string, text: string): void {
    const isAbove = [...this.targets.keys()].some((file) => file.startsWith(`${path.posix.dirname(fileName)}/`));
    const needed = new Set([...this.targets.values()].map((file) => path.extname(file).slice(1)));
    for (const { 1: list = "", index } of isAbove
      ? text.matchAll(/(?<![\w/])extensions["']?\s*:\s*\[([^\]]*["']\.?jsx?["'][^\]]*)\]/g)
      : []) {
      const missing = [...needed].filter((extension) => !new RegExp(`["']\\.?${extension}["']`).test(list));
      if (missing.length > 0)
        this.notice(fileName, text, index, `this list of extensions lacks .${missing.join(" and .")}.`);
    }
  }
}
