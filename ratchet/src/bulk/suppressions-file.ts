import { plainCode } from "../debt/codes";
import { readCodes, readPattern, regExpOf, type Exemption } from "../debt/settings";
import { Failure, unreadable } from "../failure";
import { readText } from "../source/text";
import { isRecord, slash } from "../util";

export const SUPPRESSIONS_NAME = ".ts-bulk-suppressions.json";
export const SCHEMA = "https://tiktok.github.io/ts-bulk-suppress/ts-bulk-suppress.schema.json";

export interface BulkEntry {
  filename: string;
  scopeId: string;
  code: number;
}

export interface Suppressions {
  /** The whole file, so that keys this tool does not know survive an export. */
  json: Record<string, unknown>;
  entries: BulkEntry[];
  /** The pattern rules that hide something. */
  exemptions: Exemption[];
}

/** Normalised, since macOS spells accents in file names its own way. */
export const bulkKey = ({ filename, scopeId, code }: BulkEntry): string =>
  `${filename}\0${scopeId}\0${plainCode(code)}`.normalize();

function readList(json: Record<string, unknown>, key: string): Record<string, unknown>[] {
  const list = json[key];
  if (!Array.isArray(list) || !list.every(isRecord)) throw new Failure(`"${key}" must be a list of objects.`);
  return list;
}

function readEntry({ filename, scopeId, code }: Record<string, unknown>, index: number): BulkEntry {
  if (typeof filename !== "string" || typeof scopeId !== "string" || typeof code !== "number") {
    throw new Failure(`"bulkSuppressors[${index}]" needs a "filename", a "scopeId" and a number as its "code".`);
  }
  return { filename: slash(filename).replace(/^\.\//, ""), scopeId, code };
}

function readRule({ pathRegExp, codes, suppressAll }: Record<string, unknown>, index: number): Exemption[] {
  const rule = { pathRegExp: readPattern(pathRegExp, `patternSuppressors[${index}].pathRegExp`) };
  if (suppressAll === true) return [rule];
  const list = readCodes(codes ?? [], `patternSuppressors[${index}].codes`);
  return list.length > 0 ? [{ ...rule, codes: list }] : [];
}

export function readSuppressions(file: string): Suppressions {
  try {
    const json: unknown = JSON.parse(readText(file).text);
    if (!isRecord(json)) throw new Failure("It is not a JSON object.");
    const entries = readList(json, "bulkSuppressors").map(readEntry);
    return { json, entries, exemptions: readList(json, "patternSuppressors").flatMap(readRule) };
  } catch (error) {
    throw unreadable(file, error);
  }
}

export function patternRuleOf(exemption: Exemption): Record<string, unknown> {
  return { pathRegExp: regExpOf(exemption), ...(exemption.codes ? { codes: exemption.codes } : { suppressAll: true }) };
}

/** The rules of `wanted` that `present` does not have yet. */
export function missingFrom(present: readonly Exemption[], wanted: readonly Exemption[]): Exemption[] {
  const keyOf = (rule: Exemption): string => JSON.stringify(patternRuleOf(rule));
  const known = new Set(present.map(keyOf));
  return wanted.filter((rule) => !known.has(keyOf(rule)));
}
