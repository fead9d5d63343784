import {
  FlattenMap,
  originalPositionFor,
  type SectionedSourceMapInput,
  type TraceMap,
} from "@jridgewell/trace-mapping";
import { isDevServer } from "../../../host";
import type { Frame } from "./frames";

/** A call, as its author wrote it. */
export interface Place {
  name: string;
  /** From the project's root, or from `node_modules` for a library's file. */
  file: string;
  line: number;
  isLibrary: boolean;
}

/** A line this long was written by a minifier. */
const LONGEST_LINE = 400;
/** The inspector's own calls, and those by which a framework gets from an event to a listener. */
const MACHINERY = [
  /(^|\/)src\/(observe\/|addon\/preview|host\.ts)/,
  /^(ttl-workbench|react|react-dom|scheduler|vue|@vue\/[^/]+|lit-html)\//,
  /^\.(cache|vite)\/.*\/(react-dom|react_|ttl-workbench|vue\.js)/,
];
/** From here on, a stack only shows who sent a simulated event. */
const SENDER = /^(storybook|@storybook\/[^/]+|@testing-library\/[^/]+)\/|^\.(cache|vite)\/.*\/@?storybook/;

type SourceMap = TraceMap | "minified" | "plain";

const maps = new Map<string, SourceMap>();
const loads = new Map<string, Promise<unknown>>();

/** Fetches each file's source map, once. */
export async function loadMaps(frames: readonly Frame[]): Promise<void> {
  const load = async (url: string): Promise<unknown> =>
    maps.set(url, await loadMap(url).catch((): SourceMap => "minified"));
  for (const { url } of frames) if (!loads.has(url)) loads.set(url, load(url));
  await Promise.all(frames.flatMap(({ url }) => loads.get(url) ?? []));
}

/**
 * The calls of the project and its libraries, or nothing until their source maps are loaded. One that has no readable
 * source is left out.
 */
export function placesOf(frames: readonly Frame[]): Place[] | undefined {
  if (!frames.every(({ url }) => maps.has(url))) return undefined;
  const places = frames.flatMap((frame) => placeOf(frame) ?? []);
  const end = places.findIndex(({ file }) => SENDER.test(file));
  return places
    .slice(0, end < 0 ? undefined : end)
    .filter(({ file }) => !MACHINERY.some((pattern) => pattern.test(file)));
}

function placeOf({ name, url, line, column }: Frame): Place | undefined {
  const map = maps.get(url);
  if (!map || map === "minified") return undefined;
  const original = map === "plain" ? { source: url, line } : originalPositionFor(map, { line, column: column - 1 });
  return original.source ? { name, line: original.line, ...fileOf(original.source) } : undefined;
}

async function loadMap(url: string): Promise<SourceMap> {
  // A build's files are named after any one module in them, and its plugins shift lines without mapping them.
  if (!isDevServer()) return "minified";
  // A stack is the story's own text, and may name any address.
  if (new URL(url).origin !== location.origin) return "minified";
  const code = await (await fetch(url)).text();
  const start = code.lastIndexOf("//# sourceMappingURL=");
  const [, link] = start < 0 ? [] : (/=(\S+)/.exec(code.slice(start)) ?? []);
  if (!link) return code.split("\n").some(({ length }) => length > LONGEST_LINE) ? "minified" : "plain";
  const mapUrl = new URL(link, url);
  const map = (await (await fetch(mapUrl)).json()) as SectionedSourceMapInput;
  return FlattenMap(map, mapUrl.protocol === "data:" ? url : mapUrl.href);
}

export function fileOf(source: string): Pick<Place, "file" | "isLibrary"> {
  const path = decodeURI(source.replace(/^[\w-]+:\/\/[^/]*\/(\.\/|@fs\/)?|\?.*$/g, ""));
  const inLibrary = path.split("node_modules/").slice(1).at(-1);
  return { file: inLibrary ?? path, isLibrary: inLibrary !== undefined };
}
