import { UsageError } from "./errors";
import { prepareToFinish } from "./finish";
import { MERGE_USAGE, parseMergeOptions } from "./options";
import { REPORT_VERSION, type Report } from "./report";
import { readReport } from "./schemas";

/** Returns the exit code. */
export async function merge(args: string[]): Promise<number> {
  const options = parseMergeOptions(args);
  if (options === "help") {
    console.log(MERGE_USAGE);
    return 0;
  }
  const merged = mergeReports(options.files.map(readReport));
  return prepareToFinish(options)({ ...merged, ...(options.link && { link: options.link }) });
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
  const [{ link, isPage } = {}] = inOrder;
  const isOneLink = link && reports.every((report) => !isPage || report.link === link);
  return { version: REPORT_VERSION, ...(isOneLink && { link }), ...(isPage && { isPage }), stories };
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
