import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const read = (file: string) => readFileSync(file, "utf8");
const folders = readdirSync("stories/examples").filter((folder) => folder !== "Views");
const filesIn = (folder: string) => readdirSync(`stories/examples/${folder}`).map((file) => `${folder}/${file}`);
const popups = readdirSync("stories/popups").flatMap((file) => /^(\w+)\.mdx$/.exec(file)?.[1] ?? []);

// The type checker compiles them, and e2e/workbench/docs.e2e.test.ts runs each in a page that has nothing else.
test.each(folders.flatMap(filesIn))("%s needs nothing that a new project lacks", (file) => {
  const code = read(`stories/examples/${file}`);
  const imports = [...code.matchAll(/(?:\bfrom|^import) "([^"]+)";$/gm)].map(([, name]) => name);
  expect(imports.filter((name) => !/^(react|react-dom|ttl-workbench(\/[\w.-]+)?)$/.test(name))).toEqual([]);
  expect(imports.some((name) => name.endsWith(".css"))).toBe(true);
  expect(code).toContain("export default function App(");
  expect(code).toContain("<TtlRoot");
});

test.each(popups)("%s has a plain example, and no code that is shown without being run", (popup) => {
  expect(filesIn(popup)).toContain(`${popup}/Plain.tsx`);
  expect(read(`stories/popups/${popup}.mdx`)).not.toMatch(/^```[jt]sx?/m);
});
