import { expect, test } from "vitest";
import { baselined, MARKER, TestProject } from "./project";

const FILE = ".ts-bulk-suppressions.json";
const files = {
  "src/till.ts": `declare function memo<T>(value: T): T;
export class Till {
  constructor() { one; }
  ring() { const inner = () => two; }
}
export const Row = memo(() => three);
export const api = { routes: { list() { four; } } };
`,
};
const entry = (scopeId: string, filename = "src/till.ts") => ({ filename, scopeId, code: 2304 });
const PLAIN = [".Till", ".Till.ring.inner", ".", ".api.routes.list"].map((id) => entry(id));
const STRICT = [".Till.one", ".Till.ring.inner.two", ".Row.memo.three", ".api.routes.list.four"].map((id) => entry(id));
const suppressions = (bulkSuppressors: object[], rest = {}) => {
  return { $schema: "", project: "./tsconfig.json", patternSuppressors: [], bulkSuppressors, ...rest };
};

test.each([
  ["export", PLAIN, false],
  ["export --strict-scope", STRICT, true],
])(
  "%s maps scopes to ts-bulk-suppress's ids, for the accepted errors that it can see",
  async (command, expected, strictScope) => {
    const project = await baselined({
      ...files,
      "src/marked.ts": `${MARKER}five;`,
      "src/loose.ts": "export const f = (x) => x;",
    });
    expect(await project.write({ "src/new.ts": "six;" }).exits(0, command)).toContain("Left out 1 error");
    expect(JSON.parse(project.read(FILE))).toMatchObject({
      project: "./tsconfig.json",
      bulkSuppressors: expected,
      strictScope,
    });
  },
);

test.each([
  ["default ids", suppressions(PLAIN)],
  ["strict ids", suppressions(STRICT, { strictScope: true })],
  ["strict ids that the file does not declare", suppressions(STRICT)],
  ["Windows paths", suppressions(PLAIN.map(({ scopeId }) => entry(scopeId, "src\\till.ts")))],
])("import takes %s, and then counts", async (_, json) => {
  const project = new TestProject({ ...files, "old.js": "", [FILE]: `\uFEFF${JSON.stringify(json)}` });
  await project.exits(0, "import");
  expect(project.debt()).toContain("src/till.ts error .Row 2304 1");
  await project.exits(0, "check --exact");
  await project.edit("src/till.ts", "one;", "one; again;").exits(1, "check");
});

test("import accepts no error that the file does not hide, and drops stale entries", async () => {
  const project = new TestProject({ ...files, [FILE]: suppressions([...PLAIN.slice(1), entry(".gone")]) });
  expect(await project.exits(0, "import")).toContain("Left out 1 suppression");
  expect(await project.exits(1, "check")).toContain("Cannot find name 'one'");
});

test("import matches a file name however its accents are spelt", async () => {
  const project = new TestProject({
    "café.ts": "one;",
    [FILE]: suppressions([entry(".", "café.ts".normalize("NFD"))]),
  });
  await project.exits(0, "import");
  await project.exits(0, "check");
});

test("pattern rules and unknown keys survive a round trip", async () => {
  const patternSuppressors = [
    { pathRegExp: "till", codes: [2304], note: "ours" },
    { pathRegExp: "^gen/", suppressAll: true },
    { pathRegExp: "^src/" },
  ];
  const json = suppressions([], { patternSuppressors, team: "web" });
  const project = new TestProject({ ...files, "gen/a.ts": "export const n: 1 = 2;", [FILE]: json });
  await project.exits(0, "import");
  await project.exits(0, "export");
  expect(JSON.parse(project.read(FILE))).toEqual(json);
  await project.edit("src/till.ts", "one;", "one; again;").exits(0, "check");
  await project.edit("src/till.ts", "again;", "this.nope;").exits(1, "check");
});

test("an exempt path is exported as a pattern rule", async () => {
  const project = (await baselined(files)).configure({ exempt: [{ path: "src/*.ts", codes: [2304] }] });
  await project.exits(0, "export");
  const { patternSuppressors, bulkSuppressors } = JSON.parse(project.read(FILE));
  expect([patternSuppressors, bulkSuppressors]).toEqual([
    [{ pathRegExp: "^src/[^/]*\\.ts(?:/|$)", codes: [2304] }],
    [],
  ]);
});

test.each([
  ["{", "not valid JSON"],
  [{ bulkSuppressors: [] }, '"patternSuppressors" must be a list'],
  [suppressions([{ filename: "a.ts" }]), '"bulkSuppressors[0]" needs'],
  [suppressions([], { patternSuppressors: [{ pathRegExp: "(" }] }), "not a regular expression"],
])("a broken file is named and left alone: %j", async (content, cause) => {
  const project = new TestProject({ ...files, [FILE]: content });
  const before = project.snapshot();
  for (const command of ["import", "export"]) expect(await project.exits(2, command)).toContain(cause);
  expect(project.snapshot()).toEqual(before);
});
