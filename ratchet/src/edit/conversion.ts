import path from "node:path";
import { dependenciesOf } from "../analysis/levels";
import { reachedBy, withImports } from "../analysis/reach";
import type { Analysis, FileFacts } from "../analysis/types";
import type { Compiler } from "../compiler/compiler";
import type { OwnCompiler } from "../compiler/own-compiler";
import { Failure } from "../failure";
import { fieldFormIn } from "../tools/babel";
import { repositoryFiles, repositoryRoot } from "../project/repository";
import type { Draft } from "../project/units";
import { addMarker } from "../source/marker";
import { styleOf } from "../source/style";
import { isDeclaration, locate, replaceRanges, type Replacement, type Text } from "../source/text";
import { groupBy, plural, relative } from "../util";
import type { FileEdit } from "./apply";
import { allowsExportEquals, typedExports } from "./commonjs";
import { companionNotices, isLink, linkEdits, realFile, snapshotEdits } from "./companions";
import type { Formatter } from "./formatter";
import { jsDocTypes, optionalParameters, sideEffectImports } from "./meaning";
import { MentionFinder, type Mentions, type Notice } from "./mentions";
import { extensionInImport, newName, respell } from "./new-names";

export interface Tools {
  compiler: Compiler;
  ownCompiler: OwnCompiler;
  formatter: Formatter;
  /** The project with a draft's edits. */
  trial(draft: Draft): Promise<Analysis>;
  /** It names files too, and is brought up to date in its own way. */
  baselineFile: string;
}

const NOT_A_MODULE = 2306;
const MISSING_EXPORT = new Set([1192, 2305, 2459, 2613, 2614, 2724]);
/** Syntax that the module setting forbids. A marker would hide it from tsc, but not from whatever builds the code. */
const FORBIDDEN_SYNTAX = new Set([1202, 1203, 1286, 1287, 1293, 1294, 1295]);

/** Works out every edit, and proves it on the project in memory. Nothing is written. */
export class Conversion {
  /** By the old absolute path. */
  readonly edits = new Map<string, FileEdit>();
  /** New absolute paths by old ones. */
  readonly targets = new Map<string, string>();
  /** What was done to a file besides renaming it or updating its paths, by its new path. */
  readonly remarks = new Map<string, string[]>();
  readonly notices: Notice[] = [];
  /** The project as it will be. */
  after: Analysis;
  /** The new paths of the files whose `module.exports` was rewritten. */
  private readonly reexported: string[] = [];

  private constructor(
    private readonly tools: Tools,
    private readonly before: Analysis,
  ) {
    this.after = before;
  }

  /** Chooses the new names, and updates what refers to the old ones. */
  static start(tools: Tools, before: Analysis, files: readonly FileFacts[]): Conversion {
    const conversion = new Conversion(tools, before);
    conversion.rename(files);
    return conversion;
  }

  /** Makes the code mean in TypeScript what it meant before. */
  async finish(): Promise<void> {
    this.keepMeanings();
    await this.tryEdits();
    if (this.keepModules()) await this.tryEdits();
    if (this.keepCalls()) await this.tryEdits();
    this.requireSameImports();
    this.keepGreen();
    await this.format();
  }

  /** Old path to new, relative to the tsconfig. */
  get moved(): Map<string, string> {
    const { folder } = this.before;
    return new Map([...this.targets].map(([from, to]) => [relative(folder, from), relative(folder, to)]));
  }

  private get converted(): FileEdit[] {
    return [...this.edits.values()].filter(({ from, link }) => this.targets.has(from) && link === undefined);
  }

  private get draft(): Draft {
    const contentOf = ({ from, content, link }: FileEdit): Text =>
      link === undefined ? content : (this.edits.get(realFile(from))?.content ?? content);
    return new Map(
      [...this.edits.values()].flatMap((edit) => [[edit.from, null] as const, [edit.to, contentOf(edit)] as const]),
    );
  }

  private factsOf(analysis: Analysis, fileName: string): FileFacts | undefined {
    return analysis.files.get(relative(analysis.folder, fileName));
  }

  private async format(): Promise<void> {
    for (const { from, to, content } of this.edits.values())
      content.text = await this.tools.formatter.keep(content.text, from, to);
  }

  private async tryEdits(): Promise<void> {
    await this.format();
    this.after = await this.tools.trial(this.draft);
  }

  private change({ to, content }: FileEdit, changes: readonly Replacement[], remark: string): boolean {
    if (changes.length === 0) return false;
    content.text = replaceRanges(content.text, changes);
    this.remarks.set(to, [...(this.remarks.get(to) ?? []), remark]);
    return true;
  }

  private rename(files: readonly FileFacts[]): void {
    const { before, targets, edits } = this;
    const root = repositoryRoot(before.folder);
    for (const given of files) {
      const file = this.factsOf(before, realFile(given.fileName));
      if (!file?.javascript)
        throw new Failure(
          `${given.path} is a link to ${relative(before.folder, realFile(given.fileName))}, which is not part of the project.`,
        );
      if (targets.has(file.fileName)) continue;
      const to = newName(this.tools.compiler, file);
      const rival = [...targets].find(([, other]) => other.replace(/x$/, "") === to.replace(/x$/, ""))?.[0];
      if (rival) throw new Failure(`${relative(before.folder, rival)} and ${file.path} would get the same name.`);
      targets.set(file.fileName, to);
    }
    const everything = [
      ...new Set([
        ...repositoryFiles(root),
        ...before.units.map(({ config }) => config),
        ...[...before.files.values()].map(({ fileName }) => fileName),
      ]),
    ];
    const inImport = (importer: string, old: string, fresh: string): string => {
      const unit = (this.factsOf(before, importer) ?? this.factsOf(before, old))?.unit;
      return unit ? extensionInImport(unit, importer, path.extname(old), fresh) : "";
    };
    const searched = everything.filter((file) => file !== this.tools.baselineFile);
    const search = (): Mentions => new MentionFinder(before, targets, inImport).search(searched, root);
    const first = search();
    for (const [file, notice] of first.copied) {
      targets.delete(file);
      this.notices.push(notice);
    }
    const companions = [...snapshotEdits(targets), ...linkEdits(everything.filter(isLink), targets, root)];
    const mentions = first.copied.size > 0 || companions.some(({ link }) => link) ? search() : first;
    for (const file of before.files.values()) {
      const respelled = file.imports.flatMap((via) =>
        targets.has(via.resolved) ? respell(file, via, targets.get(via.resolved) ?? "") : [],
      );
      const changes = [...respelled, ...(mentions.edits.get(file.fileName)?.changes ?? [])];
      if (changes.length > 0 || targets.has(file.fileName))
        mentions.edits.set(file.fileName, { content: file, changes });
    }
    for (const [from, { content, changes }] of mentions.edits) {
      edits.set(from, {
        from,
        to: targets.get(from) ?? from,
        content: { encoding: content.encoding, text: replaceRanges(content.text, changes) },
      });
    }
    for (const edit of companions) edits.set(edit.from, edit);
    this.notices.push(
      ...mentions.notices.map((notice) => ({ ...notice, fileName: targets.get(notice.fileName) ?? notice.fileName })),
      ...companionNotices(targets),
    );
  }

  private keepMeanings(): void {
    const checked = [...this.before.files.values()].filter(({ javascript, checkedBy }) => !javascript || checkedBy);
    const reliedOn = new Set([...withImports(this.before, checked)].map(({ fileName }) => fileName));
    for (const edit of this.converted) {
      const { unit } = this.factsOf(this.before, edit.from) ?? {};
      const parse = () => this.tools.compiler.parse(edit.to, edit.content.text);
      const style = styleOf(edit.content.text);
      const imports = unit?.options.verbatimModuleSyntax || unit?.keepsImports ? [] : sideEffectImports(parse(), style);
      this.change(edit, imports, `${plural(imports.length, "unused import")} kept for side effects`);
      const { edits, count, lost } = jsDocTypes(
        this.tools.compiler,
        parse(),
        style,
        fieldFormIn(path.dirname(unit?.config ?? edit.from)),
        reliedOn.has(edit.from),
      );
      for (const { offset, what } of lost) {
        this.notices.push({
          fileName: edit.to,
          line: locate(
            replaceRanges(
              edit.content.text.slice(0, offset),
              edits.filter(({ end }) => end <= offset),
            ),
            Infinity,
          ).line,
          message: `JSDoc's ${what} means nothing in TypeScript. Write it as code.`,
        });
      }
      this.change(edit, edits, `${plural(count, "JSDoc type")} written as TypeScript`);
    }
  }

  private keepModules(): boolean {
    const complaints = [...this.after.files.values()].flatMap(({ errors }) =>
      errors.filter(({ diagnostic }) => diagnostic.code === NOT_A_MODULE).map(({ diagnostic }) => diagnostic.text),
    );
    for (const edit of this.converted.filter(({ to }) => complaints.some((text) => text.includes(`'${to}'`)))) {
      const { from, to, content } = edit;
      const unit = this.factsOf(this.before, from)?.unit;
      const requirer = [...this.before.files.values()].find(({ imports }) =>
        imports.some(({ resolved, form }) => resolved === from && form === "require"),
      );
      const form = unit && allowsExportEquals(unit, to) ? "equals" : requirer ? undefined : "default";
      const changes = typedExports(this.tools.compiler.parse(to, content.text), content.text, form);
      this.reexported.push(to);
      if (this.change(edit, changes ?? [], "module.exports rewritten as exports")) continue;
      const remedy = /\bexports\b/.test(content.text)
        ? `Change its module.exports to export statements first${requirer ? `, and the require() in ${requirer.path} to an import` : ""}.`
        : 'It exports nothing, so add the line "export {};" to it first.';
      throw new Failure(
        `As TypeScript, ${relative(this.before.folder, to)} would not be a module, which breaks its importers. ${remedy}`,
      );
    }
    return this.reexported.length > 0;
  }

  private keepCalls(): boolean {
    const changed = this.converted.filter((edit) => {
      const file = this.factsOf(this.after, edit.to);
      const changes = file
        ? optionalParameters(this.after, file, this.tools.compiler.parse(edit.to, edit.content.text))
        : [];
      return this.change(edit, changes, "parameters that callers leave out made optional");
    });
    return changed.length > 0;
  }

  private requireSameImports(): void {
    const { before, after, moved } = this;
    for (const [from, to] of moved) {
      if (after.files.has(to) || !before.files.has(from)) continue;
      throw new Failure(`${from} would drop out of the project as ${to}. Widen "include" in the tsconfig first.`);
    }
    for (const file of before.files.values()) {
      const now = after.files.get(moved.get(file.path) ?? file.path);
      const reached = new Set(now ? dependenciesOf(after, now).map(({ target }) => target.path) : []);
      for (const { target, via } of dependenciesOf(before, file)) {
        const to = moved.get(target.path);
        if (to && !reached.has(to))
          throw new Failure(`"${via.name}" in ${file.path} would no longer resolve to ${to}.`);
      }
      const isRewritten = (name: string): boolean => this.reexported.includes(name);
      const usesRewritten = now?.imports.filter(({ resolved }) => isRewritten(resolved)) ?? [];
      const broken = now?.tscErrors.find(({ code, text }) =>
        FORBIDDEN_SYNTAX.has(code)
          ? isRewritten(now.fileName)
          : MISSING_EXPORT.has(code) &&
            usesRewritten.some(
              ({ name, resolved }) => text.includes(name) || text.includes(resolved.replace(/\.\w+$/, "")),
            ),
      );
      if (broken)
        throw new Failure(
          `module.exports cannot be rewritten in a way that ${file.path} and the module setting allow: ${broken.text} Change it to export statements first.`,
        );
    }
  }

  /** Errors are counted with the marker masked, so adding one needs no further trial. */
  private keepGreen(): void {
    const { before, after } = this;
    const isNew = new Set(this.targets.values());
    const unmarked = [
      ...reachedBy(after, new Set([...isNew].flatMap((name) => this.factsOf(after, name) ?? []))),
    ].filter(({ marker, javascript, checkedBy }) => marker === undefined && (!javascript || checkedBy));
    const gains = new Map(
      unmarked.map((file) => {
        const old = groupBy(
          isNew.has(file.fileName) ? [] : (before.files.get(file.path)?.tscErrors ?? []),
          ({ code }) => code,
        );
        return [file, file.tscErrors.filter(({ code }) => !old.get(code)?.pop()).length];
      }),
    );
    const objections = this.tools.ownCompiler.gained(
      unmarked.filter((file) => gains.get(file) === 0),
      this.draft,
      new Map(),
      (name) => isNew.has(name),
    );
    const files = new Map(after.files);
    for (const [file, native] of gains) {
      const own = objections.get(file.fileName) ?? [];
      if (native + own.length === 0 || isDeclaration(file.fileName)) continue;
      const edit = [...this.edits.values()].find(({ to }) => to === file.fileName) ?? {
        from: file.fileName,
        to: file.fileName,
        content: { text: file.text, encoding: file.encoding },
      };
      this.edits.set(edit.from, edit);
      const errors = `${plural(native + own.length, "error")}${own[0] ? ` of the project's own ${own[0].compiler}` : ""}`;
      this.change(
        edit,
        [{ start: 0, end: edit.content.text.length, text: addMarker(edit.content.text) }],
        isNew.has(file.fileName)
          ? `with a marker for ${errors}`
          : `gains ${errors}, and gets a marker so that tsc passes`,
      );
      files.set(file.path, { ...file, marker: 0 });
    }
    this.after = { ...after, files };
  }
}
