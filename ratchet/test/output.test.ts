import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { COMMANDS } from "../src/cli/usage";
import { baselined, BIN, MARKER, TestProject, tsconfig } from "./project";

const WRONG = "export const n: 1 = 2;\n";

describe("check", () => {
  test("has colour and code frames where Node would use colour", async () => {
    const project = (await baselined({ "a.ts": "" })).write({ "a.ts": WRONG });
    const under = (env: Record<string, string>): string =>
      spawnSync(process.execPath, [BIN, "check"], { cwd: project.folder, env, encoding: "utf8" }).stdout;
    const coloured = under({ FORCE_COLOR: "1" });
    expect(coloured).toContain("\x1b[91merror");
    expect(coloured).toContain(WRONG);
    const plain = under({});
    expect(plain).toContain("a.ts(1,14): error TS2322: Type '2' is not assignable to type '1'.");
    expect(plain).not.toContain("\x1b");
  });

  test("--format github annotates relative to the repository, with names and messages escaped", async () => {
    const project = new TestProject({ "web/tsconfig.json": tsconfig(), "web/a.ts": "" });
    await project.exits(0, "baseline -p web");
    project.write({
      "web/a,b%.ts": 'export const n: 1 = "50%";\nexport const f: () => 1 = String;',
    });
    const host = { cwd: project.path("web"), env: { GITHUB_WORKSPACE: project.folder } };
    const lines = (await project.run("check --format github", host)).out.split("\n");
    expect(lines[0]).toMatch(/^::error file=web\/a%2Cb%25\.ts,line=1,col=14,title=ts-ratchet TS2322::Type '"50%25"'/);
    expect(lines[1]).toMatch(/^::error .*line=2.*%0A {2}Type 'string'/);
  });

  test("warns about a marker that does not count", async () => {
    const project = await baselined({ "a.ts": "/* @ts-nocheck */\n" });
    expect(await project.exits(0, "check")).toContain(
      "a.ts(1,1): warning ratchet/markers: This @ts-nocheck does not count",
    );
  });
});

describe("status", () => {
  test("counts directives, explicit any and type coverage", async () => {
    const project = new TestProject({
      "a.ts":
        "// any\nexport const sure = 1, vague: any = sure;\n// @ts-ignore\nvague.next;\n// @ts-expect-error\nsure as string;",
      "b.ts": "export interface Box<T> { value: T }\nexport const unbox = ({ value: inner }: Box<number>) => inner;",
    });
    const { files, summary } = await project.json("status --json");
    // Of sure, vague, sure, vague, next and sure, half are `any`.
    expect(files[0]).toMatchObject({ explicitAny: 1, tsIgnore: 1, tsExpectError: 1, typeCoverage: 50 });
    expect(files[1]).toMatchObject({ explicitAny: 0, typeCoverage: 100 });
    expect(summary).toMatchObject({ withoutReason: 1, typeCoverage: 70 });
  });

  test("keeps file names and messages as text in every format", async () => {
    const name = '<img src=x onerror=alert(1)> "a" | *b* \x1b[31m.ts';
    const project = new TestProject({ [name]: 'export const n: 1 = "</td><script>alert(1)</script>";' });
    expect(await project.exits(0, "status")).toContain("*b* \\x1b[31m.ts");
    expect(await project.exits(0, "status --markdown")).toContain('\\<img src=x onerror=alert(1)\\> "a" \\| \\*b\\*');
    await project.exits(0, "status --html out/report.html");
    const html = project.read("out/report.html");
    expect(html).toContain("&lt;img src=x onerror=alert(1)&gt; &quot;a&quot;");
    expect(html).not.toMatch(/<script|<img|<link|https?:|url\(/);
  });

  test("--html replaces an earlier report, and nothing else", async () => {
    const project = new TestProject({ "a.ts": "", "index.html": "<p>Ours</p>" });
    await project.exits(0, "status --html report.html");
    await project.exits(0, "status --html report.html");
    await project.exits(2, "status --html index.html");
    expect(project.read("index.html")).toBe("<p>Ours</p>");
  });
});

test("plan goes from the leaves up, with a cycle as one step and estimates for JavaScript", async () => {
  const project = new TestProject({
    "app.ts": `${MARKER}import "./a";\nimport "./done";\n${WRONG}`,
    "a.js": 'import "./b";',
    "b.js": 'import "./a";\nconst leaf = require("./leaf");\nexport const f = (x) => x;',
    "leaf.ts": WRONG,
    "done.ts": "export {};",
  });
  expect((await project.json<{ steps: unknown }>("plan --json")).steps).toEqual([
    { step: 1, files: ["leaf.ts"], errors: 1, estimated: false, unblocks: 3, after: [] },
    { step: 2, files: ["a.js", "b.js"], errors: 1, estimated: true, unblocks: 1, after: [1] },
    { step: 3, files: ["app.ts"], errors: 1, estimated: false, unblocks: 0, after: [2] },
  ]);
});

test("flags prices each flag that is off, cheapest first", async () => {
  const project = new TestProject({
    "tsconfig.json": tsconfig({ noUnusedLocals: true }),
    "a.ts": `${MARKER}${WRONG}export const f = (x, y, z) => x + y + z;`,
    "b.ts": "export class Box { size: number; label: string = null; }",
  });
  const { flags } = await project.json<{ flags: { flag: string; errors: number }[] }>("flags --json");
  expect(flags.map(({ flag }) => flag)).not.toContain("noUnusedLocals");
  expect(flags.slice(-2)).toEqual([
    { flag: "strictPropertyInitialization", errors: 2, files: 1, hiddenErrors: 0, needs: "strictNullChecks" },
    { flag: "noImplicitAny", errors: 3, files: 1, hiddenErrors: 3, needs: null },
  ]);
  expect(flags.find(({ flag }) => flag === "strictNullChecks")?.errors).toBe(1);
});

describe("arguments", () => {
  test("every command has help with examples", async () => {
    const project = new TestProject({});
    const overview = await project.exits(0, "--help");
    for (const command of Object.keys(COMMANDS)) {
      expect(overview).toContain(`\n  ${command} `);
      expect(await project.exits(0, `${command} --help`)).toContain(`Examples:\n  ts-ratchet ${command}`);
    }
  });

  test.each([
    ["chek", "Did you mean check?"],
    ["check --json", "unknown option '--json'"],
    ["check a.ts", "too many arguments for 'check'"],
    ["check --format xml", "Allowed choices are text, github"],
    ["check --threads 0", "a number from 1 to 99"],
    ["status --json --markdown", "cannot be used with option '--json'"],
    ["check -p nowhere", "There is no tsconfig or folder at nowhere"],
    ["convert", "missing required argument 'FILE'"],
  ])("%s exits 2", async (command, message) => {
    expect(await new TestProject({}).exits(2, command)).toContain(message);
  });
});
