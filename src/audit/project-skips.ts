import { readSkips, type Skip } from "./results/skips";
import { UsageError } from "./errors";
import { matching } from "./target/storybook";
import { readJson } from "./files";
import type { Subject } from "./target";

/** A skip in the project's file may be for the stories that match a filter. */
export type ProjectSkip = Skip & { story?: string };

export function readProjectSkips(file: string): ProjectSkip[] {
  const list = readJson(file, "The skips file");
  try {
    const skips: ProjectSkip[] = readSkips(list, file, ["story"]);
    const all = skips.findIndex(({ story, popup, check }) => !story?.trim() && !popup && !check);
    if (all >= 0) throw new TypeError(`${file}, entry ${all + 1}: it needs a "story", a "popup" or a "check".`);
    return skips;
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

export function skipsFor(subject: Subject, skips: readonly ProjectSkip[]): Skip[] {
  return skips.filter(({ story }) => story === undefined || matching([subject], [story]).length > 0);
}
