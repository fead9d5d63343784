import path from "node:path";
import * as ts from "typescript/ast";
import { SyntaxKind, type Node, type SourceFile } from "typescript/ast";
import type { Analysis, FileFacts, Import } from "../../analysis/types";
import { isNodeModule } from "../../project/options";
import { importedBy, moduleOf } from "../../source/bindings";
import { indentAt, quoted, type Style } from "../../source/style";
import { nameOf, nodesOf } from "../../source/syntax";
import { insertion, type Replacement } from "../../source/text";
import { compareText, groupBy } from "../../util";
import type { Home } from "../types/model";

type Imported = Exclude<Home, { kind: "global" | "local" }>;

const SCRIPT_EXTENSIONS: Record<string, string> = { ".ts": ".js", ".tsx": ".js", ".mts": ".mjs", ".cts": ".cjs" };

const isRelative = ({ name, form }: Import): boolean =>
  name.startsWith(".") && form === "import" && !/\.(?:css|less|scss|json|svg|png)$/.test(name);

/** By config: the aliases by which files are imported, and one relative import. */
interface Habits {
  aliases: Map<string, string>;
  samples: Map<string, string>;
}

const knownHabits = new WeakMap<Analysis, Habits>();

function habitsOf(analysis: Analysis): Habits {
  const known = knownHabits.get(analysis);
  if (known) return known;
  const habits: Habits = { aliases: new Map(), samples: new Map() };
  for (const { unit, imports } of analysis.files.values()) {
    for (const via of imports) {
      if (isRelative(via)) habits.samples.set(unit.config, via.name);
      else if (!via.name.startsWith(".")) habits.aliases.set(`${unit.config} ${via.resolved}`, via.name);
    }
  }
  knownHabits.set(analysis, habits);
  return habits;
}

/** How a file would name another: as it does already, by an alias that the project uses for it, or by a relative path. */
export function specifierFor(analysis: Analysis, from: FileFacts, fileName: string): string {
  const own = from.imports.find(({ resolved, form }) => resolved === fileName && form === "import");
  if (own) return own.name;
  const { aliases, samples } = habitsOf(analysis);
  const alias = aliases.get(`${from.unit.config} ${fileName}`);
  if (alias) return alias;
  const relative = path.posix
    .relative(path.posix.dirname(from.fileName), fileName)
    .replace(/^(?!\.\.\/)/, "./")
    .replace(/\.d(\.[cm]?ts)$/, "$1");
  const extension = path.extname(relative);
  const sample = from.imports.find(isRelative)?.name ?? samples.get(from.unit.config) ?? "";
  if (/\.[cm]?tsx?$/.test(sample)) return relative;
  const stem = relative.slice(0, -extension.length);
  const needsExtension =
    /\.[cm]?js$/.test(sample) || isNodeModule(from.unit.options.module) || /^\.[cm]/.test(extension);
  return needsExtension ? stem + (SCRIPT_EXTENSIONS[extension] ?? extension) : stem.replace(/(?<!^\.\.?)\/index$/, "");
}

const declaredNames = new WeakMap<SourceFile, Set<string>>();

/** Every name that the file declares or takes from the global scope, as far as a new type could clash with it. */
export function namesIn(tree: SourceFile): ReadonlySet<string> {
  const isMemberName = (node: Node): boolean =>
    (node.parent as Node & { name?: Node }).name === node &&
    (ts.isPropertyAccessExpression(node.parent) ||
      ts.isPropertyAssignment(node.parent) ||
      ts.isClassElement(node.parent));
  const names =
    declaredNames.get(tree) ??
    new Set(
      nodesOf(tree)
        .filter(ts.isIdentifier)
        .filter((node) => !isMemberName(node))
        .map(({ text }) => text),
    );
  declaredNames.set(tree, names);
  return names;
}

/** Gives types the names that they have in one file, and collects the imports that this takes. */
export class Imports {
  private readonly added = new Map<string, { specifier: string; exported: string; local: string }>();
  private readonly names = new Map<string, string>();
  private readonly declarations: ts.ImportDeclaration[];
  /** The existing imports that a type has come to use. */
  readonly used = new Set<Node>();
  /** The import declarations that the edits take out. */
  readonly removed = new Set<Node>();

  constructor(
    private readonly analysis: Analysis,
    private readonly file: FileFacts,
    private readonly tree: SourceFile,
    private readonly style: Style,
    /** Names that the edits declare. */
    private readonly reserved: ReadonlySet<string>,
    /** Tools that are too old for `import type` all drop a plain import of types. */
    private readonly knowsTypeImports: boolean,
  ) {
    this.declarations = tree.statements.filter(ts.isImportDeclaration);
  }

  nameFor(dotted: string, home: Home): string {
    const key = JSON.stringify([dotted, home]);
    const name = this.names.get(key) ?? this.findName(dotted, home);
    this.names.set(key, name);
    return name;
  }

  private findName(dotted: string, home: Home): string {
    const [name = "", ...rest] = dotted.split(".");
    if (home.kind === "global") {
      const isHidden = this.declarations.flatMap(importedBy).some((binding) => binding.name.text === name);
      return isHidden ? `globalThis.${dotted}` : dotted;
    }
    if (home.kind === "local" || (home.kind === "file" && home.fileName === this.file.fileName)) return dotted;
    return [this.importedName(name, home), ...rest].join(".");
  }

  private importedName(name: string, home: Imported): string {
    const specifier = home.kind === "package" ? home.specifier : specifierFor(this.analysis, this.file, home.fileName);
    const exported = home.isDefault ? "default" : name;
    const bindings = this.declarations.flatMap(importedBy).filter((binding) => moduleOf(binding) === specifier);
    const exportedAs = (binding: Node): string | undefined =>
      ts.isImportSpecifier(binding)
        ? (binding.propertyName?.text ?? nameOf(binding))
        : ts.isImportClause(binding)
          ? "default"
          : undefined;
    const direct = bindings.find((binding) => exportedAs(binding) === exported);
    const whole = bindings.find(
      (binding) => ts.isNamespaceImport(binding) || (specifier === "react" && ts.isImportClause(binding)),
    );
    const existing = direct ?? whole;
    if (existing) {
      this.used.add(existing);
      return direct ? direct.name.text : `${existing.name.text}.${exported}`;
    }
    // An import would turn a script into a module.
    if (!this.tree.externalModuleIndicator) return `import(${quoted(specifier, this.style)}).${exported}`;
    const key = `${specifier} ${exported}`;
    const entry = this.added.get(key) ?? { specifier, exported, local: this.freeName(name, specifier) };
    this.added.set(key, entry);
    return entry.local;
  }

  private freeName(name: string, specifier: string): string {
    const isFree = (each: string): boolean =>
      !namesIn(this.tree).has(each) &&
      !this.reserved.has(each) &&
      ![...this.added.values()].some(({ local }) => local === each);
    let free = name;
    for (let attempt = 1; !isFree(free); attempt++)
      free = specifier === "react" && attempt === 1 ? `React${name}` : `${name}Type${attempt > 1 ? attempt : ""}`;
    return free;
  }

  /** `import type` is left out of the JavaScript under every compiler and setting. */
  edits(headerEnd: number): Replacement[] {
    const { eol, padding, semicolon } = this.style;
    const { text } = this.file;
    const kept = this.declarations.filter((declaration) => !this.removed.has(declaration));
    return [...groupBy(this.added.values(), ({ specifier }) => specifier)]
      .sort(([a], [b]) => compareText(a, b))
      .flatMap(([specifier, entries], at, all) => {
        const names = entries
          .map(({ exported, local }) => (exported === local ? local : `${exported} as ${local}`))
          .sort(compareText);
        const same = kept.filter((declaration) => (declaration.moduleSpecifier as ts.StringLiteral).text === specifier);
        const takesTypes = ({ importClause }: ts.ImportDeclaration): boolean =>
          !this.knowsTypeImports || importClause?.phaseModifier === SyntaxKind.TypeKeyword;
        const clause = same.find(takesTypes)?.importClause;
        const list = clause?.namedBindings;
        if (clause?.name && !list && !clause.phaseModifier)
          return insertion(clause.name.end, `, {${padding}${names.join(", ")}${padding}}`);
        const last = list && ts.isNamedImports(list) ? list.elements.at(-1) : undefined;
        if (list && last) {
          const gap = /\n/.test(list.getText()) ? eol + indentAt(text, last.getStart()) : " ";
          return insertion(last.end, names.map((name) => `,${gap}${name}`).join(""));
        }
        const what =
          entries.length === 1 && entries[0].exported === "default"
            ? entries[0].local
            : `{${padding}${names.join(", ")}${padding}}`;
        const line = `import ${this.knowsTypeImports ? "type " : ""}${what} from ${quoted(specifier, this.style)}${semicolon}`;
        const isAlike = (declaration: ts.ImportDeclaration): boolean =>
          declaration.importClause !== undefined &&
          (declaration.moduleSpecifier as ts.StringLiteral).text.startsWith(".") === specifier.startsWith(".");
        const after =
          same.at(-1) ?? kept.findLast(isAlike) ?? kept.findLast(({ importClause }) => importClause) ?? kept.at(-1);
        if (!after) return insertion(headerEnd, line + eol + (at === all.length - 1 ? eol : ""));
        return insertion(after.end + (/^[ \t]*\/\/.*/.exec(text.slice(after.end))?.[0].length ?? 0), eol + line);
      });
  }
}
