import * as ts from "typescript/ast";
import { SyntaxKind, type Node, type SourceFile } from "typescript/ast";
import { SymbolFlags } from "typescript/sync";
import type { FileFacts } from "../../analysis/types";
import { jsDocAnnotations } from "../../jsdoc/annotations";
import { importedBy, referencesTo } from "../../source/bindings";
import { lineStart, type Style } from "../../source/style";
import { pathTo } from "../../source/syntax";
import { insertion, type Replacement } from "../../source/text";
import type { Trial } from "../trial";
import type { Change } from "./draft";

// The changes that take no inference.

const NEEDS_OVERRIDE = new Set([4114, 4115, 4116]);
const UNUSED = new Set([6133, 6192]);
const BEFORE_OVERRIDE = new Set([
  SyntaxKind.Decorator,
  SyntaxKind.PublicKeyword,
  SyntaxKind.PrivateKeyword,
  SyntaxKind.ProtectedKeyword,
  SyntaxKind.StaticKeyword,
  SyntaxKind.AbstractKeyword,
]);

export function overrideChanges({ errors }: FileFacts, tree: SourceFile): Change[] {
  return errors.flatMap(({ diagnostic: { code, pos } }): Change[] => {
    const member = NEEDS_OVERRIDE.has(code)
      ? pathTo(tree, pos).findLast((node) => ts.isClassElement(node) || ts.isParameterDeclaration(node))
      : undefined;
    if (!member) return [];
    const last = (member as Node & { modifiers?: readonly Node[] }).modifiers?.findLast(({ kind }) =>
      BEFORE_OVERRIDE.has(kind),
    );
    const at = last ? last.end + (/^\s*/.exec(tree.text.slice(last.end))?.[0].length ?? 0) : member.getStart();
    return [{ kind: "override", node: member, slots: [], write: () => [insertion(at, "override ")] }];
  });
}

function removal(text: string, start: number, end: number): Replacement {
  const [from, after] = [lineStart(text, start), /^[ \t]*\r?\n/.exec(text.slice(end))?.[0]];
  return after !== undefined && text.slice(from, start).trim() === ""
    ? { start: from, end: end + after.length, text: "" }
    : { start, end, text: "" };
}

function withoutNames(declaration: ts.ImportDeclaration, unused: readonly Node[]): Replacement[] {
  const { text } = declaration.getSourceFile();
  const all = importedBy(declaration);
  if (unused.length === all.length) return [removal(text, declaration.getStart(), declaration.end)];
  const named = all.filter(ts.isImportSpecifier);
  const lastKept = named.findLast((each) => !unused.includes(each));
  const { name, namedBindings } = declaration.importClause ?? {};
  if (!lastKept)
    return name && namedBindings && !unused.includes(all[0] as Node)
      ? [{ start: name.end, end: namedBindings.end, text: "" }]
      : [];
  return named.flatMap((each, at) => {
    if (!unused.includes(each)) return [];
    const comma = /^\s*,[ \t]*/.exec(text.slice(each.end))?.[0] ?? "";
    const line = removal(text, each.getStart(), each.end + comma.length);
    return line.start < each.getStart() || each.pos < lastKept.pos
      ? [line]
      : [{ start: named[at - 1]?.end ?? each.pos, end: each.end, text: "" }];
  });
}

/** Only where the compiler both reports them and leaves them out of the JavaScript. */
export function unusedImportChanges({ errors, unit, text }: FileFacts, tree: SourceFile): Change[] {
  if (unit.options.verbatimModuleSyntax || unit.keepsImports) return [];
  const reported = errors.filter(({ diagnostic }) => UNUSED.has(diagnostic.code)).map(({ diagnostic }) => diagnostic);
  const staysModule = /^export\b/m.test(text);
  return tree.statements.filter(ts.isImportDeclaration).flatMap((node): Change[] => {
    const isUnused = (binding: Node & { name: Node }): boolean =>
      referencesTo(binding).length === 0 &&
      reported.some(({ pos, end }) => pos <= binding.name.getStart() && binding.name.end <= end);
    const unused = importedBy(node).filter((binding) => isUnused(binding) && binding.name.text !== "React");
    if (unused.length === 0 || !staysModule || node.importClause?.phaseModifier) return [];
    const write: Change["write"] = ({ isTrial, imports }) => {
      const still = unused.filter((binding) => !imports.used.has(binding));
      if (isTrial || still.length === 0) return [];
      if (still.length === importedBy(node).length) imports.removed.add(node);
      return withoutNames(node, still);
    };
    return [{ kind: "unused import", node, slots: [], write }];
  });
}

const KEYWORD_TYPES =
  /^(?:string|number|boolean|bigint|symbol|object|void|null|undefined|never|unknown|true|false|this|keyof|typeof|readonly|import|new|extends|is|asserts|infer|in)$/;

/** JSDoc that nothing has checked often names types that do not exist. Those, and `*`, are left to inference. */
export function jsDocChanges(
  trial: Trial,
  tree: SourceFile,
  style: Style,
): { changes: Change[]; fields: Map<Node, string> } {
  const all = jsDocAnnotations(tree, style).filter(({ kind }) => kind !== "cast");
  const checker = trial.checker(tree);
  let usable = all;
  for (let count = Infinity; usable.length < count;) {
    count = usable.length;
    const declared = new Set(usable.flatMap(({ declares }) => declares));
    const exists = (name: string, near: Node): boolean =>
      KEYWORD_TYPES.test(name) ||
      declared.has(name) ||
      checker.resolveName(
        name,
        SymbolFlags.Type |
          SymbolFlags.Namespace |
          SymbolFlags.Alias |
          (name === name.toLowerCase() ? 0 : SymbolFlags.Value),
        near,
      ) !== undefined;
    const namesIn = (type: string): string[] =>
      type.replace(/"[^"]*"|'[^']*'|typeof [\w$]+/g, "").match(/(?<![\w$.])[A-Za-z_$][\w$]*(?![\w$]|\??:| is )/g) ?? [];
    usable = usable.filter(({ types, node }) =>
      types.flatMap(namesIn).every((name) => name !== "Function" && exists(name, node)),
    );
  }
  const changes = usable
    .filter(({ kind }) => kind !== "field")
    .map(({ node, edits }): Change => ({ kind: "JSDoc type", node, slots: [], write: () => edits }));
  return {
    changes,
    fields: new Map(usable.filter(({ kind }) => kind === "field").map(({ node, types }) => [node, types.join()])),
  };
}
