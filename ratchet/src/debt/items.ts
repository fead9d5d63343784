import { levelOf, violationsOf } from "../analysis/levels";
import type { Analysis, CompilerError, FileFacts, Level } from "../analysis/types";
import { enabledFlags } from "../project/options";
import type { Directive } from "../source/directives";
import { featuresOf, printOf, siteOf, spotOf, type Features } from "../source/fingerprint";
import type { Scope } from "../source/scopes";
import { compareText, groupBy, relative } from "../util";
import { UNKNOWN_NAME, UNTYPED_PARAMETER } from "./codes";
import { exemptionTest, type Settings } from "./settings";
import { findStrangers } from "./swaps";
import { keyOf, type Entry, type Item, type Ledger } from "./types";

const FILE_SAMPLE = 10;
const SCOPE_SAMPLE = 6;

export function hasReason({ reason }: Directive, { reasonPattern }: Settings): boolean {
  return reasonPattern === null ? /[\p{L}\p{N}]/u.test(reason) : new RegExp(reasonPattern).test(reason);
}

/** Levels as the baseline sees them, in which an exempt error does not count. */
export function debtLevels({ exempt }: Settings): (file: FileFacts) => Level {
  const isExempt = exemptionTest(exempt);
  if (exempt.length === 0) return (file) => levelOf(file);
  return (file) =>
    levelOf(
      file,
      file.errors.filter(({ diagnostic }) => !isExempt(file.path, diagnostic.code)),
    );
}

function errorItem(facts: FileFacts, { diagnostic, scope, own }: CompilerError, { policies }: Settings): Item {
  const { code, pos, end } = diagnostic;
  const site = siteOf(facts.text.slice(pos, end));
  const spot = policies.swaps
    ? spotOf(
        facts.text,
        pos,
        end,
        diagnostic.text.replace(/(["'])\/.*?\1|(["'])[A-Z]:.*?\2/g, ""),
        UNKNOWN_NAME.has(code),
      )
    : undefined;
  const kind = own ? "error" : "target-error";
  return { facts, file: facts.path, kind, scope: scope.id, code, offset: pos, site, spot, range: scope, diagnostic };
}

function directiveItem(facts: FileFacts, { kind, scope, offset }: Directive): Item {
  const nextLine = /[\r\n]\s*(.*)/.exec(facts.text.slice(offset, offset + 1000))?.[1] ?? "";
  return { facts, file: facts.path, kind, scope: scope.id, offset, site: siteOf(nextLine), range: scope };
}

/** All the debt that the code has now, apart from what is exempt. */
export function itemsOf(analysis: Analysis, settings: Settings): Item[] {
  const isExempt = exemptionTest(settings.exempt);
  const items: Item[] = [];
  for (const facts of analysis.files.values()) {
    const file = facts.path;
    if (isExempt(file)) continue;
    if (facts.javascript) items.push({ facts, file, kind: "javascript", offset: 0 });
    if (facts.marker !== undefined) items.push({ facts, file, kind: "marker", offset: facts.marker });
    for (const error of facts.errors)
      if (!isExempt(file, error.diagnostic.code)) items.push(errorItem(facts, error, settings));
    for (const { offset, scope } of settings.policies.explicitAny ? facts.explicitAny : []) {
      const before = facts.text.slice(Math.max(0, offset - 80), offset);
      items.push({
        facts,
        file,
        kind: "any",
        scope: scope.id,
        offset,
        site: siteOf(/[\w$]+\W*(?:as\s+)?$/.exec(before)?.[0] ?? ""),
        range: scope,
      });
    }
    for (const directive of facts.directives) {
      if (directive.kind === "ts-ignore" || !hasReason(directive, settings))
        items.push(directiveItem(facts, directive));
    }
  }
  for (const { file, target, via } of violationsOf(analysis, debtLevels(settings))) {
    if (isExempt(file.path) || isExempt(target.path)) continue;
    items.push({ facts: file, file: file.path, kind: "import", to: target.path, offset: via.offset });
  }
  return items;
}

export const lastName = (scope: string): string => scope.slice(scope.lastIndexOf(".") + 1);

export function scopeFeatures({ text }: FileFacts, { id, start, end }: Scope): Features {
  return featuresOf(text.slice(start, end), lastName(id));
}

export const filePrint = (text: string): string => printOf(featuresOf(text), FILE_SAMPLE);

export function flagsOf({ units, folder }: Analysis): Ledger["flags"] {
  const checked = units.filter(({ bystanders }) => !bystanders);
  return Object.fromEntries(checked.map(({ config, options }) => [relative(folder, config), enabledFlags(options)]));
}

const sitesOf = (items: readonly Item[]): string =>
  items
    .map(({ site = "" }) => site)
    .sort()
    .join("");

/** An entry is renewed when the code under its errors changes, so that it does not come to miss them by both signs. */
function describes(entry: Entry, items: readonly Item[]): boolean {
  return (
    findStrangers(items, [entry])?.length === 0 && (entry.sites === sitesOf(items) || UNTYPED_PARAMETER.has(entry.code))
  );
}

function entryOf(same: [Item, ...Item[]]): Entry {
  const { file, kind, scope, code, to, facts, range, spot } = same[0];
  const sorted = same.toSorted((a, b) => compareText(`${a.site}${a.spot}`, `${b.site}${b.spot}`));
  return {
    file,
    kind,
    scope,
    code,
    to,
    count: same.length,
    checked: (kind === "javascript" && facts.checkedBy !== null) || undefined,
    print: range && scope !== "." ? printOf(scopeFeatures(facts, range), SCOPE_SAMPLE) : undefined,
    sites: range && sitesOf(same),
    spots: spot && sorted.map((item) => item.spot).join(""),
  };
}

/** Prints are made afresh only where the debt has changed, so an edit that changes no error changes nothing. */
export function ledgerOf(items: readonly Item[], configs: Pick<Ledger, "flags" | "inputs">, previous: Ledger): Ledger {
  const before = new Map(previous.entries.map((entry) => [keyOf(entry), entry]));
  const sizesBefore = groupBy(previous.entries, ({ file }) => file);
  const entries: Entry[] = [];
  const prints = new Map<string, string>();
  const pieces = new Map(previous.pieces);
  for (const [file, own] of groupBy(items, (item) => item.file)) {
    const groups = groupBy(own, keyOf);
    for (const [key, same] of groups) {
      const old = before.get(key);
      const isCurrent = same[0].spot === undefined || (old !== undefined && describes(old, same));
      entries.push(old?.count === same.length && old.kind !== "javascript" && isCurrent ? old : entryOf(same));
    }
    // Two branches that pay different debt in one file would both rewrite its print, and conflict.
    const hasGrown = groups.size > (sizesBefore.get(file)?.length ?? 0);
    prints.set(file, (hasGrown ? undefined : previous.prints.get(file)) ?? filePrint(own[0].facts.text));
    if (hasGrown) pieces.delete(file);
  }
  return { entries, prints, pieces, flags: configs.flags, inputs: configs.inputs };
}
