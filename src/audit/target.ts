import { statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { NO_AXE } from "../host/canvas";
import { UsageError } from "./errors";
import { serve } from "./target/serve";
import { matching, openStorybook } from "./target/storybook";
import type { Options } from "./options";

/** A story, or the one plain page. */
export interface Subject {
  id: string;
  title: string;
  name: string;
  /** The story's source, as Storybook's index gives it. */
  file?: string | undefined;
  url: string;
  isStory: boolean;
}

export interface Target {
  origin: string;
  subjects: Subject[];
  /** Where a reader of the report finds the Storybook, or the page. */
  link: string | undefined;
  close(): void;
}

const USUAL_ADDRESS = "http://localhost:6006";
const isAddress = (target: string): boolean => /^https?:\/\//i.test(target);

export async function openTarget({ target, filters, isPage, globals, link }: Options): Promise<Target> {
  if (isPage) return openPage(target.startsWith("file://") ? fileURLToPath(target) : target, link);
  const storybook = await openStorybook(target).catch((error: unknown) => {
    const isPlain = error instanceof UsageError && /\.html?$/.test(target) && !/(index|iframe)\.html$/.test(target);
    throw isPlain ? new UsageError(`${error.message} For a plain page, add --page.`) : error;
  });
  const query = `viewMode=story&globals=${encodeURIComponent([NO_AXE, globals].filter(Boolean).join(";"))}`;
  const subjects = matching(storybook.stories, filters).map(({ id, title, name, importPath }) => {
    const url = `${storybook.url}/iframe.html?id=${encodeURIComponent(id)}&${query}`;
    return { id, title, name, file: importPath?.replace(/^\.\//, ""), url, isStory: true };
  });
  const close = (): void => storybook.close();
  if (subjects.length > 0) {
    const origin = new URL(storybook.url).origin;
    return { origin, subjects, link: link ?? (isAddress(target) ? storybook.url : USUAL_ADDRESS), close };
  }
  close();
  const wanted = filters.map((filter) => `"${filter}"`).join(" or ");
  throw new UsageError(wanted ? `No story matches ${wanted}.` : `${target} has no stories.`);
}

async function openPage(target: string, link: string | undefined): Promise<Target> {
  const pageAt = (url: string, id: string): Subject[] => [{ id, title: id, name: "Page", url, isStory: false }];
  if (isAddress(target)) {
    if (!URL.canParse(target)) throw new UsageError(`${target} is not an address.`);
    const { origin, pathname, search, hash, href } = new URL(target);
    // The id leaves the host out, so that a baseline holds wherever the page is served.
    return { origin, subjects: pageAt(href, pathname + search + hash), link: link ?? href, close() {} };
  }
  const file = statSync(target, { throwIfNoEntry: false })?.isDirectory() ? path.join(target, "index.html") : target;
  if (!statSync(file, { throwIfNoEntry: false })) throw new UsageError(`There is no file ${file}.`);
  // A page may reach up for its scripts and styles, as far as the folder that the command is run in.
  const isBelow = !path.relative(".", file).startsWith("..") && file === target;
  const root = isBelow ? "." : path.dirname(file);
  const parts = path.relative(root, file).split(path.sep);
  const site = await serve(root, { isLive: true });
  const subjects = pageAt(`${site.url}/${parts.map(encodeURIComponent).join("/")}`, parts.join("/"));
  return { origin: site.url, subjects, link, close: () => site.close() };
}
