import ts from "typescript";
import { compilerOptions } from "../compiler-options";

export interface Export {
  name: string;
  /** What it stands for, behind any re-export. */
  symbol: ts.Symbol;
}

export interface Modules {
  checker: ts.TypeChecker;
  exportsOf: (file: string) => Export[];
}

/** Reads these files in one program, which takes some seconds. */
export function readModules(files: readonly string[]): Modules {
  const program = ts.createProgram(files, { ...compilerOptions(), types: [] });
  const checker = program.getTypeChecker();

  function exportsOf(file: string): Export[] {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} is not a module.`);
    return checker.getExportsOfModule(module).map((alias) => ({
      name: alias.name,
      symbol: alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias,
    }));
  }

  return { checker, exportsOf };
}

export function commentOf(symbol: ts.Symbol, checker: ts.TypeChecker): string {
  return ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, " ");
}
