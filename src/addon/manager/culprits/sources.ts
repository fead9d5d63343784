import {
  FlattenMap,
  originalPositionFor,
  type SectionedSourceMapInput,
  type TraceMap,
} from "@jridgewell/trace-mapping";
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

const maps = new Map<string, Promise<TraceMap | "minified" | "plain">>();

/** The calls of the project and its libraries, by their source maps. One that has no readable source is left out. */
export async function placesOf(frames: readonly Frame[]): Promise<Place[]> {
  const places = (await Promise.all(frames.map(placeOf))).flatMap((place) => place ?? []);
  const end = places.findIndex(({ file }) => SENDER.test(file));
  return places
    .slice(0, end < 0 ? undefined : end)
    .filter(({ file }) => !MACHINERY.some((pattern) => pattern.test(file)));
}

async function placeOf({ name, url, line, column }: Frame): Promise<Place | undefined> {
  if (!maps.has(url))
    maps.set(
      url,
      loadMap(url).catch(() => "minified"),
    );
  const map = await maps.get(url);
  if (!map || map === "minified") return undefined;
  const original = map === "plain" ? { source: url, line } : originalPositionFor(map, { line, column: column - 1 });
  return original.source ? { name, line: original.line, ...fileOf(original.source) } : undefined;
}

async function loadMap(url: string): Promise<TraceMap | "minified" | "plain"> {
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
