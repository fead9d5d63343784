import path from "node:path";
import ts from "typescript";
import type { ApiTables } from "../../.storybook/api-tables";
import { tablesOf } from "./api-tables";
import { commentOf, readModules, type Export } from "./modules";

const ROOT = path.resolve(import.meta.dirname, "../..");

/** The source of each entry that has props or options. */
const SOURCES = {
  "ttl-workbench": "src/index.ts",
  "ttl-workbench/testing": "src/testing/index.ts",
  "ttl-workbench/addon/annotations": "src/addon/preview.tsx",
};

/** A function, or a type with no fields to list, such as a union of strings. */
export interface Definition {
  name: string;
  /** As source text. */
  type: string;
  description: string;
}

/** What one entry of the package exports. */
export interface EntryReference {
  entry: string;
  tables: ApiTables;
  functions: Definition[];
  aliases: Definition[];
}

export function readReference(): EntryReference[] {
  const entries = Object.entries(SOURCES).map(([entry, file]) => ({ entry, file: path.join(ROOT, file) }));
  const { checker, exportsOf } = readModules(entries.map(({ file }) => file));
  return entries.map(({ entry, file }) => {
    const exported = exportsOf(file);
    const tables = Object.fromEntries(
      Object.entries(tablesOf(exported, checker)).filter(
        ([, { kind, fields }]) => kind !== "type" || fields.length > 0,
      ),
    );
    const covered = new Set(Object.keys(tables).flatMap((name) => [name, `${name}Props`]));
    const rest = exported.filter(({ name }) => !covered.has(name));
    // Storybook calls the functions of the annotations, and a user never does.
    const functions = entry.includes("annotations") ? [] : rest.flatMap((each) => functionOf(each, checker));
    return { entry, tables, functions, aliases: rest.flatMap((each) => aliasOf(each, checker)) };
  });
}

function functionOf({ name, symbol }: Export, checker: ts.TypeChecker): Definition[] {
  const declaration = symbol.valueDeclaration;
  const type = declaration && (ts.isFunctionDeclaration(declaration) ? signatureOf(declaration) : typeOf(declaration));
  return type ? [{ name, type, description: commentOf(symbol, checker) }] : [];
}

function signatureOf({ typeParameters, parameters, type }: ts.FunctionDeclaration): string {
  const generics = typeParameters ? `<${typeParameters.map(print).join(", ")}>` : "";
  return `${generics}(${parameters.map(print).join(", ")}) => ${type ? print(type) : "void"}`;
}

function typeOf(variable: ts.Declaration): string | undefined {
  return ts.isVariableDeclaration(variable) && variable.type ? print(variable.type) : undefined;
}

function aliasOf({ name, symbol }: Export, checker: ts.TypeChecker): Definition[] {
  const declaration = symbol.declarations?.find(ts.isTypeAliasDeclaration);
  if (!declaration) return [];
  const declared = checker.getDeclaredTypeOfSymbol(symbol);
  const isChoice = declared.isUnion() && declared.types.every((each) => each.isStringLiteral());
  // Sorted, because the compiler's order for a union changes with unrelated code.
  const choices = isChoice ? declared.types.map((choice) => checker.typeToString(choice)).toSorted() : undefined;
  return [{ name, type: choices?.join(" | ") ?? print(declaration.type), description: commentOf(symbol, checker) }];
}

/** On one line, without comments. */
function print(node: ts.Node): string {
  const printer = ts.createPrinter({ removeComments: true });
  return printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/\s+/g, " ");
}
