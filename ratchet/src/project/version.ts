import { existsSync } from "node:fs";
import path from "node:path";
import { readText } from "../source/text";
import { ancestors, isRecord } from "../util";

export interface Version {
  major: number;
  minor: number;
}

/** A missing or broken manifest says nothing. */
export function readManifest(folder: string): Record<string, unknown> {
  try {
    const manifest: unknown = JSON.parse(readText(path.join(folder, "package.json")).text);
    return isRecord(manifest) ? manifest : {};
  } catch {
    return {};
  }
}

export function nearestManifest(folder: string): Record<string, unknown> {
  return readManifest([...ancestors(folder)].find((at) => existsSync(path.join(at, "package.json"))) ?? folder);
}

export function dependenciesOf(manifest: Record<string, unknown>): Record<string, unknown> {
  return Object.assign({}, manifest.peerDependencies, manifest.dependencies, manifest.devDependencies);
}

function parseVersion(range: unknown): Version | undefined {
  const match = typeof range === "string" ? /(?:^|[\s@^~=>v])(\d+)(?:\.(\d+))?/.exec(range) : null;
  return match ? { major: Number(match[1]), minor: Number(match[2] ?? 9) } : undefined;
}

export interface OwnTypeScript extends Version {
  /** Where it is installed, unless it is only declared. */
  folder?: string;
}

/** The TypeScript that the project itself uses. */
export function projectTypeScript(folder: string): OwnTypeScript | undefined {
  let declared: Version | undefined;
  for (const at of ancestors(folder)) {
    const range = dependenciesOf(readManifest(at)).typescript;
    const copy = path.join(at, "node_modules/typescript");
    const installed = parseVersion(readManifest(copy).version);
    if (installed) return !declared || declared.major === installed.major ? { ...installed, folder: copy } : declared;
    declared ??= parseVersion(range);
  }
  return declared;
}

export function isBefore(version: Version, major: number, minor = 0): boolean {
  return version.major < major || (version.major === major && version.minor < minor);
}

export function isInstalled(name: string, folder: string): boolean {
  return [...ancestors(folder)].some((at) => existsSync(path.join(at, "node_modules", name)));
}

/** The version of a package that code in a folder would load. */
export function installedVersion(name: string, folder: string): Version | undefined {
  const copy = [...ancestors(folder)].map((at) => path.join(at, "node_modules", name)).find((each) => existsSync(each));
  return copy ? parseVersion(readManifest(copy).version) : undefined;
}
