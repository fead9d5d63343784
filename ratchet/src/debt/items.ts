import { levelOf, violationsOf } from "../analysis/levels";
import type { Analysis, CompilerError, FileFacts, Level } from "../analysis/types";
import { enabledFlags } from "../project/options";
import type { Directive } from "../source/directives";
import { featuresOf, printOf, siteOf, type Features } from "../source/fingerprint";
import type { Scope } from "../source/scopes";
import { groupBy, relative } from "../util";
import { exemptionTest, type Settings } from "./settings";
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

function errorItem(facts: FileFacts, { diagnostic, scope, own }: CompilerError): Item {
  const { code, pos, end } = diagnostic;
  const site = siteOf(facts.text.slice(pos, end));
  const kind = own ? "error" : "target-error";
  return { facts, file: facts.path, kind, scope: scope.id, code, offset: pos, site, range: scope, diagnostic };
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
    for (const error of facts.errors) if (!isExempt(file, error.diagnostic.code)) items.push(errorItem(facts, error));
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

function entryOf(same: [Item, ...Item[]]): Entry {
  const { file, kind, scope, code, to, facts, range } = same[0];
  return {
    file,
    kind,
    scope,
    code,
    to,
    count: same.length,
    checked: (kind === "javascript" && facts.checkedBy !== null) || undefined,
    print: range && scope !== "." ? printOf(scopeFeatures(facts, range), SCOPE_SAMPLE) : undefined,
    sites:
      range &&
      same
        .map(({ site = "" }) => site)
        .sort()
        .join(""),
  };
}

/** Prints are made afresh only where the debt has changed, so an edit that changes no error changes nothing. */
export function ledgerOf(items: readonly Item[], flags: Ledger["flags"], previous: Ledger): Ledger {
  const before = new Map(previous.entries.map((entry) => [keyOf(entry), entry]));
  const sizesBefore = groupBy(previous.entries, ({ file }) => file);
  const entries: Entry[] = [];
  const prints = new Map<string, string>();
  for (const [file, own] of groupBy(items, (item) => item.file)) {
    const groups = groupBy(own, keyOf);
    for (const [key, same] of groups) {
      const old = before.get(key);
      entries.push(old?.count === same.length && old.kind !== "javascript" ? old : entryOf(same));
    }
    // Two branches that pay different debt in one file would both rewrite its print, and conflict.
    const hasGrown = groups.size > (sizesBefore.get(file)?.length ?? 0);
    prints.set(file, (hasGrown ? undefined : previous.prints.get(file)) ?? filePrint(own[0].facts.text));
  }
  return { entries, prints, flags };
}
