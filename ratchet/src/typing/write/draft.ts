import type { Node, SourceFile } from "typescript/ast";
import type { Analysis, FileFacts } from "../../analysis/types";
import { placeBefore, styleOf, type Style } from "../../source/style";
import { topStatement } from "../../source/syntax";
import { insertion, type Replacement } from "../../source/text";
import type { Slot } from "../flow/slots";
import { keyOf, type Member } from "../types/model";
import { Imports, namesIn } from "./imports";
import { Printer } from "./printer";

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
  /** Undefined for imports. */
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
  readonly style: Style;
  readonly printer: Printer;
  readonly imports: Imports;
  private readonly reserved = new Set<string>();
  private readonly hoisted = new Map<string, string>();

  constructor(
    analysis: Analysis,
    readonly file: FileFacts,
    private readonly tree: SourceFile,
    readonly isTrial: boolean,
  ) {
    this.style = styleIn(analysis, file);
    this.imports = new Imports(analysis, file, tree, this.style, this.reserved);
    this.printer = new Printer(
      this.style,
      this.imports,
      isTrial ? "any" : "unknown",
      file.unit.options.exactOptionalPropertyTypes === true,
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
    { isExported = false, base = "", isShared = false } = {},
  ): { name: string; edits: Replacement[] } {
    const key = keyOf({ kind: "object", members: [...members] });
    const twin = isShared ? this.hoisted.get(key) : undefined;
    if (twin) return { name: twin, edits: [] };
    let name = wanted;
    for (let attempt = 2; this.isTaken(name); attempt++) name = `${wanted}${attempt}`;
    this.reserved.add(name);
    if (isShared) this.hoisted.set(key, name);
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
    const own = changes.flatMap((change) =>
      change.dropped ? [] : change.write(this).map((edit) => ({ ...edit, change })),
    );
    const [first] = this.tree.statements;
    return [
      ...this.imports.edits(first ? placeBefore(first) : 0).map((edit) => ({ ...edit, change: undefined })),
      ...own,
    ];
  }
}
