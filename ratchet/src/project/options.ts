import { ModuleKind, type Diagnostic, type RawCompilerOptions } from "typescript/async";

/** Compiler options, with some that the native compiler lacks and `isReported` makes up for. */
export interface Options extends RawCompilerOptions {
  suppressImplicitAnyIndexErrors?: boolean;
  suppressExcessPropertyErrors?: boolean;
  /** `module Name {}` and `import … assert {}`, which were fine before TypeScript 6. */
  allowOldSyntax?: boolean;
}

export const STRICT_FLAGS = [
  "alwaysStrict",
  "noImplicitAny",
  "noImplicitThis",
  "strictBindCallApply",
  "strictBuiltinIteratorReturn",
  "strictFunctionTypes",
  "strictNullChecks",
  "strictPropertyInitialization",
  "useUnknownInCatchVariables",
] as const;

export const STRICTNESS_FLAGS = [
  ...STRICT_FLAGS,
  "exactOptionalPropertyTypes",
  "noFallthroughCasesInSwitch",
  "noImplicitOverride",
  "noImplicitReturns",
  "noPropertyAccessFromIndexSignature",
  "noUncheckedIndexedAccess",
  "noUnusedLocals",
  "noUnusedParameters",
] as const;

export type StrictnessFlag = (typeof STRICTNESS_FLAGS)[number];

export function isNodeModule(module: ModuleKind | undefined): boolean {
  return module !== undefined && module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;
}

export function enabledFlags(options: Options): StrictnessFlag[] {
  return STRICTNESS_FLAGS.filter((flag) => options[flag]);
}

export function targetOptions(own: Options, extra: Record<string, boolean>): Options {
  return {
    ...own,
    ...extra,
    ...Object.fromEntries(STRICT_FLAGS.map((flag) => [flag, true])),
    ...(extra.isolatedDeclarations && { declaration: true }),
    suppressImplicitAnyIndexErrors: false,
    suppressExcessPropertyErrors: false,
  };
}

export function nativeOptions(options: Options): RawCompilerOptions {
  const { suppressImplicitAnyIndexErrors, suppressExcessPropertyErrors, allowOldSyntax, ...known } = options;
  const { alwaysStrict, esModuleInterop, ...native } = known;
  return native;
}

const INDEX_ERRORS = new Set([7015, 7017, 7052, 7053]);
const EXCESS_PROPERTY_ERRORS = new Set([2353, 2561]);
const OLD_SYNTAX_ERRORS = new Set([1540, 2880]);
const STRICT_MODE_ERRORS = new Set([1100, 1101, 1102, 1212, 1250, 1344]);
const NAMESPACE_IMPORT_CALLED = 7038;
const ERROR = 1;

/** Whether a compiler that knew all of these options would report the error. */
export function isReported(error: Diagnostic, text: string, options: Options): boolean {
  if (error.category !== ERROR) return false;
  if (INDEX_ERRORS.has(error.code)) return !options.suppressImplicitAnyIndexErrors;
  if (EXCESS_PROPERTY_ERRORS.has(error.code)) return !options.suppressExcessPropertyErrors;
  if (OLD_SYNTAX_ERRORS.has(error.code)) return !options.allowOldSyntax;
  if (STRICT_MODE_ERRORS.has(error.code)) {
    return options.alwaysStrict === true || /^\s*(?:import\b|export\b|["']use strict)/m.test(text);
  }
  const calledNamespace = error.relatedInformation?.some(({ code }) => code === NAMESPACE_IMPORT_CALLED);
  return !calledNamespace || options.esModuleInterop !== false;
}
