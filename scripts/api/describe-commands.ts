import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { createProgram } from "../../src/cli/program";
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

/** The commands, with their flags. */
export function describeCli(): Api {
  const api: Api = {};
  for (const command of createProgram(() => {}).commands) {
    const name = `npx ttl-workbench ${command.name()}`;
    api[name] = "command";
    for (const { long, required } of command.options) api[`${name} ${long}`] = required ? "flag VALUE" : "flag";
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
