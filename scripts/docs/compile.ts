import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { ENTRIES } from "../build/entries";
import { compilerOptions } from "../compiler-options";
import type { Example } from "./examples";

const ROOT = path.resolve(import.meta.dirname, "../..");
const inProject = (...parts: string[]): string => path.join(ROOT, ...parts).replaceAll("\\", "/");

/** What is wrong with the examples, as "page:line: message". Each is a module of its own, under the project's options. */
export function problemsIn(examples: Example[]): string[] {
  return [...examples.flatMap(differenceFromFile), ...compile(examples.filter(({ from }) => from === undefined))];
}

function differenceFromFile({ page, line, code, path: heading, from }: Example): string[] {
  if (from === undefined) return [];
  if (!existsSync(inProject(from))) return [`${page}:${line}: it is said to come from ${from}, which does not exist`];
  const shown = heading ? code.slice(code.indexOf("\n")) : code;
  const isSame = shown.trim() === readFileSync(inProject(from), "utf8").replaceAll("\r\n", "\n").trim();
  return isSame ? [] : [`${page}:${line}: it differs from ${from}`];
}

function compile(examples: Example[]): string[] {
  // Each page is a folder that exists only here. What it lacks is looked for at the same path in the project.
  const pages = [...new Set(examples.map(({ page }) => page))];
  const folders = pages.map((_page, index) => inProject(`.page-${index}`));
  const files = new Map<string, Example>();
  for (const example of examples) {
    const folder = folders[pages.indexOf(example.page)] ?? ROOT;
    const named = path.posix.join(folder, example.path ?? `example.${example.language}`);
    files.set(files.has(named) ? named.replace(/(?=\.tsx?$)/, `.${example.line}`) : named, example);
  }

  const paths = Object.entries(ENTRIES).map(([name, file]) => [name, [`./src/${file}`]] as const);
  const options: ts.CompilerOptions = {
    ...compilerOptions(),
    paths: Object.fromEntries(paths.map(([name, targets]) => [name, [...targets]])),
    rootDirs: [ROOT, ...folders],
    moduleDetection: ts.ModuleDetectionKind.Force,
    // A reader's project is strict, but need not share our stricter habits.
    noImplicitOverride: false,
  };
  const host = ts.createCompilerHost(options);
  host.getCurrentDirectory = () => ROOT;
  host.fileExists = (file) => files.has(file) || ts.sys.fileExists(file);
  host.readFile = (file) => files.get(file)?.code ?? ts.sys.readFile(file);
  host.directoryExists = (folder) =>
    ts.sys.directoryExists(folder) || [...files.keys()].some((file) => file.startsWith(folder));
  const program = ts.createProgram([...files.keys()], options, host);

  return [...files].flatMap(([file, { page, line }]) => {
    const source = program.getSourceFile(file);
    if (!source) return [`${page}:${line}: the compiler did not read it`];
    const syntax = program.getSyntacticDiagnostics(source);
    return (syntax.length > 0 ? syntax : program.getSemanticDiagnostics(source)).map(({ start = 0, messageText }) => {
      const at = line + 1 + source.getLineAndCharacterOfPosition(start).line;
      return `${page}:${at}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
  });
}
