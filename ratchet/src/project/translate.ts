import path from "node:path";
import { ModuleKind, ModuleResolutionKind, ScriptTarget, type Diagnostic } from "typescript/async";
import { readText } from "../source/text";
import { absolute } from "../util";
import { isNodeModule, STRICT_FLAGS, type Options } from "./options";
import { isBefore, type Version } from "./version";

/** As the config parser returns them: with the folder that `paths` is relative to, and some options that are gone. */
export interface Written extends Options {
  pathsBasePath?: string;
}

export interface Translation {
  options: Options;
  notes: string[];
  /** The config's errors that are not explained by its age. */
  errors: Diagnostic[];
}

// The native API names these no more, or marks them deprecated.
const ES5: number = 1;
const OLD_MODULES = new Map<number | undefined, string>([
  [2, "amd"],
  [3, "umd"],
  [4, "system"],
]);
const OLD_RESOLUTIONS = new Map<number | undefined, string>([
  [1, "classic"],
  [2, "node"],
]);

const EMULATED = new Set(["suppressImplicitAnyIndexErrors", "suppressExcessPropertyErrors"]);
const REMOVED = new Set(
  "charset importsNotUsedAsValues keyofStringsOnly noImplicitUseStrict noStrictGenericChecks out preserveValueImports".split(
    " ",
  ),
);
/** Options that cannot change which errors there are. */
const IRRELEVANT = `declarationMap downlevelIteration emitDeclarationOnly extendedDiagnostics generateTrace
  ignoreDeprecations incremental inlineSourceMap inlineSources mapRoot noEmitOnError outFile plugins sourceMap
  sourceRoot stripInternal traceResolution tsBuildInfoFile`.split(/\s+/);
const INTRODUCED: Record<string, [number, number]> = {
  strictBindCallApply: [3, 2],
  useUnknownInCatchVariables: [4, 4],
  strictBuiltinIteratorReturn: [5, 6],
};
/** Without a TypeScript of its own, a project is taken to be from before `strict` became the default. */
const ASSUMED: Version = { major: 5, minor: 9 };

/** Takes up an option or value that the parser no longer knows. Returns false for a real mistake. */
function acceptOldSetting({ fileName, pos, end }: Diagnostic, { options, notes }: Translation): boolean {
  const text = fileName ? readText(fileName).text : "";
  const word = text.slice(pos + 1, end - 1);
  if (EMULATED.has(word)) {
    // The config that extends another is reported first, and wins.
    if (!(word in options)) Object.assign(options, { [word]: /^\s*:\s*true/.test(text.slice(end)) });
    notes.push(`${word} is applied by leaving out the errors that it hid`);
  } else if (REMOVED.has(word)) {
    notes.push(`${word} is ignored`);
  } else if (/^es3$/i.test(word)) {
    options.target ??= ES5;
  } else if (/^none$/i.test(word)) {
    options.module ??= ModuleKind.CommonJS;
    notes.push("module none is read as commonjs");
  } else {
    return false;
  }
  return true;
}

function applyDefaults({ options, notes }: Translation, version: Version, isKnown: boolean): void {
  const left: string[] = [];
  function fallBack<K extends keyof Options>(key: K, value: Options[K], meaning?: string): void {
    if (options[key] !== undefined) return;
    options[key] = value;
    if (meaning) left.push(meaning);
  }
  if (isBefore(version, 6)) {
    options.allowOldSyntax = true;
    fallBack("strict", false, "strict is off");
    fallBack("types", ["*"], "every @types package is loaded");
    fallBack("noUncheckedSideEffectImports", false);
    if (isBefore(version, 5)) fallBack("forceConsistentCasingInFileNames", false);
  }
  if (isBefore(version, 6) && isKnown) {
    const { module } = options;
    const isNode = isNodeModule(module);
    if (!isNode) fallBack("target", ES5, "target is es5");
    else if (module === ModuleKind.Node16 || module === ModuleKind.Node18) fallBack("target", ScriptTarget.ES2022);
    else fallBack("target", module === ModuleKind.Node20 ? ScriptTarget.ES2023 : ScriptTarget.ESNext);
    fallBack("module", options.target === ES5 ? ModuleKind.CommonJS : ModuleKind.ES2015);
    if (!isNode && module !== ModuleKind.Preserve) {
      fallBack("moduleResolution", options.module === ModuleKind.CommonJS ? 2 : 1);
      fallBack("esModuleInterop", false);
    }
    fallBack("libReplacement", true);
  }
  for (const flag of STRICT_FLAGS) {
    options[flag] ??= (options.strict ?? true) && !isBefore(version, ...(INTRODUCED[flag] ?? [0, 0]));
  }
  if (!options.strictNullChecks) options.strictPropertyInitialization = false;
  if (!isBefore(version, 7)) options.alwaysStrict = true;
  options.strict = true; // Each of its flags is now spelled out.
  const source = isKnown
    ? `as in TypeScript ${version.major}.${version.minor}`
    : "as before TypeScript 6 (the project has no TypeScript of its own)";
  if (left.length > 0) notes.push(`${source}, ${left.join(", ")}`);
}

/** Before TypeScript 5.2, only one of `module` and `moduleResolution` had to name Node. The resolution decided. */
function reconcileNodeModules({ options, notes }: Translation): void {
  const { module, moduleResolution } = options;
  const isNext = moduleResolution === ModuleResolutionKind.NodeNext;
  const resolvesAsNode = isNext || moduleResolution === ModuleResolutionKind.Node16;
  if (moduleResolution === undefined || resolvesAsNode === isNodeModule(module)) return;
  options.module = !resolvesAsNode ? ModuleKind.ESNext : isNext ? ModuleKind.NodeNext : ModuleKind.Node16;
  notes.push("module is read as the one that goes with moduleResolution");
}

function translateModules({ options, notes }: Translation): void {
  if (options.target === ES5) {
    options.target = ScriptTarget.ES2015;
    notes.push("targets before es2015 are read as es2015");
  }
  const oldModule = OLD_MODULES.get(options.module);
  if (oldModule) {
    options.module = ModuleKind.CommonJS;
    notes.push(`module ${oldModule} is read as commonjs`);
  }
  const oldResolution = OLD_RESOLUTIONS.get(options.moduleResolution);
  if (oldResolution) {
    options.moduleResolution = ModuleResolutionKind.Bundler;
    options.resolvePackageJsonExports = false;
    options.resolvePackageJsonImports = false;
    options.resolveJsonModule ??= false;
    notes.push(`moduleResolution ${oldResolution} is read as bundler without package exports`);
  }
  if (options.esModuleInterop === false || options.allowSyntheticDefaultImports === false) {
    notes.push("default imports of CommonJS modules are allowed, as with esModuleInterop");
  }
  delete options.allowSyntheticDefaultImports;
}

function translatePaths({ options, notes }: Translation, pathsBase: string): void {
  const { baseUrl } = options;
  const resolve = (target: string): string =>
    absolute(baseUrl ?? pathsBase, target) + (target.endsWith("/") ? "/" : "");
  const paths = Object.entries(options.paths ?? {}).map(([name, targets]) => [name, targets.map(resolve)] as const);
  if (paths.length > 0) options.paths = Object.fromEntries(paths);
  if (baseUrl === undefined) return;
  options.paths = { ...options.paths, "*": [...(options.paths?.["*"] ?? []), resolve("*")] };
  delete options.baseUrl;
  notes.push("baseUrl is read as an entry in paths");
}

/** Gives the native compiler options that mean what the written ones mean to the project's own TypeScript. */
export function translate(written: Written, errors: readonly Diagnostic[], version: Version | undefined): Translation {
  const { pathsBasePath, ...rest } = written;
  const options: Options = Object.fromEntries(Object.entries(rest).filter(([key]) => !IRRELEVANT.includes(key)));
  const translation: Translation = { options, notes: [], errors: [] };
  translation.errors = errors.filter((error) => !acceptOldSetting(error, translation));
  applyDefaults(translation, version ?? ASSUMED, version !== undefined);
  if (!version || isBefore(version, 5, 2)) reconcileNodeModules(translation);
  translateModules(translation);
  translatePaths(translation, pathsBasePath ?? path.dirname(written.configFilePath ?? "."));
  if (options.noCheck) translation.notes.push("noCheck is ignored");
  if (options.composite) options.declaration = true;
  // Watch mode compares declaration output, in which a changed comment should not show.
  Object.assign(options, { noEmit: true, noCheck: false, composite: false, removeComments: true });
  return translation;
}
