import fc from "fast-check";
import { expect, test } from "vitest";
import { BASELINE, baselined, MARKER, type TestProject } from "./project";

interface Unit {
  name: string;
  form: number;
  lines: string[];
}

interface File {
  path: string;
  header: string[];
  imports: File[];
  units: Unit[];
  eol: string;
}

const FORMS = [
  (name: string, body: string) => `export function ${name}(input: Input) {\n${body}\n}`,
  (name: string, body: string) => `export const ${name} = (input: Input) => {\n${body}\n};`,
  (name: string, body: string) => `export const ${name} = wrap(function (input: Input) {\n${body}\n});`,
  (name: string, body: string) => `export class ${name} {\n  run(input: Input) {\n${body}\n  }\n}`,
  (name: string, body: string) => `export const ${name} = { get(input: Input) {\n${body}\n} } as const;`,
];

function model(): File[] {
  const file = (path: string, header: string[], imports: File[], ...bodies: string[][]): File => {
    const units = bodies.map((lines, n) => ({
      name: `${path.replace(/\W/g, "")}${n}`,
      form: (path.length + n) % 5,
      lines,
    }));
    return { path, header, imports, units, eol: "\n" };
  };
  const script = file("src/script.js", [], [], ["console.log('from a script');"]);
  const marked = file(
    "src/marked.ts",
    [MARKER],
    [script],
    ["input.colour;", "input.weight;", "unknownName;"],
    ["input.colour;"],
    [],
  );
  const loose = file(
    "src/loose.ts",
    [],
    [],
    ["[input.size].map(function () { return this; });"],
    ["// @ts-ignore\ninput.hidden;"],
  );
  const broken = file(
    "src/broken.ts",
    [],
    [loose],
    ["const text: string = input.size;", "input.shape;"],
    ["input.size;"],
  );
  return [script, marked, loose, broken, file("src/clean.ts", [], [marked], ["input.size;"], [])];
}

function render({ path, header, imports, units, eol }: File): string {
  const up = "../".repeat(path.split("/").length - 1);
  const text = [
    ...header,
    ...imports.map((other) => `import "./${up}${other.path.replace(/\.\w+$/, "")}";`),
    ...units.map(({ name, form, lines }) => FORMS[form](name, lines.join("\n"))),
  ].join("\n");
  return (path.endsWith(".js") ? text.replace(/: Input| as const/g, "") : text).replaceAll("\n", eol);
}

type Edit = (file: File, unit: Unit, n: number, files: File[]) => unknown;

const HARMLESS: Record<string, Edit> = {
  "comment on top": (file, _, n) => file.header.unshift(`/* ${n} 😀 */\n`),
  "comment inside": (_, unit, n) => unit.lines.splice(n % 3, 0, `// note ${n}: it's "quoted"`),
  "blank lines": (_, unit, n) => unit.lines.splice(n % 3, 0, "\n\n"),
  "move lines": (_, unit) => unit.lines.reverse(),
  "move functions": (file) => file.units.reverse(),
  "line ends": (file) => (file.eol = "\r\n"),
  "declare another way": (_, unit, n) => (unit.form = unit.form < 3 ? n % 3 : unit.form),
  "rename function": (_, unit, n) => (unit.name = `renamed${n}`),
  "rename file": (file, _, n) => (file.path = file.path.replace(/\w+\./, `other${n}.`)),
  "move file": (file, _, n) => (file.path = `moved${n}/${file.path}`),
};

const typed =
  (edit: Edit): Edit =>
  (file, unit, n, files) =>
    file.path.endsWith(".js") ? edit(files[1], files[1].units[0], n, files) : edit(file, unit, n, files);

const DEBT: Record<string, Edit> = {
  "the same error again": typed((_, unit) => unit.lines.push("input.colour;")),
  "another error": typed((_, unit) => unit.lines.unshift("input.size();")),
  "a strict error": typed((_, unit) => unit.lines.push("((loose) => loose);")),
  "an ignored error": typed((_, unit) => unit.lines.push("// @ts-ignore\ninput.ignored;")),
  "an unexplained expectation": typed((_, unit) => unit.lines.push("// @ts-expect-error\ninput.expected;")),
  "a marker": (_, __, n, files) => files[2 + (n % 3)].header.push(MARKER),
  "a copy of a file": (file, _, __, files) => files.push({ ...file, path: `copy/${file.path}` }),
  "a JavaScript file": (_, __, n, files) =>
    files.push({ path: `new${n}.js`, header: [], imports: [], units: [], eol: "\n" }),
  "an import": (_, __, n, files) => files[2 + (n % 3)].imports.push(files[0]),
};

const editOf = (edits: Record<string, Edit>) => fc.tuple(fc.constantFrom(...Object.keys(edits)), fc.nat(4), fc.nat(2));
type Step = [name: string, file: number, unit: number];

async function prepare(): Promise<(steps: Step[]) => TestProject> {
  const texts = (files: File[]) => Object.fromEntries(files.map((file) => [file.path, render(file)]));
  const globals = "interface Input { size: number }\ndeclare function wrap<T>(value: T): T;";
  let written = texts(model());
  const project = await baselined({ ...written, "globals.d.ts": globals });
  return (steps) => {
    const files = model();
    steps.forEach(([name, at, unit], n) => {
      ({ ...HARMLESS, ...DEBT })[name](files[at], files[at].units[unit % files[at].units.length], n, files);
    });
    project.write(Object.fromEntries(Object.keys(written).map((path) => [path, null])));
    return project.write((written = texts(files)));
  };
}

const RUNS = { seed: Number(process.env.SEED ?? 2026), numRuns: Number(process.env.RUNS ?? 40) };
const harmless = fc.array(editOf(HARMLESS), { minLength: 1, maxLength: 12 });

test("after any harmless edits, check passes and finds nothing paid", async () => {
  const edited = await prepare();
  await fc.assert(
    fc.asyncProperty(harmless, async (steps) => {
      await edited(steps).exits(0, "check --exact");
    }),
    RUNS,
  );
});

test("edits that rename nothing leave the baseline byte for byte", async () => {
  const edited = await prepare();
  const before = edited([]).read(BASELINE);
  const property = fc.asyncProperty(harmless, async (steps) => {
    const project = edited(steps.filter(([name]) => !/rename|move file/.test(name)));
    await project.exits(0, "baseline");
    expect(project.read(BASELINE)).toBe(before);
  });
  await fc.assert(property, { ...RUNS, numRuns: 10 });
});

test("any added debt fails, whatever harmless edits come with it", async () => {
  const edited = await prepare();
  const property = fc.asyncProperty(harmless, editOf(DEBT), async (steps, debt) => {
    await edited([...steps, debt]).exits(1, "check");
  });
  await fc.assert(property, RUNS);
});
