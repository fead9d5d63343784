import type { Node, SourceFile } from "typescript/ast";
import type { Analysis, FileFacts } from "../../analysis/types";
import { placeBefore, styleOf, type Style } from "../../source/style";
import { topStatement } from "../../source/syntax";
import { insertion, type Replacement } from "../../source/text";
import type { Slot } from "../flow/slots";
import type { Member } from "../types/model";
import { Imports, namesIn } from "./imports";
import { Printer } from "./printer";
import type { ShapeNames } from "./shape-names";

/** One thing that `fix` does to a file, and that it can take back by itself. */
export interface Change {
  /** What the summary counts it as. */
  kind: "component" | "field" | "parameter" | "variable" | "JSDoc type" | "override" | "unused import";
  node: Node;
  slots: readonly Slot[];
  write(draft: FileDraft): Replacement[];
  /** Why it was taken back. */
  dropped?: string;
}

export interface Edit extends Replacement {
  /** Undefined for imports and for shapes that have been given a name. */
  change: Change | undefined;
}

const neighbourhoods = new WeakMap<Analysis, string>();
const styles = new WeakMap<FileFacts, Style>();

export function styleIn(analysis: Analysis, file: FileFacts): Style {
  const sample =
    neighbourhoods.get(analysis) ??
    [...analysis.files.values()]
      .slice(0, 50)
      .map(({ text }) => text.slice(0, 2000))
      .join("\n");
  neighbourhoods.set(analysis, sample);
  const style = styles.get(file) ?? styleOf(file.text, sample);
  styles.set(file, style);
  return style;
}

/** One writing of a file's changes. In a trial, what is not known yet is `any`, so that nothing is learnt from it. */
export class FileDraft {
  readonly isTrial: boolean;
  readonly style: Style;
  readonly printer: Printer;
  readonly imports: Imports;
  private readonly reserved = new Set<string>();
  /** What the change that is being written belongs to. */
  private near: Node;

  constructor(
    analysis: Analysis,
    readonly file: FileFacts,
    private readonly tree: SourceFile,
    /** A trial has none, and keeps every shape inline, so that no slot comes to use a name that may yet change. */
    private readonly shapes: ShapeNames | undefined,
    knowsTypeImports: boolean,
  ) {
    this.near = tree;
    this.isTrial = !shapes;
    this.style = styleIn(analysis, file);
    this.imports = new Imports(analysis, file, tree, this.style, this.reserved, knowsTypeImports);
    this.printer = new Printer(
      this.style,
      this.imports,
      this.isTrial ? "any" : "unknown",
      file.unit.options.exactOptionalPropertyTypes === true,
      (shape, title) => shapes?.meet(shape, title, this.near, this.canExport && !!tree.externalModuleIndicator),
    );
  }

  /** `export =` allows no other export beside it. */
  get canExport(): boolean {
    return !/^export\s*=/m.test(this.file.text);
  }

  isTaken(name: string): boolean {
    return namesIn(this.tree).has(name) || this.reserved.has(name);
  }

  /** Declares an object type above the statement that holds a node. */
  declare(
    wanted: string,
    members: readonly Member[],
    near: Node,
    { isExported = false, base = "" } = {},
  ): { name: string; edits: Replacement[] } {
    let name = wanted;
    for (let attempt = 2; this.isTaken(name); attempt++) name = `${wanted}${attempt}`;
    this.reserved.add(name);
    const { eol, semicolon, prefersTypeAliases } = this.style;
    const body = this.printer.block(members, "");
    const declaration = prefersTypeAliases
      ? `type ${name} = ${base && `${base} & `}${body}${semicolon}`
      : `interface ${name} ${base && `extends ${base} `}${body}`;
    return {
      name,
      edits: [insertion(placeBefore(topStatement(near)), `${isExported ? "export " : ""}${declaration}${eol}${eol}`)],
    };
  }

  edits(changes: readonly Change[]): Edit[] {
    const named = this.shapes?.declaredIn(this.tree) ?? [];
    const declarations = named.flatMap(({ name, shape, near, files }) => {
      this.near = near;
      const isExported = files.size > 1 || this.file.unit.options.declaration === true;
      return this.declare(name, shape.members, near, { isExported }).edits;
    });
    const own = changes.flatMap((change) => {
      this.near = change.node;
      return change.dropped ? [] : change.write(this).map((edit) => ({ ...edit, change }));
    });
    const [first] = this.tree.statements;
    return [
      ...[...this.imports.edits(first ? placeBefore(first) : 0), ...declarations].map((edit) => ({
        ...edit,
        change: undefined,
      })),
      ...own,
    ];
  }
}
