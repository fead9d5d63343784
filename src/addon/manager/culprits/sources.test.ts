import { afterEach, expect, test, vi } from "vitest";
import { loadMaps, placesOf } from "./sources";

afterEach(() => vi.unstubAllGlobals());

test.each([
  ["DEVELOPMENT", "src/menu.js", [{ name: "close", file: "src/menu.js", line: 2, isLibrary: false }]],
  ["PRODUCTION", "assets/DirectionProvider-1a2b.js", []],
])("in %s, a call in %s with no source map is placed at %j", async (type, file, places) => {
  vi.stubGlobal("CONFIG_TYPE", type);
  vi.stubGlobal("location", new URL("http://127.0.0.1"));
  vi.stubGlobal("fetch", async () => new Response("function close() {\n  hide();\n}"));
  const frames = [{ name: "close", url: `http://127.0.0.1/${file}`, line: 2, column: 3 }];
  await loadMaps(frames);
  expect(placesOf(frames)).toEqual(places);
});
