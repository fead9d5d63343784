import { build } from "esbuild";
import path from "node:path";
import { expect, test } from "vitest";
import { centreOf, expectGone, heard, pagesOf, press, pressKey, settle } from "./app";

const open = pagesOf("toasts-only.pages");

async function showToast() {
  const page = await open("OnlyToasts");
  await press(page.getByText("Archive"));
  return { page, undo: page.getByText("Undo") };
}

test("in an app with only toasts, Escape closes the one that has the focus", async () => {
  const { page, undo } = await showToast();
  await pressKey(page, "F8");
  await pressKey(page, "Escape");
  expect(await undo.count()).toBe(0);
});

test("there, a double click on an action does not reach what lay beneath", async () => {
  const { page, undo } = await showToast();
  await page.mouse.dblclick(...(await centreOf(undo)));
  await expectGone(undo);
  await settle(page);
  expect(await heard(page)).toEqual(["undo"]);
});

test.each([
  ["Toaster, toast", ["dom/double-press"], ["dom/presses", "dom/layer", "dom/anchor"]],
  ["Modal", ["dom/presses"], ["dom/anchor", "dom/inspect", "dom/swipe", "react/classes/classNode", "dom/hotkey"]],
  ["setTtl", ["dom/presses"], ["dom/layer"]],
])("a bundle of %s holds only what it uses", async (names, needed, spared) => {
  const root = path.resolve(import.meta.dirname, "../../..");
  const { metafile } = await build({
    stdin: { contents: `export { TtlRoot, ${names} } from "./src/index";`, resolveDir: root },
    absWorkingDir: root,
    packages: "external",
    bundle: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const isHeld = (name: string) => inputs[`src/${name}.ts`]?.bytesInOutput > 0;
  expect([...needed, ...spared].filter(isHeld)).toEqual(needed);
});
