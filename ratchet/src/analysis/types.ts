import type { Diagnostic } from "typescript/async";
import type { Unit } from "../project/units";
import type { Directive, IdleMarker } from "../source/directives";
import type { ExplicitAny } from "../source/explicit-any";
import type { Scope } from "../source/scopes";
import type { Specifier } from "../source/specifiers";
import type { Text } from "../source/text";

/** Compare with `<` and `>`: A is the best. */
export type Level = "A" | "B" | "C" | "D";
export const LEVELS: readonly Level[] = ["A", "B", "C", "D"];

export interface Source extends Text {
  /** Absolute, with forward slashes. */
  fileName: string;
}

export interface CompilerError {
  diagnostic: Diagnostic;
  scope: Scope;
  own: boolean;
  target: boolean;
}

export interface Import extends Specifier {
  /** The file that it resolves to, as an absolute path. */
  resolved: string;
}

export interface FileFacts extends Source {
  /** Relative to the tsconfig, with forward slashes. */
  path: string;
  unit: Unit;
  javascript: boolean;
  /** What makes the compiler check a JavaScript file. */
  checkedBy: "ts-check" | "checkJs" | null;
  /** The offset of the marker, if there is one that counts. */
  marker: number | undefined;
  errors: CompilerError[];
  /** What the team's own tsc reports without the marker. It includes directives that only the target options need. */
  tscErrors: Diagnostic[];
  directives: Directive[];
  explicitAny: ExplicitAny[];
  idleMarkers: IdleMarker[];
  imports: Import[];
}

export interface Analysis {
  folder: string;
  /** By `path`, in order. */
  files: ReadonlyMap<string, FileFacts>;
  units: readonly Unit[];
  /** What was translated for the native compiler. */
  notes: readonly string[];
}
