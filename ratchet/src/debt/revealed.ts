import * as ts from "typescript/ast";
import { SyntaxKind, type Node, type SourceFile } from "typescript/ast";
import { reachedBy } from "../analysis/reach";
import { recheck } from "../analysis/recheck";
import type { Analysis, FileFacts } from "../analysis/types";
import type { Environment } from "../analysis/unit-checker";
import type { Compiler } from "../compiler/compiler";
import { joinHashes, piecesOf, splitHashes } from "../source/pieces";
import { scopeAt } from "../source/scopes";
import { nodesOf } from "../source/syntax";
import { replaceRanges, shifted, type Replacement } from "../source/text";
import { groupBy } from "../util";
import type { Comparison } from "./compare";
import { commitBeforeChange, textAt } from "./history";
import type { Item, Ledger } from "./types";

/** The hashes of the code in which typing may yet bring errors to light, for the files that the ledger has none of. */
export function withPieces({ entries, pieces }: Ledger, { files }: Analysis, compiler: Compiler): Ledger["pieces"] {
  const paths = new Set(
    entries.filter(({ kind }) => kind === "marker" || kind === "target-error").map(({ file }) => file),
  );
  const hashesOf = (file: FileFacts | undefined): string =>
    file ? joinHashes(piecesOf(compiler.parse(file.fileName, file.text))) : "";
  return new Map([...paths].map((path) => [path, pieces.get(path) ?? hashesOf(files.get(path))]));
}

/** Turns the types that these scopes declare back into `any`. A class's own types go with those of its methods. */
function erasures(tree: SourceFile, scopes: ReadonlySet<string>): Replacement[] {
  const typesOf = (node: Node): readonly Node[] => {
    if (ts.isExpressionWithTypeArguments(node) || ts.isCallExpression(node) || ts.isNewExpression(node))
      return node.typeArguments ?? [];
    const declares =
      ts.isParameterDeclaration(node) ||
      ts.isVariableDeclaration(node) ||
      ts.isPropertyDeclaration(node) ||
      ts.isPropertySignatureDeclaration(node) ||
      ts.isFunctionLikeDeclaration(node);
    return declares && node.type ? [node.type] : [];
  };
  const found: Replacement[] = [];
  for (const node of nodesOf(tree)) {
    for (const type of typesOf(node).filter(({ kind }) => kind !== SyntaxKind.AnyKeyword)) {
      const start = type.getStart();
      const { id } = scopeAt(tree, start);
      const isClassWide = ts.isExpressionWithTypeArguments(node) || ts.isPropertyDeclaration(node);
      const isPaid = scopes.has(id) || (isClassWide && [...scopes].some((scope) => scope.startsWith(`${id}.`)));
      if (isPaid && !found.some((outer) => outer.start <= start && start < outer.end))
        found.push({ start, end: type.end, text: "any" });
    }
  }
  return found;
}

/**
 * The errors that typing other code has brought to light. Such an error is hidden from tsc, lies in code that has not
 * changed, and goes away when the types that have just paid debt are taken out again. A real break fails one of these.
 */
export async function findRevealed(
  environment: Environment,
  config: string,
  analysis: Analysis,
  { excess, paid, ledger }: Comparison,
): Promise<Item[]> {
  const { compiler, folder } = environment;
  const isHidden = ({ diagnostic, facts, kind }: Item): boolean =>
    diagnostic !== undefined &&
    (facts.marker !== undefined || kind === "target-error") &&
    ledger.pieces.has(facts.path);
  const groups = excess.filter(({ suspects }) => isHidden(suspects[0]));
  if (groups.length === 0) return [];

  const payers = new Map<FileFacts, { scopes: Set<string>; edits: Replacement[] }>();
  for (const [path, entries] of groupBy(
    paid.filter(({ kind }) => /error$|^any$/.test(kind)),
    ({ file }) => file,
  )) {
    const file = analysis.files.get(path);
    const scopes = new Set(entries.flatMap(({ scope }) => scope ?? []));
    const edits = file && !file.javascript ? erasures(compiler.parse(file.fileName, file.text), scopes) : [];
    if (file && edits.length > 0) payers.set(file, { scopes, edits });
  }
  const reached = reachedBy(analysis, new Set(payers.keys()));

  // Code that was edited without a change in its debt has another hash than the baseline's. Git knows it as it was.
  let base: { commit: string | undefined } | undefined;
  function commitBeforeTyping(): string | undefined {
    const commit = commitBeforeChange(
      folder,
      [...payers.keys()].map(({ path }) => path),
    );
    const wasUntyped = ([file, { scopes, edits }]: [
      FileFacts,
      { scopes: Set<string>; edits: Replacement[] },
    ]): boolean =>
      erasures(compiler.parse(file.fileName, (commit && textAt(folder, commit, file.path)) ?? ""), scopes).length <
      edits.length;
    return [...payers].some(wasUntyped) ? commit : undefined;
  }
  function isUnchanged({ facts, offset }: Item): boolean {
    const hash =
      piecesOf(compiler.parse(facts.fileName, facts.text)).find(({ start, end }) => start <= offset && offset < end)
        ?.hash ?? "";
    if (splitHashes(ledger.pieces.get(facts.path)).has(hash)) return true;
    const { commit } = (base ??= { commit: commitBeforeTyping() });
    const old = commit && textAt(folder, commit, facts.path);
    return !!old && piecesOf(compiler.parse(facts.fileName, old)).some((piece) => piece.hash === hash);
  }
  const candidates = groups.map(({ count, suspects }) => ({
    count,
    suspects: suspects.filter((item) => reached.has(item.facts) && isUnchanged(item)),
  }));
  if (candidates.every(({ suspects }) => suspects.length === 0)) return [];

  const untyped = await recheck(
    environment,
    config,
    analysis,
    new Map([...payers].map(([file, { edits }]) => [file, replaceRanges(file.text, edits)])),
  );
  const goesAway = ({ facts, offset, code }: Item): boolean =>
    !untyped.files
      .get(facts.path)
      ?.errors.some(
        ({ diagnostic }) =>
          diagnostic.code === code && diagnostic.pos === shifted(offset, payers.get(facts)?.edits ?? []),
      );
  return candidates.flatMap(({ count, suspects }) => suspects.filter(goesAway).slice(0, count));
}
