import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
import { z } from "zod";
import { compareApis, type Api, type Change } from "./compare";

const VERSION = 1;
const UPDATE = "npm run check:api -- --update";
const Snapshot = z.object({ version: z.literal(VERSION), api: z.record(z.string(), z.string()) });

export interface Verdict {
  /** 0 if the snapshot is right, 1 if it differs, 2 if it cannot be read. */
  code: 0 | 1 | 2;
  message: string;
}

/** Holds `api` to the snapshot in `file`, or with `update` writes it there. */
export function checkSnapshot(file: string, api: Api, update: boolean): Verdict {
  const stored = existsSync(file) ? read(file) : update ? {} : `is missing. Write it with: ${UPDATE}`;
  if (typeof stored === "string") return { code: 2, message: `${file} ${stored}` };
  const changes = compareApis(stored, api);
  if (changes.length === 0)
    return { code: 0, message: `The public API matches its snapshot: ${Object.keys(api).length} lines.` };
  // An addition fails too. Otherwise it would never be recorded, and its removal would pass unseen.
  if (!update) return { code: 1, message: `${report(changes)}\n\nIf that is what you meant, run: ${UPDATE}` };
  const sorted = Object.fromEntries(Object.entries(api).sort(([a], [b]) => (a < b ? -1 : 1)));
  writeFileSync(file, `${JSON.stringify({ version: VERSION, api: sorted }, null, 2)}\n`);
  return { code: 0, message: `${report(changes)}\n\nUpdated ${file}.` };
}

/** The stored API, or what is wrong with the file. */
function read(file: string): Api | string {
  const remedy = `Restore it from git, or delete it and run: ${UPDATE}`;
  let data: unknown;
  try {
    data = JSON.parse(legacyHookDecode(readFileSync(file)));
  } catch (error) {
    return `cannot be read (${(error as Error).message}). ${remedy}`;
  }
  const version = (data as { version?: unknown } | null)?.version;
  if (typeof version === "number" && version > VERSION)
    return `has version ${version}, and this checkout reads only ${VERSION}.`;
  return Snapshot.safeParse(data).data?.api ?? `is not a snapshot of the API. ${remedy}`;
}

function report(changes: Change[]): string {
  const section = (title: string, breaks: boolean): string[] => {
    const lines = changes.filter((each) => each.breaks === breaks).map(({ name, detail }) => `  ${name}: ${detail}`);
    return lines.length > 0 ? [[`${title} (${lines.length}):`, ...lines].join("\n")] : [];
  };
  return [...section("Additions", false), ...section("Breaks", true)].join("\n\n");
}
