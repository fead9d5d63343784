import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { UsageError } from "../errors";
import { serve, type Site } from "./serve";

export interface Story {
  id: string;
  title: string;
  name: string;
  tags?: string[];
  importPath?: string | undefined;
}

/** A Storybook that a browser can reach until it is closed. */
export interface Storybook extends Site {
  stories: Story[];
}

const ANSWER_MS = 30_000;

/** `target` is a built Storybook's folder, or the address of a running one, or of any story in it. */
export async function openStorybook(target: string): Promise<Storybook> {
  if (!/^https?:\/\//i.test(target)) {
    const index = path.join(target, "index.json");
    if (!existsSync(target)) {
      throw new UsageError(
        `There is no folder ${target}. Give a built Storybook's folder, or an address that starts with http.`,
      );
    }
    const stories = storiesIn(target, existsSync(index) ? readFileSync(index) : Buffer.of());
    return { ...(await serve(target)), stories };
  }
  if (!URL.canParse(target)) throw new UsageError(`${target} is not an address.`);
  const { origin, pathname } = new URL(target);
  const url = origin + pathname.replace(/\/((index|iframe)\.html)?$/, "");
  return { url, stories: storiesIn(url, await download(`${url}/index.json`)), close() {} };
}

async function download(url: string): Promise<ArrayBuffer> {
  const response = await fetch(url, { signal: AbortSignal.timeout(ANSWER_MS) }).catch((error: Error) => {
    throw new UsageError(
      `${url} did not answer (${(error.cause as Error | undefined)?.message || error.message}). Is Storybook running?`,
    );
  });
  if (!response.ok)
    throw new UsageError(`${url} answered ${response.status}, so there is no Storybook of version 7 or later to read.`);
  return response.arrayBuffer();
}

function storiesIn(where: string, index: ArrayBuffer | Buffer): Story[] {
  try {
    const { entries } = JSON.parse(new TextDecoder().decode(index)) as {
      entries: Record<string, Story & { type: string }>;
    };
    const stories = Object.values(entries).filter(({ type }) => type === "story");
    return stories.map(({ id, title, name, tags = [], importPath }) => ({ id, title, name, tags, importPath }));
  } catch {
    throw new UsageError(
      `${where} is not a built Storybook of version 7 or later: it has no index.json that lists stories.`,
    );
  }
}

/** The stories that match any filter, or all of them if there is none. */
export function matching(stories: readonly Story[], filters: readonly string[]): Story[] {
  const wanted = filters.map(words);
  const matches = ({ id, title, name }: Story): boolean =>
    wanted.some((filter) => `${words(id)}\n${words(`${title} ${name}`)}`.includes(filter));
  return stories.filter((story) => wanted.length === 0 || matches(story));
}

/** "Popups/Modal", "popups modal" and "popups-modal" are all the same filter. */
function words(text: string): string {
  return text.toLowerCase().replace(/[\s/_-]+/g, " ");
}
