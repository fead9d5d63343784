import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { nodesOf } from "../source/syntax";
import { code, type ConfigFile } from "./config-file";
import { regExpMatcher, widenedRegExp } from "./patterns";
import { SOURCE_EXTENSIONS, type Survey } from "./survey";

const ROLLUP_CONFIG = /^(?:[^/]+\/)?rollup[\w.-]*\.[cm]?[jt]s$/;
const WEBPACK_CONFIG = /^(?:[^/]+\/)?webpack[\w.-]*\.[cm]?[jt]s$/;
const STORYBOOK_CONFIG = /^\.storybook\/(?:main|webpack\.config)\.[cm]?[jt]s$/;

/** Gives a plugin's calls the option, once for each object of options that they share. */
function requireExtensionsOption(
  survey: Survey,
  config: ConfigFile,
  calls: readonly ts.CallExpression[],
  what: string,
  extensions: string[],
): void {
  const lists = new Set(calls.flatMap((call) => config.member(call.arguments[0], "extensions") ?? []));
  for (const list of lists) survey.requireExtensions(config, list, what);
  const holders = new Set(
    calls
      .filter((call) => !config.member(call.arguments[0], "extensions"))
      .map((call) => (call.arguments[0] ? config.resolve(call.arguments[0]) : call)),
  );
  const inherits = (holder: Node): boolean =>
    ts.isObjectLiteralExpression(holder) &&
    holder.properties.some((each) => ts.isSpreadAssignment(each) && holders.has(config.resolve(each.expression)));
  const edits = [...holders].flatMap((holder) => {
    if (calls.some((call) => call === holder)) return [config.append(holder, config.write({ extensions }))];
    return ts.isObjectLiteralExpression(holder) && !inherits(holder)
      ? [config.append(holder, config.entry("extensions", extensions))]
      : [];
  });
  if (edits.length > 0) survey.need(config.fileName, `${what} would skip TypeScript files.`, edits);
}

export function surveyRollup(survey: Survey): void {
  for (const config of survey.configs(ROLLUP_CONFIG)) {
    if (/plugin-(?:typescript2?|ts|esbuild|swc3?|sucrase)["']/.test(config.text)) continue;
    const babel = config.callsOf(/plugin-babel["']/);
    const lists = config.valuesOf("plugins").filter(ts.isArrayLiteralExpression);
    const holds = (list: Node, calls: readonly Node[]): boolean => calls.some((call) => nodesOf(list).includes(call));
    if (babel.length === 0) {
      const output = config.valuesOf("output");
      const own = lists.filter((list) => !output.some((each) => nodesOf(each).includes(list)));
      const bare = config.valuesOf("input").length > 0 && own.length === 0 ? config.objectsWith("input") : [];
      const edits = [
        ...own.map((list) => config.append(list, "esbuild()")),
        ...bare.map((each) => config.append(each, "plugins: [esbuild()]")),
      ];
      if (edits.length > 0)
        survey.need(
          config.fileName,
          "Rollup has no plugin for TypeScript.",
          [config.addImport("esbuild", "rollup-plugin-esbuild"), ...edits],
          ["rollup-plugin-esbuild", "esbuild"],
        );
      continue;
    }
    survey.usesBabel = true;
    const resolvers = config.callsOf(/plugin-node-resolve["']/);
    const resolved = [...SOURCE_EXTENSIONS, ".json"];
    requireExtensionsOption(survey, config, babel, "Rollup's Babel plugin", SOURCE_EXTENSIONS);
    requireExtensionsOption(survey, config, resolvers, "Rollup's resolver", resolved);
    // By itself, Rollup tries only .mjs and .js for an import without an extension.
    const blind = lists.filter(
      (list) =>
        holds(list, babel) &&
        !holds(list, resolvers) &&
        list.elements.every((each) => !ts.isSpreadElement(each) && !ts.isIdentifier(each)),
    );
    const name = resolvers[0]?.expression.getText();
    const plugin = "@rollup/plugin-node-resolve";
    // Only the project's own files, so that packages stay outside the bundle, as they are now.
    const options = config.write({ extensions: resolved, resolveOnly: [code("/^\\./")] });
    const edits = blind.map((list) => config.append(list, `${name ?? "nodeResolve"}(${options})`));
    if (edits.length > 0)
      survey.need(
        config.fileName,
        "Rollup would not find TypeScript files for imports.",
        [...(name ? [] : [config.addImport("nodeResolve", plugin)]), ...edits],
        name ? [] : [plugin],
      );
  }
}

function rulesOf(config: ConfigFile): { config: ConfigFile; test: Node; source: string; rule: string }[] {
  return config.objectsWith("test").flatMap((rule) => {
    const test = config.member(rule, "test");
    const source = test && ts.isRegularExpressionLiteral(test) ? /^\/(.*)\/\w*$/.exec(test.text)?.[1] : undefined;
    return test && source ? [{ config, test, source, rule: rule.getText() }] : [];
  });
}

/** Returns whether some rule loads the files, or will. */
function surveyRules(survey: Survey, configs: readonly ConfigFile[]): boolean {
  const rules = configs.flatMap(rulesOf).filter(({ rule }) => !/eslint|source-map-loader|istanbul/.test(rule));
  const lost = survey.lostBy(rules.map(({ source }) => regExpMatcher(source)));
  const narrow = lost ? rules.filter(({ source }) => survey.lostBy([regExpMatcher(source)])) : [];
  const loading = rules.filter(({ source }) => [...survey.targets.values()].some(regExpMatcher(source)));
  survey.usesBabel ||= [...narrow, ...loading].some(({ rule }) => /babel/.test(rule) && !/ts-loader/.test(rule));
  for (const { config, test, source } of narrow)
    survey.need(config.fileName, `webpack's rule for JavaScript would leave out ${lost}.`, [
      config.replace(
        test,
        test.getText().replace(source, () => widenedRegExp(source)),
      ),
    ]);
  return narrow.length + loading.length > 0;
}

export function surveyWebpack(survey: Survey): void {
  // Storybook knows the extensions, but a rule that is added to it may be all that hands the files to Babel.
  surveyRules(survey, survey.configs(STORYBOOK_CONFIG));
  const configs = survey.configs(WEBPACK_CONFIG).filter(({ fileName }) => !fileName.includes("/.storybook/"));
  const isLoaded = surveyRules(survey, configs);
  const lists = configs.flatMap((config) =>
    config
      .valuesOf("resolve")
      .flatMap((each) => config.member(each, "extensions") ?? [])
      .map((list) => ({ config, list })),
  );
  for (const { config, list } of lists) survey.requireExtensions(config, list, `webpack's "resolve.extensions"`);
  for (const config of configs) {
    for (const root of new Set([...config.objectsWith("entry"), ...config.objectsWith("module")])) {
      const add = (key: string, inner: string, value: unknown[]) => {
        const holder = config.member(root, key);
        const list = config.member(holder, inner);
        if (list && ts.isArrayLiteralExpression(list)) return config.append(list, config.write(value[0]));
        return holder && ts.isObjectLiteralExpression(holder)
          ? config.append(holder, config.entry(inner, value))
          : config.append(root, config.entry(key, { [inner]: value }));
      };
      if (lists.length === 0)
        survey.need(config.fileName, "webpack would not find TypeScript files for imports.", [
          add("resolve", "extensions", [...SOURCE_EXTENSIONS, ".json", ".wasm"]),
        ]);
      if (!isLoaded)
        survey.need(
          config.fileName,
          "webpack has no rule that loads TypeScript.",
          [add("module", "rules", [{ test: code("/\\.tsx?$/"), loader: "esbuild-loader" }])],
          ["esbuild-loader"],
        );
    }
  }
}
