import { setImmediate } from "node:timers/promises";
import type { SourceFile } from "typescript/ast";
import { API, formatDiagnostics, type Diagnostic, type FormatDiagnosticsHost } from "typescript/async";
import { Failure } from "../failure";
import { plural, slash } from "../util";
import { spawnCompiler } from "./transport";

export type Compiler = API;

export function startCompiler(cwd: string): Compiler {
  return new API({ transport: spawnCompiler(cwd) });
}

/** Requests made in one turn of the event loop run one after another in the compiler. This gives one its own thread. */
export async function alone<T>(request: () => Promise<T>): Promise<T> {
  await setImmediate();
  return request();
}

/** A syntax tree that belongs to no program. */
export async function parse(compiler: Compiler, fileName: string, text: string): Promise<SourceFile> {
  const lease = await compiler.createSourceFile(fileName, text);
  await lease.dispose();
  return lease.sourceFile;
}

export function formatHost(cwd: string): FormatDiagnosticsHost {
  return { getCurrentDirectory: () => slash(cwd), getCanonicalFileName: (name) => name, getNewLine: () => "\n" };
}

const SHOWN = 10;

export function failureFrom(cause: string, diagnostics: readonly Diagnostic[], cwd: string): Failure {
  const rest = diagnostics.length > SHOWN ? `and ${plural(diagnostics.length - SHOWN, "more error")}` : "";
  return new Failure(`${cause}\n${formatDiagnostics(diagnostics.slice(0, SHOWN), formatHost(cwd))}${rest}`.trim());
}
