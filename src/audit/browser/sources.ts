import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { CDPSession, Page } from "playwright-core";
import { DRAWERS } from "../page/api";

interface Script {
  url: string;
  sourceMapURL?: string | undefined;
}

interface Location {
  scriptId: string;
  lineNumber: number;
  columnNumber: number;
}

const maps = new WeakMap<Page, Map<string, Promise<TraceMap | undefined>>>();

/** The source file of each function in the page's `DRAWERS`, by its script's source map. */
export async function filesOfDrawers(page: Page, session: CDPSession): Promise<(string | undefined)[]> {
  const scripts = new Map<string, Script>();
  const note = (script: Script & { scriptId: string }): void => void scripts.set(script.scriptId, script);
  // Only the debugger tells which script is which.
  session.on("Debugger.scriptParsed", note);
  await session.send("Debugger.enable");
  await session.send("Debugger.disable");
  session.off("Debugger.scriptParsed", note);

  const propertiesOf = (
    objectId = "",
  ): Promise<{
    result: { name: string; value?: { objectId?: string } }[];
    internalProperties?: { name: string; value?: { value?: unknown } }[];
  }> => session.send("Runtime.getProperties", { objectId, ownProperties: true });
  const list = await session.send("Runtime.evaluate", { expression: DRAWERS });
  const functions = (await propertiesOf(list.result.objectId)).result.filter(({ name }) => /^\d+$/.test(name));
  return Promise.all(
    functions.map(async ({ value }) => {
      const { internalProperties = [] } = await propertiesOf(value?.objectId);
      const at = internalProperties.find(({ name }) => name === "[[FunctionLocation]]")?.value?.value as
        Location | undefined;
      const map = at && (await mapOf(page, scripts.get(at.scriptId)));
      return (
        (map && originalPositionFor(map, { line: at.lineNumber + 1, column: at.columnNumber }).source) ?? undefined
      );
    }),
  );
}

function mapOf(page: Page, script: Script | undefined): Promise<TraceMap | undefined> | undefined {
  if (!script?.sourceMapURL || !URL.canParse(script.sourceMapURL, script.url)) return undefined;
  const url = new URL(script.sourceMapURL, script.url);
  const isInline = url.protocol === "data:";
  if (!isInline && url.origin !== new URL(page.url()).origin) return undefined;
  const known = maps.get(page) ?? new Map<string, Promise<TraceMap | undefined>>();
  maps.set(page, known);
  const read = async (): Promise<TraceMap> =>
    new TraceMap(
      await (await (isInline ? fetch(url) : page.request.get(url.href, { maxRedirects: 0 }))).text(),
      script.url,
    );
  // A build may name a map that it did not publish.
  if (!known.has(script.url))
    known.set(
      script.url,
      read().catch(() => undefined),
    );
  return known.get(script.url);
}
