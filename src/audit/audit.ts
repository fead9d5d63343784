import { say } from "./words";
import { prepareToFinish } from "./finish";
import { parseOptions, USAGE } from "./options";
import { readProjectSkips } from "./project-skips";
import { REPORT_VERSION, type Shard, type StoryResult } from "./report";
import { progressLine } from "./reports/terminal";
import { visitAll } from "./run";
import { openTarget } from "./target";

/** Returns the exit code. */
export async function audit(args: string[]): Promise<number> {
  const options = parseOptions(args);
  if (options === "help") {
    console.log(USAGE);
    return 0;
  }
  const { shard, isPage } = options;
  const skips = options.skips ? readProjectSkips(options.skips) : [];
  const finish = prepareToFinish(options);
  const target = await openTarget(options);
  try {
    const { origin, link } = target;
    const subjects = partOf(target.subjects, shard);
    let done = 0;
    const onStory = (story: StoryResult): void => say(`[${++done}/${subjects.length}] ${progressLine(story)}`);
    const stories = await visitAll({ origin, subjects, skips, onStory }, options);
    return finish({
      version: REPORT_VERSION,
      ...(link && { link }),
      ...(isPage && { isPage }),
      ...(shard && { shard }),
      stories,
    });
  } finally {
    target.close();
  }
}

/** Stories are dealt out in turn, since those with many popups stand together. */
function partOf<Item>(items: readonly Item[], { index, count }: Shard = { index: 1, count: 1 }): Item[] {
  return items.filter((_, at) => at % count === index - 1);
}
