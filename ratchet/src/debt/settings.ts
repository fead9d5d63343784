import { Failure, messageOf } from "../failure";
import { STRICTNESS_FLAGS } from "../project/options";
import { isRecord, slash } from "../util";
import { plainCode } from "./codes";

/** These came with version 2 of the baseline. In version 1 they are off unless it names them. */
export const LATER_POLICIES = ["explicitAny", "droppedFiles", "swaps", "progress"] as const;

export const POLICIES = [
  "errors",
  "markers",
  "javascript",
  "imports",
  "tsIgnore",
  "tsExpectError",
  "lostChecks",
  ...LATER_POLICIES,
] as const;
export type Policy = (typeof POLICIES)[number];

/** Has a `path` or a `pathRegExp`. With `codes` it exempts those errors; without, every kind of debt. */
export interface Exemption {
  path?: string;
  pathRegExp?: string;
  codes?: number[];
}

export interface Settings {
  /** Flags wanted besides `strict`. */
  target: Record<string, boolean>;
  policies: Record<Policy, boolean>;
  /** What the reason of a `@ts-expect-error` must match. */
  reasonPattern: string | null;
  exempt: Exemption[];
}

const TARGET_FLAGS: readonly string[] = [
  ...STRICTNESS_FLAGS,
  ..."strict allowUnreachableCode allowUnusedLabels allowUmdGlobalAccess checkJs erasableSyntaxOnly".split(" "),
  ..."forceConsistentCasingInFileNames isolatedDeclarations isolatedModules noUncheckedSideEffectImports".split(" "),
  ..."skipLibCheck useDefineForClassFields verbatimModuleSyntax".split(" "),
];

export function requireKnown(name: string, known: readonly string[], what: string): void {
  if (!known.includes(name))
    throw new Failure(`"${name}" is not ${what}. Choose from: ${known.toSorted().join(", ")}.`);
}

function readSwitches(value: unknown, key: string, known: readonly string[], what: string): Record<string, boolean> {
  const switches = Array.isArray(value) ? Object.fromEntries(value.map((name) => [name, true])) : (value ?? {});
  if (!isRecord(switches)) throw new Failure(`"${key}" must be an object such as { "${known[1]}": true }.`);
  for (const [name, on] of Object.entries(switches)) {
    requireKnown(name, known, what);
    if (typeof on !== "boolean") throw new Failure(`"${key}.${name}" must be true or false.`);
  }
  return switches as Record<string, boolean>;
}

export function readTarget(value: unknown): Record<string, boolean> {
  return readSwitches(value, "target", TARGET_FLAGS, "a flag that can be a target");
}

export function readPattern(value: unknown, key: string): string {
  if (typeof value !== "string") throw new Failure(`"${key}" must be a regular expression in a string.`);
  try {
    new RegExp(value);
  } catch (error) {
    throw new Failure(`"${key}" is not a regular expression: ${messageOf(error)}`);
  }
  return value;
}

export function readCodes(value: unknown, key: string): number[] {
  const codes = Array.isArray(value) ? value.map((code) => Number(String(code).replace(/^TS/i, ""))) : [NaN];
  if (!codes.every((code) => Number.isInteger(code) && code > 0)) {
    throw new Failure(`"${key}" must be a list of error codes, such as [7006].`);
  }
  return codes;
}

function readExemption(value: unknown, index: number): Exemption {
  const key = `exempt[${index}]`;
  const rule = typeof value === "string" ? { path: value } : value;
  if (!isRecord(rule) || (typeof rule.path === "string") === (rule.pathRegExp !== undefined)) {
    throw new Failure(`"${key}" needs either a "path" such as "src/generated/**" or a "pathRegExp".`);
  }
  for (const name of Object.keys(rule)) requireKnown(name, ["path", "pathRegExp", "codes"], `a key of "${key}"`);
  return {
    ...(typeof rule.path === "string"
      ? { path: rule.path }
      : { pathRegExp: readPattern(rule.pathRegExp, `${key}.pathRegExp`) }),
    ...(rule.codes !== undefined && { codes: readCodes(rule.codes, `${key}.codes`) }),
  };
}

export const isLater = (policy: string): boolean => LATER_POLICIES.some((name) => name === policy);

export function readSettings({
  version,
  target,
  policies,
  reasonPattern,
  exempt = [],
}: Record<string, unknown>): Settings {
  if (!Array.isArray(exempt)) throw new Failure(`"exempt" must be a list.`);
  const chosen = readSwitches(policies, "policies", POLICIES, "a policy");
  return {
    target: readTarget(target),
    policies: Object.fromEntries(
      POLICIES.map((name) => [name, chosen[name] ?? (version !== 1 || !isLater(name))]),
    ) as Settings["policies"],
    reasonPattern: (reasonPattern ?? null) === null ? null : readPattern(reasonPattern, "reasonPattern"),
    exempt: exempt.map(readExemption),
  };
}

const WILDCARDS: Record<string, string> = { "**/": "(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]" };

/** A path has the wildcards of tsconfig's `include`, and a folder stands for everything in it. */
export function regExpOf({ path = "", pathRegExp }: Exemption): string {
  if (pathRegExp !== undefined) return pathRegExp;
  const glob = slash(path).replace(/^\.\/|\/$/g, "");
  return `^${glob.replace(/\*\*\/?|[*?.+^${}()|[\]]/g, (part) => WILDCARDS[part] ?? `\\${part}`)}(?:/|$)`;
}

/** Without a code, the returned function says whether the whole file is exempt. */
export function exemptionTest(rules: readonly Exemption[]): (path: string, code?: number) => boolean {
  const compiled = rules.map((rule) => ({ pattern: new RegExp(regExpOf(rule)), codes: rule.codes?.map(plainCode) }));
  return (path, code = 0) =>
    compiled.some(({ pattern, codes }) => (codes?.includes(plainCode(code)) ?? true) && pattern.test(path));
}
