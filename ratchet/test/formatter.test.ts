import * as prettier from "prettier";
import { expect, test } from "vitest";
import { STRICT } from "./fixing";
import { BASELINE, baselined, MARKER, TestProject, tsconfig } from "./project";

const STYLE = { semi: false, printWidth: 60 };

function withPrettier(files: Record<string, string>) {
  return new TestProject({
    "tsconfig.json": tsconfig(STRICT),
    "package.json": { devDependencies: { prettier: "3" } },
    ".prettierrc": STYLE,
    ...files,
  }).link("prettier");
}

const passes = (project: TestProject, file: string) => prettier.check(project.read(file), { ...STYLE, filepath: file });

test("the files that passed the project's Prettier still pass, and the others keep their layout", async () => {
  const project = withPrettier({
    "neat.js": "export function area(width, height, scale, margin) {\n  return width * height * scale - margin\n}\n",
    "clean.ts": `${MARKER}\nexport const one = 1\n`,
    "messy.ts": `${MARKER}export const half = (n)   =>   n / 2;\n`,
  });
  for (const command of ["init", "convert neat.js", "fix"]) await project.exits(0, command);
  expect(project.read("neat.ts")).toContain("area(\n  width: number,\n");
  for (const file of ["neat.ts", "clean.ts", BASELINE]) expect(await passes(project, file), file).toBe(true);
  expect(project.read("messy.ts")).toBe("export const half = (n: number)   =>   n / 2;\n");
  await project.exits(0, "check --exact");
  expect(await project.exits(0, "fix")).toContain("Nothing to change");
});

test.each(["merge", "diff3"])("tighten settles a %s conflict in the middle of a formatted entry", async (style) => {
  const project = withPrettier({ ".gitignore": "node_modules", "a.ts": "export const a = (p) => p\n" });
  await project.exits(0, "init");
  project.edit(BASELINE, '"debt": [\n', '"debt": [\n    // Owed since spring.\n');
  project.git("init", "-b", "ours");
  project.commit().git("branch", "theirs");
  for (const [branch, name] of Object.entries({ theirs: "b", ours: "c" })) {
    project.git("switch", branch);
    await project.write({ [`${name}.ts`]: `export const ${name} = (${name}1) => ${name}1\n` }).exits(0, "baseline");
    project.commit();
  }
  expect(() => project.git("-c", `merge.conflictStyle=${style}`, "merge", "theirs")).toThrow();
  await project.exits(0, "tighten");
  expect(project.debt()).toEqual(["a", "b", "c"].map((name) => `${name}.ts error .${name} 7006 1`));
  expect(project.read(BASELINE).match(/Owed since spring/g)).toHaveLength(1);
  expect(await passes(project, BASELINE)).toBe(true);
});

test("a file that is not UTF-8 is checked, but no command writes it", async () => {
  const project = await baselined({ "a.js": Buffer.from("// café\nexport const a = 1;\n", "latin1") });
  const before = project.snapshot();
  expect(await project.exits(2, "convert a.js")).toMatch(/a\.js is not valid UTF-8.*Save it as UTF-8/);
  expect(project.snapshot()).toEqual(before);
});
