import { describe, expect, test } from "vitest";
import { BASELINE, baselined, MARKER, TestProject, tsconfig } from "./project";

const STRICT = tsconfig({ strict: true }, { include: ["src"] });
const LEAF = `${MARKER}export function tick(owner) { owner.left -= 1; }\nexport const step: number = 1;\n`;
const POPUP = `${MARKER}import { step, tick } from "./tick";\nexport class Popup {\n  constructor() { this.left = 2; }\n  step() { tick(this); }\n  size() { return step.toFixed(); }\n}\n`;
const FILES = {
  "tsconfig.json": STRICT,
  "src/tick.ts": LEAF,
  "src/popup.ts": POPUP,
  "src/done.ts": "export const done = 1;\n",
};
const typeLeaf = (project: TestProject): TestProject =>
  project.edit("src/tick.ts", "tick(owner)", "tick(owner: { left: number })");

describe("progress", () => {
  test.each(["tighten", "promote"])(
    "the errors that typing a leaf brings to light are accepted, and %s records them",
    async (command) => {
      const project = typeLeaf(await baselined(FILES));
      expect(await project.exits(0, "check")).toContain(
        "Brought to light by typing, in code that has not changed: 1 error.",
      );
      await project.exits(0, command);
      expect(project.debt()).toContain("src/popup.ts error .Popup.step 2345 1");
      await project.exits(0, "check --exact");
    },
  );

  test.each([
    ["a new call that is wrong", "src/popup.ts", "tick(this);", "tick(this); tick(5);", "popup.ts(5,"],
    [
      "a type that was there and is changed",
      "src/tick.ts",
      "step: number = 1",
      'step: string = "1"',
      "'toFixed' does not exist",
    ],
    ["a new parameter", "src/tick.ts", "})", "}, by: number)", "Expected 2 arguments"],
  ])("%s still fails beside it", async (_, file, from, to, shown) => {
    const project = typeLeaf(await baselined(FILES)).edit(file, from, to);
    expect(await project.exits(1, "check")).toContain(shown);
    await project.exits(0, "tighten");
    await project.exits(1, "check");
  });

  test("git vouches for code that was edited after the baseline and before the typing", async () => {
    const project = (await baselined(FILES)).edit("src/popup.ts", "tick(this);", "if (step) tick(this);");
    project.git("init");
    typeLeaf(project.commit());
    await project.exits(0, "check");
    await project.commit().exits(0, "check");
    await project.edit("src/popup.ts", "if (step)", "tick(1); if (step)").commit().exits(1, "check");
  });
});

describe("the later policies", () => {
  const SWAP = "export function total(o: { net: number }) {\n  return o.tax;\n}\n";
  const STEPS: [string, (project: TestProject) => unknown, string][] = [
    [
      "explicitAny",
      (project) => project.edit("src/old.ts", "old =", "old: any ="),
      "src/old.ts(2,19): error ratchet/explicitAny",
    ],
    [
      "droppedFiles",
      (project) => project.write({ "tsconfig.json": { ...STRICT, exclude: ["src/done.ts"] } }),
      "src/done.ts(1,1): error ratchet/droppedFiles",
    ],
    ["swaps", (project) => project.edit("src/swap.ts", "o.tax", "o.nett"), "Property 'nett' does not exist"],
  ];
  const files = {
    ...FILES,
    "src/swap.ts": SWAP,
    "src/old.ts": "// Takes any value.\nexport const old = Promise.resolve<any>(1);\n",
  };

  test.each(STEPS)(
    "%s is on in a new baseline, outlives tighten, and can be switched off",
    async (policy, step, shown) => {
      const project = await baselined(files);
      step(project);
      await project.configure({ policies: { [policy]: false } }).exits(0, "check");
      await project.configure({ policies: {} }).exits(0, "tighten");
      expect(await project.exits(1, "check")).toContain(shown);
    },
  );

  test("a renamed variable is no swap, and a deleted file is not a dropped one", async () => {
    const project = await baselined({
      ...FILES,
      "src/a.ts": "export const f = (first, second?: string) => second.length + first;\n",
    });
    project.write({
      "src/a.ts": "export const f = (one, two?: string) => two.length + one;\n",
      "src/done.ts": null,
      "tsconfig.json": { ...STRICT, exclude: ["dist"] },
    });
    await project.exits(0, "check --exact");
  });

  // As ts-ratchet wrote it before there was a version 2.
  const VERSION_1 = `{
  "version": 1,
  "project": "tsconfig.json",
  "target": {},
  "policies": { "errors": true, "markers": true, "javascript": true, "imports": true, "tsIgnore": true, "tsExpectError": true, "lostChecks": true },
  "reasonPattern": null,
  "exempt": [],
  "flags": {
    "tsconfig.json": ["alwaysStrict", "noImplicitAny", "noImplicitThis", "strictBindCallApply", "strictBuiltinIteratorReturn", "strictFunctionTypes", "strictNullChecks", "strictPropertyInitialization", "useUnknownInCatchVariables"]
  },
  "debt": [
    { "file": "src/popup.ts", "print": "jNZhaIsnYbPXAtIdeuJsqNtGlC" },
    { "file": "src/popup.ts", "kind": "marker" },
    { "file": "src/popup.ts", "kind": "error", "scope": ".Popup.constructor", "code": 2339, "count": 1, "print": "KHfbaIde", "sites": "Id" },
    { "file": "src/swap.ts", "print": "zoLeaXjQByOTAtrqm" },
    { "file": "src/swap.ts", "kind": "error", "scope": ".total", "code": 2339, "count": 1, "print": "zoLdaXjQByOrqm", "sites": "rq" },
    { "file": "src/tick.ts", "print": "PzXeaYbPIdeqNtFET" },
    { "file": "src/tick.ts", "kind": "marker" },
    { "file": "src/tick.ts", "kind": "error", "scope": ".tick", "code": 7006, "count": 1, "print": "NkucaIdeFET", "sites": "FE" },
    { "end": true }
  ]
}
`;

  test("a baseline of version 1 stays as it is, and gives the verdicts that it gave", async () => {
    const project = new TestProject({ ...files, [BASELINE]: VERSION_1 });
    await project.exits(0, "baseline");
    expect(project.read(BASELINE)).toBe(VERSION_1);
    for (const [, step] of STEPS) step(project);
    await project.exits(0, "check --exact");
    await typeLeaf(project).exits(1, "check");
    await project.exits(0, "tighten");
    expect(JSON.parse(project.read(BASELINE)).version).toBe(1);
  });

  test("baseline --upgrade opts in, and accepts only the any that is there", async () => {
    const project = new TestProject({ ...files, [BASELINE]: VERSION_1, "src/new.ts": "nope;" });
    const before = project.debt();
    await project.exits(0, "baseline --upgrade");
    expect(project.debt().toSorted()).toEqual([...before, "src/old.ts any . 1"].toSorted());
    await typeLeaf(project.write({ "src/new.ts": null })).exits(0, "check");
    for (const [, step] of STEPS) step(project);
    const output = await project.exits(1, "check");
    for (const [, , shown] of STEPS) expect(output).toContain(shown);
  });
});

test("the baseline takes comments and trailing commas, and keeps them when it is rewritten", async () => {
  const project = await baselined(FILES);
  project
    .edit(BASELINE, /^/, "// Ask the platform team.\n")
    .edit(BASELINE, '"exempt": []', '"exempt": [\n    { "path": "src/made" }, // By the generator.\n  ]')
    .edit(BASELINE, /(.*"src\/popup.ts", "kind": "marker" \},)/, "    /* Until the redesign. */\n$1 // Really.")
    .edit(BASELINE, /(.*"src\/tick.ts", "kind": "marker" \},)/, "$1 // Soon paid.");
  await project.exits(0, "check --exact");
  await typeLeaf(project).exits(0, "promote");
  const text = project.read(BASELINE);
  expect(text).toMatch(/^\/\/ Ask the platform team\.\n\{/);
  expect(text).toContain('"exempt": [\n    { "path": "src/made" }, // By the generator.\n  ]');
  expect(text).toContain(
    '    /* Until the redesign. */\n    { "file": "src/popup.ts", "kind": "marker" }, // Really.\n',
  );
  expect(text).not.toMatch(/tick\.ts|Soon paid/);
  await project.exits(0, "check --exact");
  expect(await project.edit(BASELINE, '"target": {}', '"target": {]').exits(2, "check")).toMatch(
    /not valid JSON: .* at line 5/,
  );
});

test("exempt code stays out of the plan, the totals and the map", async () => {
  const project = await baselined({
    "a.ts": "export const f = (x) => x;",
    "b.ts": "export {};",
    "made/api.ts": `${MARKER}nope;`,
  });
  project.configure({ exempt: [{ path: "made" }, { path: "a.ts", codes: [7006] }] });
  const { summary, files, plan } = await project.json("status --json --html report.html");
  expect(summary).toMatchObject({ files: 2, exempt: 1, markers: 0, targetErrors: 0, levels: { A: 2 } });
  expect([files.map(({ path }) => path), plan]).toEqual([["a.ts", "b.ts"], []]);
  expect(project.read("report.html")).not.toContain("api.ts");
  expect(await project.exits(0, "plan")).toContain("Every file is at level A.");
});

describe("init", () => {
  test("counts and names the files that it cannot check", async () => {
    const project = new TestProject({
      "tsconfig.json": tsconfig({}, { include: ["src/**/*.ts"], exclude: ["src/old"] }),
      "src/a.ts": "export {};",
      "src/ui/Card.vue": "",
      "src/old/Gone.vue": "",
      "elsewhere/Other.svelte": "",
    });
    for (const command of ["init", "check", "plan"])
      expect(await project.exits(0, command)).toContain("Cannot be checked: 1 .vue file (src/ui/Card.vue).");
    expect(await project.exits(0, "status --no-coverage")).toMatch(
      /1 of 2 files at level A \(50%\); 1 \.vue file cannot be checked[^]*src\/ui\/Card\.vue/,
    );
  });

  test.each([
    ["npm's workspaces", { "tsconfig.json": null, "package.json": { workspaces: ["packages/*"] } }],
    [
      "pnpm's, under a base config",
      { "package.json": {}, "pnpm-workspace.yaml": "packages:\n  - 'packages/*' # All.\n" },
    ],
  ])("uses the packages' own configs in %s", async (_, root) => {
    const project = new TestProject({
      ...root,
      "packages/web/package.json": {},
      "packages/web/tsconfig.json": tsconfig({ strict: true, paths: { "@/*": ["./src/*"] } }),
      "packages/web/src/n.ts": "export const n = 1;",
      "packages/web/src/m.ts": 'export { n } from "@/n";',
      "packages/plain/package.json": {},
      "packages/plain/a.js": "export {};",
    });
    expect(await project.exits(0, "init")).toContain("packages/web/tsconfig.json");
    expect(project.debt()).toEqual(["packages/plain/a.js javascript"]);
    expect(await project.exits(0, "check")).toContain("No new debt in 3 files.");
    expect(await project.exits(0, "init")).toContain("was left as it is");
  });

  test.each([
    ["are not installed", {}, /not in node_modules: kit\..*Install them/],
    ["are in Yarn PnP", { ".pnp.cjs": "" }, /nodeLinker: node-modules/],
  ])("warns when packages %s", async (_, files, warning) => {
    const project = new TestProject({
      ...files,
      "package.json": { dependencies: { kit: "1" } },
      "a.ts": 'export { size } from "kit";',
    });
    expect(await project.exits(0, "init")).toMatch(warning);
  });
});
