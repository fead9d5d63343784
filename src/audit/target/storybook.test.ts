import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { testFolder } from "../../../tests/support/folder";
import { openStorybook } from "./storybook";

test.each([".", "", "/ui", "/team/ui"])("a Storybook that was built for “%s/” gets its files", async (base) => {
  const folder = testFolder();
  const script = `${base}/assets/iframe.js`;
  mkdirSync(path.join(folder, "assets"));
  writeFileSync(path.join(folder, "index.json"), '{ "entries": {} }');
  writeFileSync(path.join(folder, "iframe.html"), `<script type="module" crossorigin src="${script}"></script>`);
  writeFileSync(path.join(folder, "assets/iframe.js"), "start()");
  const storybook = await openStorybook(folder);
  onTestFinished(() => storybook.close());
  expect(await (await fetch(new URL(script, storybook.canvas))).text()).toBe("start()");
});
