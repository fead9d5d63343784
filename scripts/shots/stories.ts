import { readFileSync } from "node:fs";
import path from "node:path";
import { ShotsError } from "./options";

export interface Story {
  id: string;
  title: string;
  name: string;
}

interface IndexEntry extends Story {
  type: string;
  tags?: string[];
}

/** The stories of a built Storybook that match any filter, less those tagged `no-shots`. */
export function storiesIn(storybook: string, filters: readonly string[]): Story[] {
  const wanted = filters.map(words);
  const matches = ({ id, title, name }: Story): boolean =>
    wanted.length === 0 || wanted.some((filter) => `${words(id)}\n${words(`${title} ${name}`)}`.includes(filter));
  return readIndex(storybook)
    .filter((entry) => entry.type === "story" && !entry.tags?.includes("no-shots") && matches(entry))
    .map(({ id, title, name }) => ({ id, title, name }));
}

function readIndex(storybook: string): IndexEntry[] {
  try {
    const { entries } = JSON.parse(readFileSync(path.join(storybook, "index.json"), "utf8")) as { entries: object };
    return Object.values(entries) as IndexEntry[];
  } catch {
    throw new ShotsError(`${storybook} is not a built Storybook: it has no index.json that lists stories.`);
  }
}

/** "Popups/Modal", "popups modal" and "popups-modal" are all the same filter. */
function words(text: string): string {
  return text.toLowerCase().replace(/[\s/_-]+/g, " ");
}
