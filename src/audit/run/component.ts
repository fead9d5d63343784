import type { Route } from "../explore/route";
import { PageLeft, type Drawer } from "../page/api";
import type { Component } from "../results/report";
import type { Visit } from "./visit";

const POPUP_NAME =
  /modal|dialog|drawer|sheet|menu|pop(over|up|per)|drop-?down|select|combo|autocomplete|picker|tooltip|flyout|overlay/i;

/** What the page tells of the code that draws a popup. Finding its file is slow, and is done only if `wantsFile`. */
export async function componentOf(visit: Visit, route: Route, wantsFile: boolean): Promise<Component | undefined> {
  await visit.ready(route, true);
  const pose = await visit
    .call("pose", route)
    .catch((error: unknown) => (error instanceof PageLeft ? undefined : Promise.reject(error)));
  if (!pose) return undefined;
  const { markup } = pose;
  const isUnplaced = pose.drawers.length > 0 && !choose(pose.drawers)?.file;
  const files = wantsFile && isUnplaced ? await visit.page.filesOfDrawers() : [];
  const drawers = pose.drawers.map((drawer, at): Drawer => {
    const file = files[at];
    if (!file || drawer.file || /node_modules|\/(deps|sb-\w+)\//.test(file)) return drawer;
    // A build has shortened its name, which is most often its file's.
    const stem = /([^/]+?)(?:\/index)?\.\w+(\?.*)?$/.exec(file)?.[1] ?? drawer.name;
    return { ...drawer, file, isOwn: true, name: drawer.isOwn || drawer.name.length > 3 ? drawer.name : stem };
  });
  const own = choose(drawers);
  if (own) {
    const key = POPUP_NAME.test(own.name) ? own.hash : `${own.hash} ${markup}`;
    return { key, name: own.name, ...(own.file && { file: pathOf(own.file) }) };
  }
  const code = drawers.find(({ hasState }) => hasState)?.hash;
  return code || markup.includes(".") ? { key: [code, markup].filter(Boolean).join(" "), markup } : undefined;
}

/** The nearest of the project's own that is named as a popup, or else that has state. A plain Box is neither. */
function choose(drawers: readonly Drawer[]): Drawer | undefined {
  const own = drawers.filter(({ isOwn, file = "" }) => isOwn && !/\.storybook\//.test(file));
  return own.find(({ name }) => POPUP_NAME.test(name)) ?? own.find(({ hasState }) => hasState);
}

/** A source map's address for a file, or a path on the machine that built it, as a path in the project. */
function pathOf(file: string): string {
  const path = decodeURI(file)
    .replace(/^\w+:\/\/[^/]*\/(@fs\/)?(\.\/)?|\?.*$/g, "")
    .replaceAll("\\", "/");
  const isOnMachine = !/^\w+:\/\//.test(file) || file.includes("/@fs/");
  return isOnMachine
    ? (/(?:^|\/)((?:src|stories|app|lib|components)\/.*)$/.exec(path)?.[1] ?? path.split("/").slice(-2).join("/"))
    : path;
}
