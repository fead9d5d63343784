import { existsSync } from "node:fs";
import { Failure, unreadable } from "../failure";
import { readInputs } from "../project/units";
import { lineEnding, readText, type Text } from "../source/text";
import { compareText, groupBy, isRecord, slash } from "../util";
import { keepingComments, parseJson } from "./comments";
import { hasConflict, joinSides } from "./conflicts";
import { isLater, LATER_POLICIES, readSettings, requireKnown } from "./settings";
import { keyOf, KINDS, type Baseline, type Entry, type Kind } from "./types";

const VERSION = 2;
const KEYS = ["version", "project", "target", "policies", "reasonPattern", "exempt", "flags", "inputs", "debt"];

export function emptyBaseline(): Baseline {
  return {
    version: VERSION,
    project: undefined,
    settings: readSettings({}),
    entries: [],
    prints: new Map(),
    pieces: new Map(),
    flags: {},
    inputs: {},
  };
}

function readEntry(line: Record<string, unknown>, file: string): Entry {
  const { kind, scope, code, to, count = 1, checked, print, sites, spots } = line;
  const isError = kind === "error" || kind === "target-error";
  const hasScope = isError || kind === "ts-ignore" || kind === "ts-expect-error" || kind === "any";
  const isValid =
    KINDS.includes(kind as Kind) &&
    Number.isInteger(count) &&
    Number(count) > 0 &&
    (typeof scope === "string") === hasScope &&
    Number.isInteger(code) === isError &&
    (typeof to === "string") === (kind === "import");
  if (!isValid) throw new Failure(`This is not an entry: ${JSON.stringify(line)}`);
  const text = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
  return {
    file,
    kind: kind as Kind,
    scope: text(scope),
    code: isError ? Number(code) : undefined,
    to: typeof to === "string" ? slash(to) : undefined,
    count: Number(count),
    checked: checked === true || undefined,
    print: text(print),
    sites: text(sites),
    spots: text(spots),
  };
}

/** A merge can list an entry twice. The higher count is the one that some branch accepted. */
export function withoutRepeats(entries: readonly Entry[]): Entry[] {
  return [...groupBy(entries, keyOf).values()].map((same) => same.reduce((a, b) => (b.count > a.count ? b : a)));
}

export function parseBaseline(text: string): Baseline {
  const json = parseJson(text);
  if (!isRecord(json) || json.version === undefined) throw new Failure(`It has no "version", so it is not a baseline.`);
  if (!Number.isInteger(json.version) || Number(json.version) < 1) {
    throw new Failure(`"version" must be a whole number from 1 up, not ${JSON.stringify(json.version)}.`);
  }
  if (Number(json.version) > VERSION) {
    throw new Failure(
      `It has version ${Number(json.version)}, and this ts-ratchet reads up to version ${VERSION}. Upgrade ts-ratchet.`,
    );
  }
  for (const key of Object.keys(json)) requireKnown(key, KEYS, "a key of the baseline");
  const { debt = [], flags = {}, inputs = {}, project } = json;
  if (!Array.isArray(debt)) throw new Failure(`"debt" must be a list.`);
  if (!isRecord(flags) || !Object.values(flags).every(Array.isArray)) {
    throw new Failure(`"flags" must have a list for each tsconfig.`);
  }
  const patterns = Object.entries(isRecord(inputs) ? inputs : { inputs }).map(([config, given]) => {
    const read = readInputs(given);
    if (!read) throw new Failure(`"inputs" must have the lists of files, include and exclude for each tsconfig.`);
    return [config, read] as const;
  });
  const entries: Entry[] = [];
  const pieces = new Map<string, string>();
  const prints = new Map<string, string>();
  for (const line of debt) {
    if (isRecord(line) && line.end === true) continue;
    if (!isRecord(line) || typeof line.file !== "string")
      throw new Failure(`This is not an entry: ${JSON.stringify(line)}`);
    if (typeof line.pieces === "string") pieces.set(slash(line.file), line.pieces);
    if (line.kind === undefined && typeof line.print === "string") prints.set(slash(line.file), line.print);
    else entries.push(readEntry(line, slash(line.file)));
  }
  return {
    version: Number(json.version),
    project: typeof project === "string" ? slash(project) : undefined,
    settings: readSettings(json),
    entries: withoutRepeats(entries),
    prints,
    pieces,
    flags: Object.fromEntries(Object.entries(flags)) as Baseline["flags"],
    inputs: Object.fromEntries(patterns),
  };
}

export function readBaseline(file: string, { resolveConflicts = false } = {}): Baseline | undefined {
  if (!existsSync(file)) return undefined;
  try {
    const { text } = readText(file);
    if (!resolveConflicts && hasConflict(text))
      throw new Failure(`It has a merge conflict. "ts-ratchet tighten" settles it.`);
    return parseBaseline(joinSides(text));
  } catch (error) {
    throw unreadable(file, error);
  }
}

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  if (!isRecord(value)) return JSON.stringify(value);
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return fields.length > 0
    ? `{ ${fields.map(([key, field]) => `${inline(key)}: ${inline(field)}`).join(", ")} }`
    : "{}";
}

function block(open: string, lines: readonly string[], close: string): string {
  return lines.length > 0 ? `${open}\n${lines.map((line) => `    ${line}`).join(",\n")}\n  ${close}` : open + close;
}

function inOrder(a: Entry, b: Entry): number {
  return (
    compareText(a.file, b.file) ||
    compareText(a.scope ?? "", b.scope ?? "") ||
    KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
    (a.code ?? 0) - (b.code ?? 0) ||
    compareText(a.to ?? "", b.to ?? "")
  );
}

export function formatBaseline({
  version: stored,
  project,
  settings,
  entries,
  prints,
  pieces,
  flags,
  inputs,
}: Baseline): string {
  // Version 1 stays as it is, for any older ts-ratchet in the team, until one of the later policies is switched on.
  const version = LATER_POLICIES.some((policy) => settings.policies[policy]) ? VERSION : stored;
  const policies = Object.entries(settings.policies).filter(([policy]) => version > 1 || !isLater(policy));
  const debt = [...groupBy(entries.toSorted(inOrder), ({ file }) => file)].flatMap(([file, own]) => [
    ...(prints.has(file) ? [{ file, print: prints.get(file), pieces: pieces.get(file) }] : []),
    ...own.map(({ kind, scope, code, to, count, checked, print, sites, spots }) => {
      return {
        file,
        kind,
        scope,
        code,
        to,
        count: scope === undefined ? undefined : count,
        checked,
        print,
        sites,
        spots,
      };
    }),
  ]);
  const byConfig = (values: Readonly<Record<string, unknown>>): string =>
    block(
      "{",
      Object.keys(values)
        .sort(compareText)
        .map((config) => `${inline(config)}: ${inline(values[config])}`),
      "}",
    );
  const fields = {
    version: String(version),
    project: inline(project ?? null),
    target: inline(settings.target),
    policies: inline(Object.fromEntries(policies)),
    reasonPattern: inline(settings.reasonPattern),
    exempt: block("[", settings.exempt.map(inline), "]"),
    flags: byConfig(flags),
    ...(version > 1 && { inputs: byConfig(inputs) }),
    // With a fixed last line every entry ends in a comma, so adding or removing one never touches its neighbour.
    debt: block("[", [...debt, { end: true }].map(inline), "]"),
  };
  return `{\n${Object.entries(fields)
    .map(([key, value]) => `  "${key}": ${value}`)
    .join(",\n")}\n}\n`;
}

/** What the file is to hold. Undefined if it says the same already, in whatever layout. */
export function renewedBaseline(file: string, baseline: Baseline): Text | undefined {
  const text = formatBaseline(baseline);
  const { text: old, encoding }: Text = existsSync(file) ? readText(file) : { text: "", encoding: null };
  if (old && !hasConflict(old) && formatBaseline(parseBaseline(old)) === text) return undefined;
  const commented = keepingComments(joinSides(old).replaceAll("\r\n", "\n"), text);
  return { text: commented.replaceAll("\n", lineEnding(old)), encoding };
}
