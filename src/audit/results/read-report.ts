import * as z from "zod/mini";
import { KINDS } from "../../checks/kinds";
import { CHECK_IDS } from "../../checks/list";
import { UsageError } from "../errors";
import { conform, readJson } from "./files";
import { REPORT_VERSION, type Report } from "./report";

const TEXT = z.optional(z.string());
const POINT = z.object({ x: z.number(), y: z.number() });
const BOX = z.extend(POINT, { width: z.number(), height: z.number() });
const PICTURE = z.object({
  jpeg: z.base64(),
  region: BOX,
  viewport: z.object({ width: z.number(), height: z.number() }),
  focus: z.optional(BOX),
  marks: z.optional(z.array(z.union([z.object({ box: BOX }), z.object({ from: POINT, to: POINT })]))),
});
const CHECK = z.object({
  id: z.enum(CHECK_IDS),
  status: z.enum(["passed", "failed", "not run"]),
  severity: z.enum(["fault", "advice"]),
  detail: TEXT,
  pictures: z.optional(z.object({ before: z.optional(PICTURE), after: PICTURE })),
});
const POPUP = z.object({ name: z.string(), kind: z.enum(KINDS), steps: z.array(z.string()), checks: z.array(CHECK) });
const STORY = z.object({
  id: z.string(),
  title: z.string(),
  name: z.string(),
  file: TEXT,
  status: z.enum(["audited", "skipped", "not loaded", "timed out", "crashed", "error"]),
  detail: TEXT,
  popups: z.array(POPUP),
});
const REPORT = z.object({
  link: TEXT,
  shard: z.optional(z.object({ index: z.int(), count: z.int().check(z.maximum(9999)) })),
  stories: z.array(STORY),
});

export function readReport(file: string): Report {
  return conform(readJson(file, "The report").value, REPORT, REPORT_VERSION, `The report ${file}`) as unknown as Report;
}

export function mergeReports(reports: readonly Report[]): Report {
  assertWhole(reports);
  const inOrder = reports.toSorted((a, b) => (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
  // Shards were dealt their stories in turn.
  const placed = inOrder.flatMap(({ stories, shard }) =>
    stories.map((story, at) => ({ story, round: shard ? at : 0 })),
  );
  const stories = placed.sort((a, b) => a.round - b.round).map(({ story }) => story);
  const ids = new Set<string>();
  for (const { id } of stories) {
    if (ids.has(id)) throw new UsageError(`The story ${id} is in two of the reports.`);
    ids.add(id);
  }
  const [{ link, isPage, selection } = {}] = inOrder;
  const isOneLink = link && reports.every((report) => !isPage || report.link === link);
  return {
    version: REPORT_VERSION,
    ...(isOneLink && { link }),
    ...(isPage && { isPage }),
    ...(selection && { selection }),
    stories,
  };
}

/** A shard whose job failed would otherwise pass for one with no fault. */
function assertWhole(reports: readonly Report[]): void {
  const shards = reports.flatMap(({ shard }) => shard ?? []);
  const [{ count } = { count: 0 }] = shards;
  const stranger = shards.find((shard) => shard.count !== count);
  if (stranger)
    throw new UsageError(`The reports are of different runs: one of ${count} shards, and one of ${stranger.count}.`);
  for (let index = 1; index <= count; index++) {
    if (!shards.some((shard) => shard.index === index))
      throw new UsageError(`The report of shard ${index}/${count} is missing.`);
  }
}
