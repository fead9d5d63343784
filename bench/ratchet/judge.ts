// Judges `fix` by typed code that it has never seen: strips a well-typed project down to JavaScript, has `convert` and
// `fix` type it again, and compiles the project's own tests and stories, with their types, against the outcome.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import ts from "typescript";

interface Reported {
  path: string;
  line: number;
  column: number;
  code: number;
  message: string;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    callers: { type: "string", default: String.raw`(^|/)(tests?|__tests__)/|\.(test|spec|stories)\.` },
    seen: { type: "boolean", default: false },
    keep: { type: "boolean", default: false },
    ratchet: { type: "string", default: path.resolve(import.meta.dirname, "../../ratchet/bin/ts-ratchet.js") },
  },
});
const [project] = positionals;
if (!project) throw new Error("Name a folder that has package.json, tsconfig.json, node_modules and src.");

/** An argument, a prop or a value is refused. The other errors come from types that are missing, and not false. */
const REFUSALS = new Set([2322, 2345, 2353, 2554, 2555, 2559, 2560, 2561, 2739, 2740, 2741, 2746, 2747, 2769, 2820]);

const folder = mkdtempSync(path.join(tmpdir(), "ratchet-judge-"));
const at = (file: string): string => path.join(folder, file);
const ratchet = (...args: string[]): string =>
  execFileSync(process.execPath, [values.ratchet, ...args], { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 });

for (const name of ["package.json", "tsconfig.json", "src"])
  cpSync(path.join(project, name), at(name), { recursive: true });
symlinkSync(path.resolve(project, "node_modules"), at("node_modules"));
const { config } = ts.readConfigFile(at("tsconfig.json"), (file) => ts.sys.readFile(file)) as {
  config: { compilerOptions: object };
};
const relaxed = { strict: true, allowJs: true, noEmit: true, declaration: false, isolatedDeclarations: false };
writeFileSync(
  at("tsconfig.json"),
  JSON.stringify({ compilerOptions: { ...config.compilerOptions, ...relaxed }, include: ["src"] }),
);

const sources = readdirSync(at("src"), { recursive: true, encoding: "utf8" })
  .map((file) => `src/${file}`)
  .filter((file) => /(?<!\.d)\.tsx?$/.test(file));
const callers = new Set(sources.filter((file) => new RegExp(values.callers).test(file)));

function refusals(): Map<string, Reported> {
  const { errors } = JSON.parse(ratchet("errors", "--json")) as { errors: Reported[] };
  return new Map(
    errors
      .filter((error) => callers.has(error.path) && REFUSALS.has(error.code))
      .map((error) => [`${error.path}(${error.line},${error.column})`, error]),
  );
}

function strip(file: string): void {
  const compilerOptions = { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.ESNext, jsx: ts.JsxEmit.Preserve };
  const { outputText } = ts.transpileModule(readFileSync(at(file), "utf8"), { fileName: file, compilerOptions });
  writeFileSync(at(file.replace(/ts(x?)$/, "js$1")), outputText);
  rmSync(at(file));
}

function withCallers(): Map<string, Reported> {
  const hidden = new Map([...callers].map((file) => [file, readFileSync(path.join(project ?? "", file))]));
  for (const [file, bytes] of hidden) writeFileSync(at(file), bytes);
  const found = refusals();
  for (const file of hidden.keys()) rmSync(at(file));
  return found;
}

const original = withCallers();
for (const file of sources) if (!callers.has(file)) strip(file);
ratchet("convert", "src");
const untyped = withCallers();
if (values.seen) {
  for (const file of callers) {
    cpSync(path.join(project, file), at(file));
    strip(file);
  }
}
const summary = /.* errors? before, .* after\./.exec(ratchet("fix"))?.[0];
for (const file of callers) rmSync(at(file.replace(/ts(x?)$/, "js$1")), { force: true });
const typed = [...withCallers()].filter(([place]) => !original.has(place));

for (const [place, { code, message }] of typed)
  console.log(`${untyped.has(place) ? "still" : "newly"} ${place} TS${code} ${message.replace(/\s*\n\s*/g, " | ")}`);
const added = typed.filter(([place]) => !untyped.has(place)).length;
console.log(`\n${summary} In ${callers.size} files of callers, ${values.seen ? "seen as JavaScript" : "unseen"}:`);
console.log(
  `${untyped.size - original.size} places are refused before fix, and ${typed.length} after, ${added} of them newly.`,
);
if (values.keep) console.log(`The outcome is in ${folder}.`);
else rmSync(folder, { recursive: true });
