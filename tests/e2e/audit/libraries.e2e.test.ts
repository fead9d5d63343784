import { readFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { audit, checksOf, faultsOf } from "./fixtures/command";
import { page, serve } from "./fixtures/site";

const SOURCE = path.join(import.meta.dirname, "fixtures/libraries.tsx");
/** Each is named after its library and the kind of its popup. */
const NAMES = readFileSync(SOURCE, "utf8")
  .match(/(?<=^ {2}")[\w-]+--\w+/gm)
  .filter((name) => name.match(process.env.LIBRARIES ?? ""));

test("each library's sound popups are found, checked, and show no fault", { timeout: 900_000 }, async () => {
  const { outputFiles } = await build({
    entryPoints: [SOURCE],
    bundle: true,
    write: false,
    jsx: "automatic",
    loader: { ".css": "text" },
    define: { "process.env.NODE_ENV": '"production"' },
    logLevel: "error",
  });
  const html = page("", '<script defer src="/app.js"></script>');
  const site = await serve({
    "/app.js": outputFiles[0].text,
    ...Object.fromEntries(NAMES.map((name) => [`/${name}`, html])),
  });
  const { stories } = await audit(["--page", ...NAMES.map((name) => `${site.url}/${name}`), "--no-pictures"]);
  const seen = stories.map((story) => ({
    name: story.id.slice(1),
    kinds: story.popups.map(({ kind }) => kind),
    faults: faultsOf(story).map(({ id, detail, mode }) => `${id} ${mode ?? ""}: ${detail}`),
    notRun: checksOf(story).flatMap(({ id, status, detail }) => (status === "not run" ? [`${id}: ${detail}`] : [])),
  }));
  expect(seen).toEqual(NAMES.map((name) => ({ name, kinds: [name.split("--")[1]], faults: [], notRun: [] })));
});
