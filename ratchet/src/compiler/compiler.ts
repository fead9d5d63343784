import { setImmediate } from "node:timers/promises";
import type { SourceFile } from "typescript/ast";
import { API, formatDiagnostics, type Diagnostic, type FormatDiagnosticsHost } from "typescript/async";
import { API as SyncAPI, type RetainedSourceFile } from "typescript/sync";
import { Failure, messageOf } from "../failure";
import { plural, slash } from "../util";
import { compilerPath, spawnCompiler } from "./transport";

/** Each request wakes another process, so trees are given back in bunches. */
const LEASES_PER_RELEASE = 32;

export class Compiler extends API {
  private parser: SyncAPI | undefined;
  private readonly leases: RetainedSourceFile[] = [];

  constructor(cwd: string) {
    super({ transport: spawnCompiler(cwd) });
  }

  /** The second process, for work that asks many small questions one after another. */
  get blocking(): SyncAPI {
    return (this.parser ??= new SyncAPI({ tsserverPath: compilerPath() }));
  }

  /**
   * A syntax tree that belongs to no program. It comes from a second, small process: encoding trees makes a lot of
   * garbage, which is slow to collect in the heap that holds the whole project.
   */
  parse(fileName: string, text: string): SourceFile {
    try {
      const lease = this.blocking.createSourceFile(fileName, text);
      if (this.leases.push(lease) === LEASES_PER_RELEASE) {
        this.blocking.batch(...this.leases.splice(0).map(({ dispose }) => dispose.gen()));
      }
      return lease.sourceFile;
    } catch (error) {
      throw new Failure(`The compiler failed on ${fileName}: ${messageOf(error)}`);
    }
  }

  override close(): Promise<void> {
    this.parser?.close();
    return super.close();
  }
}

/** Requests made in one turn of the event loop run one after another in the compiler. This gives one its own thread. */
export async function alone<T>(request: () => Promise<T>): Promise<T> {
  await setImmediate();
  return request();
}

export function formatHost(cwd: string): FormatDiagnosticsHost {
  return { getCurrentDirectory: () => slash(cwd), getCanonicalFileName: (name) => name, getNewLine: () => "\n" };
}

const SHOWN = 10;

export function failureFrom(cause: string, diagnostics: readonly Diagnostic[], cwd: string): Failure {
  const rest = diagnostics.length > SHOWN ? `and ${plural(diagnostics.length - SHOWN, "more error")}` : "";
  return new Failure(`${cause}\n${formatDiagnostics(diagnostics.slice(0, SHOWN), formatHost(cwd))}${rest}`.trim());
}
