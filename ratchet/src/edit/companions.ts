import { existsSync, lstatSync, readlinkSync, realpathSync } from "node:fs";
import path from "node:path";
import { Failure } from "../failure";
import { isJavaScript, readText } from "../source/text";
import { absolute, relative, slash } from "../util";
import type { FileEdit } from "./apply";
import type { Notice } from "./mentions";

// The files that go with a converted one: its snapshots, its declarations, and links to it.

export const isLink = (file: string): boolean => lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() === true;
export const realFile = (file: string): string => slash(realpathSync(file));

/** Jest and Vitest find a test's snapshots by the test's whole name. */
export function snapshotEdits(targets: ReadonlyMap<string, string>): FileEdit[] {
  const places = (file: string): string[] => [
    `${path.posix.dirname(file)}/__snapshots__/${path.posix.basename(file)}.snap`,
    `${file}.snap`,
  ];
  return [...targets].flatMap(([old, fresh]) =>
    places(old).flatMap((from, at) => {
      const to = places(fresh)[at];
      return to && existsSync(from) && !existsSync(to) ? [{ from, to, content: readText(from) }] : [];
    }),
  );
}

export function companionNotices(targets: ReadonlyMap<string, string>): Notice[] {
  return [...targets].flatMap(([old, fresh]) => {
    const name = path.basename(fresh);
    const notices = [
      {
        fileName: old.replace(/\.([cm]?)jsx?$/, ".d.$1ts"),
        message: `is no longer read, since ${name} takes its place. Move its types there.`,
      },
      ...[".flow", ".map", "-snapshots"].map((suffix) => ({
        fileName: old + suffix,
        message: `goes by the name of the file that is now ${name}.`,
      })),
    ];
    return notices.filter(({ fileName }) => existsSync(fileName));
  });
}

/**
 * Links stay links, and lead to the new name. One that is named as JavaScript is renamed too, since it will hold
 * TypeScript. Adds those to `targets`.
 */
export function linkEdits(links: readonly string[], targets: Map<string, string>, root: string): FileEdit[] {
  const affected = links.filter((link) => existsSync(link) && targets.has(realFile(link)));
  for (const link of affected.filter(isJavaScript)) {
    const fresh = link.replace(/\.\w+$/, path.extname(targets.get(realFile(link)) ?? ""));
    if (lstatSync(fresh, { throwIfNoEntry: false }))
      throw new Failure(
        `The link ${relative(root, link)} cannot be renamed, because ${path.basename(fresh)} already exists.`,
      );
    targets.set(link, fresh);
  }
  return affected.map((from) => {
    const written = readlinkSync(from);
    const next =
      targets.get(absolute(path.dirname(from), written)) ??
      (isLink(absolute(path.dirname(from), written)) ? undefined : targets.get(realFile(from)));
    return {
      from,
      to: targets.get(from) ?? from,
      content: readText(from),
      link: next ? written.replace(/\.\w+$/, path.extname(next)) : written,
    };
  });
}
