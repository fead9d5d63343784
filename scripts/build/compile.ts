import path from "node:path";
import ts from "typescript";
import { compilerOptions } from "../compiler-options";
import { ENTRIES } from "./entries";
import { markPure, clientBoundary, withExtensions } from "./transformers";

const ROOT = path.resolve(import.meta.dirname, "../..");
const LIBRARY = "index.ts";
const TYPED_ENTRIES = Object.values(ENTRIES);

/**
 * The library's JavaScript and every entry's types, by path. There is one module for each source file, so that a
 * bundler drops whole popups on the strength of `sideEffects` alone.
 */
export function compileLibrary(dist: string): Map<string, string> {
  const source = (file: string): string => path.join(ROOT, "src", file);
  const program = ts.createProgram(TYPED_ENTRIES.map(source), {
    ...compilerOptions(),
    rootDir: source("."),
    outDir: dist,
    types: [],
    noEmit: false,
    // `npm run typecheck` does that. An install should not wait for it.
    noCheck: true,
    verbatimModuleSyntax: false,
    declaration: true,
    sourceMap: true,
    inlineSources: true,
    newLine: ts.NewLineKind.LineFeed,
  });

  const emitted = new Map<string, string>();
  const extensions = withExtensions(program);
  const { diagnostics } = program.emit(
    undefined,
    (file, text) => emitted.set(path.resolve(file), text),
    undefined,
    false,
    {
      after: [extensions, markPure, clientBoundary(source(LIBRARY))],
      afterDeclarations: [extensions as ts.TransformerFactory<ts.SourceFile | ts.Bundle>],
    },
  );
  if (diagnostics.length > 0) {
    const host = { getCanonicalFileName: String, getCurrentDirectory: () => ROOT, getNewLine: () => "\n" };
    throw new Error(`The package could not be built:\n${ts.formatDiagnostics(diagnostics, host)}`);
  }

  const output = (entry: string, extension: string): string => path.join(dist, entry.replace(/\.tsx?$/, extension));
  const scripts = reachable(emitted, [output(LIBRARY, ".js")], ".js");
  const types = reachable(
    emitted,
    TYPED_ENTRIES.map((entry) => output(entry, ".d.ts")),
    ".d.ts",
  );
  const wanted = new Set([...scripts, ...scripts.map((file) => `${file}.map`), ...types]);
  return new Map([...emitted].filter(([file]) => wanted.has(file)));
}

/** The entries, and all that they import. The rest would be dead weight in the package. */
function reachable(files: Map<string, string>, entries: string[], extension: string): string[] {
  const found = new Set(entries);
  for (const file of found) {
    const text = files.get(file);
    if (text === undefined) throw new Error(`The package needs ${file}, which the compiler did not write.`);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith(".")) found.add(path.resolve(file, "..", fileName.replace(/\.js$/, extension)));
    }
  }
  return [...found];
}
