import { statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { NO_AXE } from "../../host/canvas";
import { UsageError } from "../errors";
import { withoutSecrets } from "../results/secrets";
import { namesOfGlobals } from "./globals";
import { serve, type Site } from "./serve";
import { isAddress, optsOutOfTests, type Story, type Storybook } from "./storybook";

/** A story, or a plain page. */
export interface Subject extends Story {
  /** The story's source, from the Storybook's project. */
  file?: string | undefined;
  url: string;
  isStory: boolean;
  /** Where a reader finds the page. */
  link?: string | undefined;
  /** The names of the globals in its address. */
  globals: string[];
  /** Why it is left out. */
  skip?: string | undefined;
}

export function subjectOf(story: Story, { canvas, stories }: Storybook, globals: string | undefined): Subject {
  const tag = optsOutOfTests(story, stories) ? "!test" : story.tags?.find((each) => each === "no-audit");
  const query = `viewMode=story&globals=${encodeURIComponent([NO_AXE, globals].filter(Boolean).join(";"))}`;
  return {
    ...story,
    file: story.importPath?.replace(/^\.\//, ""),
    url: `${canvas}?id=${encodeURIComponent(story.id)}&${query}`,
    isStory: true,
    globals: namesOfGlobals(globals),
    skip: tag && `It has the tag ${tag}`,
  };
}

/** Each target is an address or a file. A site is served for the files, until `close`. */
export async function openPages(targets: readonly string[]): Promise<{ subjects: Subject[]; close(): void }> {
  const places = targets.map((target) => placeOf(target.startsWith("file://") ? fileURLToPath(target) : target));
  const twice = places.find(({ id }, at) => places.findIndex((other) => other.id === id) !== at);
  if (twice) throw new UsageError(`Two of the pages are called ${twice.id}. Audit them in separate runs.`);
  const sites = new Map<string, Site>();
  const subjects: Subject[] = [];
  for (const { id, root, address } of places) {
    if (root && !sites.has(root)) sites.set(root, await serve(root, { isLive: true }));
    const url = root ? `${sites.get(root)?.url}/${address}` : address;
    subjects.push({
      id,
      title: id,
      name: "Page",
      url,
      isStory: false,
      globals: [],
      link: root ? undefined : withoutSecrets(url),
    });
  }
  return { subjects, close: () => sites.forEach((site) => site.close()) };
}

function placeOf(target: string): { id: string; root?: string; address: string } {
  if (isAddress(target)) {
    if (!URL.canParse(target)) throw new UsageError(`${target} is not an address.`);
    const { pathname, search, hash, href } = new URL(target);
    // The id leaves the host out, so that a baseline holds wherever the page is served.
    return { id: withoutSecrets(pathname + search + hash), address: href };
  }
  const file = statSync(target, { throwIfNoEntry: false })?.isDirectory() ? path.join(target, "index.html") : target;
  if (!statSync(file, { throwIfNoEntry: false }))
    throw new UsageError(`There is no file ${file}. With --page, each target is an address or a file.`);
  const { root, parts } = rootFor(file, file === target);
  return { id: parts.join("/"), root, address: parts.map(encodeURIComponent).join("/") };
}

/** A page may reach up for its scripts and styles, as far as the folder that the command is run in. */
export function rootFor(
  file: string,
  mayReachUp: boolean,
  paths = path,
  cwd = process.cwd(),
): { root: string; parts: string[] } {
  const relative = paths.relative(cwd, file);
  // From one of Windows' drives there is no relative path to another.
  const isBelow = mayReachUp && relative.split(paths.sep)[0] !== ".." && !paths.isAbsolute(relative);
  return isBelow
    ? { root: cwd, parts: relative.split(paths.sep) }
    : { root: paths.dirname(file), parts: [paths.basename(file)] };
}
