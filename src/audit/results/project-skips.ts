import { UsageError } from "../errors";
import { matching, type Story } from "../target/storybook";
import { readJson } from "./files";
import { readSkips, type Skip } from "./skips";

/** A skip in the project's file may be for the stories that match a filter. */
export type ProjectSkip = Skip & { story?: string };

export function readProjectSkips(file: string): ProjectSkip[] {
  const skips: ProjectSkip[] = readSkips(readJson(file, "The skips file").value, file, ["story"], UsageError);
  const all = skips.findIndex(({ story, popup, check }) => !story?.trim() && !popup && !check);
  if (all >= 0) throw new UsageError(`${file}, entry ${all + 1}: it needs a "story", a "popup" or a "check".`);
  return skips;
}

export function skipsFor(subject: Story, skips: readonly ProjectSkip[]): Skip[] {
  return skips.filter(({ story }) => story === undefined || matching([subject], [story]).length > 0);
}
