import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import * as ts from "typescript/ast";
import { installedVersion, isBefore, readManifest } from "../project/version";
import type { FieldForm } from "../source/fields";
import { ancestorsOf, nameOf } from "../source/syntax";
import { insertion, readText } from "../source/text";
import { absolute, ancestors } from "../util";
import { SOURCE_EXTENSIONS, type Survey } from "./survey";

const CONFIG = /^(?:\.babelrc(?:\.\w+)?|babel\.config\.\w+)$/;
const BUNDLER_CONFIG = /^(?:[^/]+\/)?(?:webpack|rollup)\.[^/]*[jt]s$/;
/** The preset, and those that include it. In package.json, a name before a colon is a dependency and not a setting. */
const STRIPS_TYPES =
  /["'](?:@babel\/(?:preset-|plugin-transform-)?typescript|next\/babel|(?:babel-preset-)?(?:react-app|expo)|(?:module:)?(?:metro-react-native-babel-preset|@react-native\/babel-preset)|@n(?:x|rwl)\/\w+\/babel|@docusaurus\/[\w/-]*preset)["'](?!\s*:)/;
const READ_TYPESCRIPT = [
  "vite",
  "next",
  "parcel",
  "esbuild",
  "ts-jest",
  "ts-loader",
  "@swc/core",
  "tsup",
  "react-scripts",
];

/** The text of the configs by which Babel may come to read a folder's files. */
export function babelConfigs(folder: string): string[] {
  const found: string[] = [];
  for (const at of ancestors(folder)) {
    const names = readdirSync(at, { withFileTypes: true }).flatMap((entry) => (entry.isFile() ? [entry.name] : []));
    const textOf = (name: string): string => readText(path.join(at, name)).text;
    const { babel, dependencies, devDependencies } = readManifest(at);
    const inManifest = JSON.stringify([dependencies, devDependencies]).includes('"react-scripts"') ? {} : babel;
    found.push(
      ...names.filter((name) => CONFIG.test(name)).map(textOf),
      ...names
        .filter((name) => BUNDLER_CONFIG.test(name))
        .map(textOf)
        .filter((text) => text.includes("babel")),
      ...(inManifest ? [JSON.stringify(inManifest)] : []),
    );
    if (existsSync(path.join(at, ".git"))) break;
  }
  return found;
}

/**
 * Babel 7 stops at a `declare` field unless it is told to allow them, and even then if a plugin for class fields runs
 * first. An interface does the same for a class.
 */
export function fieldFormIn(folder: string): FieldForm {
  const configs = babelConfigs(folder);
  const isAllowed = (text: string): boolean => /allowDeclareFields["']?\s*:\s*true/.test(text);
  const isSafe =
    !configs.some((text) => /class-properties|private-methods|private-property|decorators/.test(text)) &&
    configs.every((text) => isAllowed(text) || !STRIPS_TYPES.test(text)) &&
    (configs.length === 0 || configs.some(isAllowed));
  return isSafe ? "declare" : "interface";
}

/** Whether Babel, if it is to read the files, is at least this new. */
export function babelKnows(folder: string, minor: number): boolean {
  const version = babelConfigs(folder).length > 0 ? installedVersion("@babel/core", folder) : undefined;
  return !version || !isBefore(version, 7, minor);
}

/** `babel src` skips what it takes for no source, and exits with 0. */
export function surveyBabelCommands(survey: Survey): void {
  const extensions = [
    ...new Set([...SOURCE_EXTENSIONS, ".cjs", ...[...survey.targets.values()].map((file) => path.extname(file))]),
  ];
  const isCovered = (word: string): boolean =>
    [...survey.targets.keys()].some((file) =>
      `${file}/`.startsWith(`${absolute(survey.folder, word.replace(/\\?["']/g, "").replace(/\/?\*.*/, ""))}/`),
    );
  for (const program of ["babel", "babel-node"]) {
    for (const { fileName, end, rest } of survey.commands(program)) {
      if (program === "babel" && !rest.trim().split(/\s+/).some(isCovered)) continue;
      survey.usesBabel = true;
      const given = /(?<= (?:--extensions|-x)[ =](?:\\?["'])?)[.\w,]+/.exec(rest);
      const missing = [...new Set([...survey.targets.values()].map((file) => path.extname(file)))].filter(
        (each) => !given?.[0].split(",").includes(each),
      );
      if (missing.length === 0) continue;
      const edit = given
        ? insertion(end + given.index + given[0].length, `,${missing.join(",")}`)
        : insertion(end, ` --extensions ${extensions.join(",")}`);
      survey.need(fileName, `"${program}${rest.trimEnd()}" would skip TypeScript files without a word.`, [edit]);
    }
  }
}

/** Comes last, when the other tools have said whether they use Babel. */
export function surveyBabel(survey: Survey): void {
  const own = survey.configs(CONFIG, "babel");
  const inline = survey.configs(BUNDLER_CONFIG).filter((config) => config.valuesOf("presets").length > 0);
  if (!survey.usesBabel && (own.length === 0 || survey.has(...READ_TYPESCRIPT))) return;
  const preset = "@babel/preset-typescript";
  const core = survey.version("@babel/core") ?? survey.version("babel-core");
  const manifest = absolute(survey.folder, "package.json");
  if (core && core.major < 7)
    return survey.need(manifest, "Babel 6 cannot read TypeScript. Move to Babel 7 first.", []);
  if ([...own, ...inline].some(({ text }) => STRIPS_TYPES.test(text))) return;
  if (own.length === 0 && babelConfigs(survey.folder).some((text) => STRIPS_TYPES.test(text))) return;
  const packages = survey.has(preset) ? [] : [`${preset}@${core?.major ?? 7}`];
  const reason = "Babel has no preset for TypeScript.";
  if (own.length + inline.length === 0)
    return survey.need(
      absolute(survey.folder, "babel.config.json"),
      reason,
      [insertion(0, `{ "presets": ["${preset}"] }\n`)],
      packages,
    );
  const isEdited = (own.length > 0 ? own : inline).map((config) => {
    const lists = config.valuesOf("presets", "babel").filter(ts.isArrayLiteralExpression);
    const general = lists.filter(
      (list) => !ancestorsOf(list).some((at) => /^(?:env|overrides)$/.test(nameOf(at) ?? "")),
    );
    const root = config.isManifest ? config.member(config.exported, "babel") : config.exported;
    const edits =
      general.length === 0 &&
      root &&
      ts.isObjectLiteralExpression(root) &&
      !config.member(root, "presets") &&
      own.length > 0
        ? [config.append(root, config.entry("presets", [preset]))]
        : (general.length > 0 ? general : lists).map((list) => config.append(list, config.quote(preset)));
    if (edits.length > 0) survey.need(config.fileName, reason, edits, packages);
    return edits.length > 0;
  });
  const [first] = [...own, ...inline];
  if (first && !isEdited.includes(true))
    survey.need(first.fileName, `${reason} Add "${preset}" to its presets.`, [], packages);
}
