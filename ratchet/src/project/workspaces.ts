import { existsSync } from "node:fs";
import path from "node:path";
import { unreadable } from "../failure";
import { readText } from "../source/text";
import { compareText, isRecord } from "../util";
import { readManifest } from "./version";

async function listedIn(file: string): Promise<unknown> {
  if (!existsSync(file)) return undefined;
  const { parse } = await import("yaml");
  try {
    const settings: unknown = parse(readText(file).text);
    return isRecord(settings) ? settings.packages : undefined;
  } catch (error) {
    throw unreadable(file, error);
  }
}

/** The folders of a workspace's packages, relative to its root. Empty if the folder is no such root. */
export async function workspacePackages(folder: string): Promise<string[]> {
  const { workspaces } = readManifest(folder);
  const lists = [
    isRecord(workspaces) ? workspaces.packages : workspaces,
    await listedIn(path.join(folder, "pnpm-workspace.yaml")),
    await listedIn(path.join(folder, "lerna.json")),
  ];
  const patterns = lists
    .flatMap((list): unknown[] => (Array.isArray(list) ? list : []))
    .filter((pattern) => typeof pattern === "string");
  if (patterns.length === 0) return [];
  const { glob } = await import("tinyglobby");
  const manifests = await glob(
    patterns.map((pattern) => `${pattern.replace(/\/$/, "")}/package.json`),
    { cwd: folder, ignore: ["**/node_modules"] },
  );
  return manifests
    .map((file) => path.posix.dirname(file))
    .filter((each) => each !== ".")
    .sort(compareText);
}
