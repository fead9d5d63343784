import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import cliManifest from "../../cli/package.json";
import { MERGE_USAGE, USAGE as AUDIT_USAGE } from "../../cli/src/audit/options";
import { USAGE as SHOTS_USAGE } from "../../cli/src/shots/options";
import manifest from "../../package.json";
import { COMMANDS, COMMON, OPTIONS, specOf, type CommandName, type OptionSpec } from "../../ratchet/src/cli/usage";
import type { Api } from "./compare";

const ROOT = path.resolve(import.meta.dirname, "../..");

/** The package's entries, the versions that it accepts, and the custom properties of its style sheet. */
export function describePackage(): Api {
  const styles = path.join(ROOT, "src/styles");
  const tokens = readdirSync(styles)
    .filter((file) => file.endsWith(".css"))
    .flatMap((file) => readFileSync(path.join(styles, file), "utf8").match(/--ttl-[\w-]+(?=:)/g) ?? []);
  const versions = Object.entries({ ...manifest.engines, ...manifest.peerDependencies });
  return Object.fromEntries([
    ...Object.keys(manifest.exports).map((entry) => [`package ${entry}`, "entry"] as const),
    ...versions.map(([name, range]) => [`package needs ${name}`, `versions ${range}`] as const),
    ...tokens.map((token) => [`ttl-workbench/styles.css ${token}`, "token"] as const),
  ]);
}

/** The entries of `@ttl-workbench/cli`, and its commands with the flags that their `--help` lists. */
export function describeCli(): Api {
  const api: Api = {};
  for (const entry of Object.keys(cliManifest.exports)) api[`${cliManifest.name} ${entry}`] = "entry";
  for (const [command, usage] of Object.entries({ audit: AUDIT_USAGE, merge: MERGE_USAGE, shots: SHOTS_USAGE })) {
    api[`npx ttl-workbench ${command}`] = "command";
    for (const [, flag, value] of usage.matchAll(/^ +(--[\w-]+)( \S)?/gm)) {
      api[`npx ttl-workbench ${command} ${flag}`] = value ? "flag VALUE" : "flag";
    }
  }
  return api;
}

export function describeRatchet(): Api {
  const api: Api = {};
  for (const command of Object.keys(COMMANDS) as CommandName[]) {
    const { operands, options } = specOf(command);
    api[`ts-ratchet ${command}`] = `command ${operands ?? ""}`.trim();
    for (const name of [...options, ...COMMON]) {
      const { short, value, multiple }: OptionSpec = OPTIONS[name];
      api[`ts-ratchet ${command} --${name}`] =
        `flag ${value?.replaceAll("|", " | ") ?? ""}${multiple ? "…" : ""}`.trim();
      if (short) api[`ts-ratchet ${command} -${short}`] = `short for --${name}`;
    }
  }
  return api;
}

/** Each npm script and each section of the benchmark, with the flags that its own modules give to `parseArgs`. */
export function describeScripts(): Api {
  const api: Api = {};
  const sections = readdirSync(path.join(ROOT, "bench"))
    .filter((section) => existsSync(path.join(ROOT, "bench", section, "run.ts")))
    .filter((section) => !Object.values(manifest.scripts).join().includes(`bench/${section}/`))
    .map((section) => [`bench ${section}`, `tsx bench/${section}/run.ts`] as const);
  for (const [name, command] of [...Object.entries(manifest.scripts), ...sections]) {
    api[`npm run ${name}`] = "command";
    const entry = /\btsx (\S+\.ts)/.exec(command)?.[1];
    const flags = entry ? modulesBeside(path.join(ROOT, entry)).flatMap(flagsIn) : [];
    for (const [flag, type] of flags) api[`npm run ${name} --${flag}`] = type === "boolean" ? "flag" : "flag VALUE";
  }
  return api;
}

function modulesBeside(entry: string): string[] {
  const found = new Set([entry]);
  for (const file of found) {
    for (const { fileName } of ts.preProcessFile(readFileSync(file, "utf8")).importedFiles) {
      const imported = path.resolve(file, "..", `${fileName}.ts`);
      if (fileName.startsWith("./") && existsSync(imported)) found.add(imported);
    }
  }
  return [...found];
}

function flagsIn(file: string): [name: string, type: string][] {
  const properties = (node: ts.Node | undefined): Map<string, ts.Node> =>
    new Map(
      (node && ts.isObjectLiteralExpression(node) ? [...node.properties] : [])
        .filter(ts.isPropertyAssignment)
        .map(({ name, initializer }) => [unquoted(name), initializer]),
    );
  const flags: [string, string][] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node) && node.expression.getText() === "parseArgs") {
      for (const [name, spec] of properties(properties(node.arguments[0]).get("options"))) {
        flags.push([name, unquoted(properties(spec).get("type"))]);
      }
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true));
  return flags;
}

function unquoted(node: ts.Node | undefined): string {
  return node?.getText().replaceAll('"', "") ?? "";
}
