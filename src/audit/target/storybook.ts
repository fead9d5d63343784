import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { download, type StorageState } from "../browser/download";
import { UsageError } from "../errors";
import { isSamePlace, whyElsewhere } from "./landing";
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
  /** The address of its canvas, with no query. */
  canvas: string;
  stories: Story[];
}

export function isAddress(target: string): boolean {
  return /^https?:\/\//i.test(target);
}

/** `target` is a built Storybook's folder, or the address of a running one, or of any story in it. */
export async function openStorybook(target: string, storageState?: StorageState): Promise<Storybook> {
  if (!isAddress(target)) {
    if (!existsSync(target))
      throw new UsageError(
        `There is no folder ${target}. Give a built Storybook's folder, or an address that starts with http.`,
      );
    const stories = storiesIn(target, textOf(target, "index.json"));
    // One that was built for a host's sub-folder asks for its files there.
    const base = /<script[^>]* src="(\/[^/"][^"]*)\/assets\//.exec(textOf(target, "iframe.html"))?.[1];
    const site = await serve(target, { base });
    return { ...site, canvas: `${site.url}/iframe.html`, stories };
  }
  if (!URL.canParse(target)) throw new UsageError(`${target} is not an address.`);
  const { origin, pathname } = new URL(target);
  const asked = origin + pathname.replace(/\/((index|iframe)\.html|iframe)?$/, "");
  const fetchFile = async (name: string): Promise<{ url: string; text: string }> => {
    const { url, status, text } = await download(`${asked}/${name}`, storageState);
    if (!isSamePlace(`${asked}/${name}`, url)) throw new UsageError(`${asked} cannot be read. ${whyElsewhere(url)}`);
    if (status === 401 || status === 403)
      throw new UsageError(`${asked} answered ${status}. If it needs a login, give --storage-state.`);
    if (status >= 400)
      throw new UsageError(
        `${asked}/${name} answered ${status}, so there is no Storybook of version 7 or later to read.`,
      );
    return { url, text };
  };
  const index = await fetchFile("index.json");
  const stories = storiesIn(asked, index.text);
  // Some static hosts redirect iframe.html to /iframe, and drop the query on the way.
  const canvas = (await fetchFile("iframe.html")).url.replace(/\?.*/, "");
  return { url: index.url.replace(/\/index\.json.*/, ""), canvas, stories, close() {} };
}

function textOf(folder: string, name: string): string {
  const file = path.join(folder, name);
  return existsSync(file) ? new TextDecoder().decode(readFileSync(file)) : "";
}

function storiesIn(where: string, index: string): Story[] {
  try {
    const { entries } = JSON.parse(index) as { entries: Record<string, Story & { type: string; subtype?: string }> };
    // Each `.test()` of a story is an entry too, and shows the same thing.
    const stories = Object.values(entries).filter(({ type, subtype }) => type === "story" && subtype !== "test");
    return stories.map(({ id, title, name, tags = [], importPath }) => ({ id, title, name, tags, importPath }));
  } catch {
    throw new UsageError(
      `${where} is not a built Storybook of version 7 or later: it has no index.json that lists stories.`,
    );
  }
}

/** The stories that match any filter, or all of them if there is none. */
export function matching<Each extends Story>(stories: readonly Each[], filters: readonly string[]): Each[] {
  const matches = ({ id, title, name, importPath }: Story, filter: string): boolean =>
    `${words(id)}\n${words(`${title} ${name}`)}`.includes(words(filter)) ||
    (!!importPath && isItsFile(importPath, filter));
  return stories.filter((story) => filters.length === 0 || filters.some((filter) => matches(story, filter)));
}

/** "Popups/Modal", "popups modal" and "popups-modal" are all the same filter. */
function words(text: string): string {
  return text.toLowerCase().replace(/[\s/_-]+/g, " ");
}

/** The path may start from the Storybook's project, from above it, or from a folder in it. */
function isItsFile(importPath: string, filter: string): boolean {
  const [own, given] = [importPath, filter].map(
    (each) => `/${each.replaceAll("\\", "/").replace(/^(\.*\/)+/, "")}`,
  ) as [string, string];
  return /\.\w+$/.test(given) && (own.endsWith(given) || given.endsWith(own));
}

/** Storybook leaves the tag "test" off a story that has "!test". Before 8.1 no story has it, or "dev". */
export function optsOutOfTests({ tags = [] }: Story, all: readonly Story[]): boolean {
  return (
    tags.includes("!test") ||
    (!tags.includes("test") && all.some((each) => each.tags?.some((tag) => tag === "test" || tag === "dev")))
  );
}
