import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { scaffold, ScaffoldError } from "./scaffold";

let root;
const read = (file) => readFileSync(path.join(root, file), "utf8");
const write = (file, text) => {
  mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
  writeFileSync(path.join(root, file), text);
};
const contents = () =>
  readdirSync(root, { recursive: true, encoding: "utf8" }).map((file) => [file, /\.tsx?$/.test(file) && read(file)]);

beforeEach(() => {
  root = mkdtempSync(path.join(tmpdir(), "scaffold-"));
  write("src/index.ts", 'export { MenuItem, type DialogProps } from "./components/Menu";');
  write("src/components/Modal/Modal.tsx", "// Mine");
  write("stories/popups/Sketch.stories.tsx", "// Mine");
  write("src/builder/views/index.ts", "");
});
afterEach(() => rmSync(root, { recursive: true }));

test("it writes the component and its stories, and adds the export", async () => {
  expect(await scaffold(root, ["popup", "ColourPicker"])).toContain("Wrote stories/popups/ColourPicker.stories.tsx");
  expect(read("src/components/ColourPicker/ColourPicker.tsx")).toContain("export interface ColourPickerProps");
  expect(read("stories/popups/ColourPicker.stories.tsx")).toContain('"Colour picker"');
  expect(read("stories/examples/ColourPicker/Plain.tsx")).toContain('<ColourPicker label="Colour picker">');
  expect(read("stories/popups/ColourPicker.mdx")).toContain('<Example of="ColourPicker/Plain"');
  expect(read("src/index.ts")).toMatch(/^export { MenuItem.*;\nexport {\s+ColourPicker,/);
});

test.each([
  [[], "Usage:"],
  [["popup"], "Usage:"],
  [["constructor", "Tip"], 'There is no kind "constructor"'],
  [["popup", "colour-picker"], "starting with a capital: ColourPicker."],
  [["view", "Meal", "view"], "starting with a capital: MealView."],
  [["popup", "Tip.tsx"], "starting with a capital: Tip."],
  [["popup", "../Tip"], '"../Tip" cannot name a component'],
  [["popup", "3D"], '"3D" cannot name a component'],
  [["popup", ""], '"" cannot name a component'],
  [["popup", "Modal"], "src/components/Modal/Modal.tsx already exists"],
  [["popup", "MODAL"], "src/components/Modal/Modal.tsx already exists"],
  [["popup", "Sketch"], "stories/popups/Sketch.stories.tsx already exists"],
  [["popup", "MenuItem"], "src/index.ts needs the name MenuItem"],
  [["popup", "Dialog"], "src/index.ts needs the name DialogProps"],
  [["popup", "Story"], "needs the name Story"],
  [["view", "Dropdown"], "needs the name Dropdown"],
  [["view", "Object"], "Object is a global"],
])("%j is refused, and nothing changes", async (args, message) => {
  const before = contents();
  const error = await scaffold(root, args).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ScaffoldError);
  expect(error.message).toContain(message);
  expect(contents()).toEqual(before);
});
