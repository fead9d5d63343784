import type { Diagnostic } from "typescript/async";
import type { FileFacts } from "../analysis/types";
import type { Inputs } from "../project/units";
import type { Scope } from "../source/scopes";
import { plainCode } from "./codes";
import type { Settings } from "./settings";

/** An `error` is one under the own options; a `target-error` appears only under the target options. */
export const KINDS = [
  "javascript",
  "marker",
  "error",
  "target-error",
  "ts-ignore",
  "ts-expect-error",
  "any",
  "import",
] as const;
export type Kind = (typeof KINDS)[number];

export interface Key {
  file: string;
  kind: Kind;
  scope?: string | undefined;
  code?: number | undefined;
  /** The file that an import reaches. */
  to?: string | undefined;
}

/** One line of the baseline. */
export interface Entry extends Key {
  count: number;
  /** On a JavaScript file that the compiler checks. */
  checked?: true | undefined;
  /** Recognises the scope under another name. */
  print?: string | undefined;
  /** Tells the counted items from a new one with the same key. */
  sites?: string | undefined;
  /** For each of `sites`, what recognises the error when the code under it has changed. */
  spots?: string | undefined;
}

/** One piece of debt in the code as it is now. */
export interface Item extends Key {
  facts: FileFacts;
  offset: number;
  site?: string;
  spot?: string | undefined;
  range?: Scope;
  diagnostic?: Diagnostic;
}

export interface Ledger {
  entries: readonly Entry[];
  /** For each file with debt, what recognises it under another name. */
  prints: ReadonlyMap<string, string>;
  /** For each file that may hide errors, hashes of its code. A file that is left out gets today's when it is saved. */
  pieces: ReadonlyMap<string, string>;
  /** The patterns by which each tsconfig chose its files. */
  inputs: Readonly<Record<string, Inputs>>;
  /** The strictness flags that each tsconfig had on. */
  flags: Readonly<Record<string, readonly string[]>>;
}

export interface Baseline extends Ledger {
  version: number;
  /** The tsconfig, relative to the baseline. */
  project: string | undefined;
  settings: Settings;
}

export function keyOf({ file, kind, scope = "", code, to = "" }: Key): string {
  return `${file}\0${kind}\0${scope}\0${plainCode(code ?? 0)}\0${to}`;
}
