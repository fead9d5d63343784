import * as z from "zod/mini";
import english from "zod/v4/locales/en.js";
import { KINDS, STEP_IDS } from "../checks/rules";
import { UsageError } from "./errors";
import { readJson } from "./files";
import { REPORT_VERSION, type Report } from "./report";

const BOX = z.object({ x: z.number(), y: z.number(), width: z.number(), height: z.number() });
const PICTURE = z.object({
  jpeg: z.base64(),
  region: BOX,
  viewport: z.object({ width: z.number(), height: z.number() }),
  focus: z.optional(BOX),
  pointer: z.optional(z.object({ x: z.number(), y: z.number() })),
});
const CHECK = z.looseObject({
  id: z.enum(STEP_IDS),
  status: z.enum(["passed", "failed", "not run"]),
  severity: z.enum(["fault", "advice"]),
  detail: z.optional(z.string()),
  pictures: z.optional(z.object({ before: PICTURE, after: PICTURE })),
});
const POPUP = z.looseObject({
  name: z.string(),
  kind: z.enum(KINDS),
  steps: z.array(z.string()),
  checks: z.array(CHECK),
});
const STORY = z.looseObject({
  id: z.string(),
  title: z.string(),
  name: z.string(),
  file: z.optional(z.string()),
  status: z.enum(["audited", "skipped", "not loaded", "timed out", "crashed"]),
  detail: z.optional(z.string()),
  popups: z.array(POPUP),
});
const REPORT = z.looseObject({
  link: z.optional(z.string()),
  shard: z.optional(z.object({ index: z.int(), count: z.int().check(z.maximum(9999)) })),
  stories: z.array(STORY),
});

export function readReport(file: string): Report {
  return conform(readJson(file, "The report"), REPORT, REPORT_VERSION, `The report ${file}`) as unknown as Report;
}

/** Holds the contents of a versioned file to its schema. `what` names the file in an error. */
export function conform<Shape>(value: unknown, schema: z.ZodMiniType<Shape>, version: number, what: string): Shape {
  const found = (value as { version?: unknown } | null)?.version;
  if (typeof found === "number" && found > version) {
    throw new UsageError(
      `${what} is of version ${found}, and this command reads ${version}. Update @ttl-workbench/cli.`,
    );
  }
  if (found !== version) throw new UsageError(`${what} has no "version": ${version}, so the audit did not write it.`);
  const result = schema.safeParse(value, { error: english().localeError });
  // Zod's copy has its keys in another order, and a merged report is to equal that of one whole run.
  if (result.success) return value as Shape;
  const [issue] = result.error.issues;
  throw new UsageError(`${what} is wrong at ${issue?.path.join(".")}. ${issue?.message}.`);
}
