import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { insertion } from "../source/text";
import { absolute } from "../util";
import type { ConfigFile } from "./config-file";
import { globMatcher, regExpMatcher, widenedGlob, widenedRegExp } from "./patterns";
import { SOURCE_EXTENSIONS, type Survey } from "./survey";

const JEST_CONFIG = /^(?:[^/]+\/)?jest[\w.-]*\.(?:[cm]?[jt]s|json)$/;
const MOCHA_CONFIG = /^\.mocharc\.(?:c?js|jsonc?)$/;

function requireRegExps(survey: Survey, config: ConfigFile, patterns: readonly ts.StringLiteral[], what: string): void {
  const lost = survey.lostBy(patterns.map(({ text }) => regExpMatcher(text)));
  const narrow = patterns.filter(({ text }) => survey.lostBy([regExpMatcher(text)]));
  const edits = narrow.map((each) => config.replace(each, config.quote(widenedRegExp(each.text))));
  if (lost) survey.need(config.fileName, `${what} would leave out ${lost}.`, edits);
}

/** Returns whether the files will go to Babel. */
function surveyTransform(survey: Survey, config: ConfigFile, transform: Node): boolean {
  const rules = (ts.isObjectLiteralExpression(transform) ? [...transform.properties] : [])
    .filter(ts.isPropertyAssignment)
    .flatMap(({ name, initializer }) => (ts.isStringLiteral(name) ? [{ name, tool: initializer.getText() }] : []));
  requireRegExps(
    survey,
    config,
    rules.map(({ name }) => name),
    `Jest's "transform"`,
  );
  return [...survey.targets].some(([old, fresh]) => {
    const rule = [fresh, old].map((file) => rules.find(({ name }) => regExpMatcher(name.text)(file))).find(Boolean);
    return !rule || /babel/i.test(rule.tool);
  });
}

export function surveyJest(survey: Survey): void {
  const configs = survey
    .configs(JEST_CONFIG, "jest")
    .filter(({ fileName }) => !/setup/i.test(fileName.slice(survey.folder.length)));
  if (
    survey.has("react-scripts") ||
    (configs.length === 0 && survey.commands("jest").length === 0 && !survey.has("jest"))
  )
    return;
  const version = survey.version("jest");
  if (version && version.major < 24)
    survey.need(
      absolute(survey.folder, "package.json"),
      "Jest reads TypeScript from version 24 on.",
      [],
      ["jest@24", "babel-jest@24"],
    );
  survey.usesBabel ||= configs.length === 0;
  for (const config of configs) {
    const values = (key: string): Node[] => config.valuesOf(key, "jest");
    const transforms = values("transform").map((each) => surveyTransform(survey, config, each));
    const hasOwnWay = /ts-jest|next\/jest|@swc\/jest|esbuild/.test(
      config.isManifest
        ? values("preset")
            .map((each) => each.getText())
            .join()
        : config.text,
    );
    survey.usesBabel ||= !hasOwnWay && (transforms.length === 0 || transforms.includes(true));
    for (const list of values("moduleFileExtensions"))
      survey.requireExtensions(config, list, `Jest's "moduleFileExtensions"`);
    for (const key of ["testMatch", "collectCoverageFrom"])
      for (const list of values(key)) survey.requireGlobs(config, list, `Jest's "${key}"`);
    for (const list of values("testRegex"))
      requireRegExps(survey, config, config.stringsOf(list), `Jest's "testRegex"`);
  }
}

/** `@babel/register` hooks only JavaScript's extensions, and takes others only from code. */
export function surveyMocha(survey: Survey): void {
  const hook = /@babel\/register(?![\w/])/;
  const places = [
    ...survey.commands("mocha").map(({ fileName, end, rest }) => ({ fileName, start: end, text: rest })),
    ...survey.configs(MOCHA_CONFIG).map(({ fileName, text }) => ({ fileName, start: 0, text })),
  ];
  const hooks = places.flatMap(({ fileName, start, text }) => {
    const found = hook.exec(text);
    return found ? [{ fileName, start: start + found.index, end: start + found.index + found[0].length }] : [];
  });
  if (hooks.length > 0) {
    survey.usesBabel = true;
    const script = `require("@babel/register")({ extensions: ${JSON.stringify(SOURCE_EXTENSIONS)} });\n`;
    survey.need(absolute(survey.folder, "babel-register.cjs"), "This is to load TypeScript for Mocha.", [
      insertion(0, script),
    ]);
    for (const { fileName, ...range } of hooks)
      survey.need(fileName, "@babel/register would not load TypeScript.", [{ ...range, text: "./babel-register.cjs" }]);
  }
  for (const { fileName, start, text } of places) {
    for (const { 0: glob, index } of text.matchAll(/[\w./{},-]*\*[\w./*{},-]*/g)) {
      const lost = survey.lostBy([globMatcher(glob)], survey.folder);
      const edit = { start: start + index, end: start + index + glob.length, text: widenedGlob(glob) };
      if (lost) survey.need(fileName, `Mocha would not run ${lost}.`, [edit]);
    }
  }
}
