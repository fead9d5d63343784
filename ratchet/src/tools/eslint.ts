import * as ts from "typescript/ast";
import { insertion } from "../source/text";
import { code, type ConfigFile } from "./config-file";
import type { Survey } from "./survey";

const FLAT_CONFIG = /^eslint\.config\.[cm]?[jt]s$/;
const OLD_CONFIG = /^\.eslintrc(?:\.(?:c?js|json))?$/;
const PARSER = "@typescript-eslint/parser";
const FILES = ["**/*.ts", "**/*.tsx"];
const EXTENSIONS = [".js", ".jsx", ".ts", ".tsx"];

/** These take a type for a variable, or an interface for a second class. The compiler checks what they are for. */
const MISREADING = ["no-undef", "no-unused-vars", "no-redeclare", "no-use-before-define", "no-shadow"];
/** Airbnb's rules, which know only of JavaScript's file names and of PropTypes. */
const AIRBNB = [
  "import/extensions",
  "import/no-cycle",
  "import/no-extraneous-dependencies",
  "import/export",
  "react/jsx-filename-extension",
  "react/require-default-props",
  "react/no-unused-prop-types",
];

const switchedOff = (rules: readonly string[]): object => Object.fromEntries(rules.map((rule) => [rule, "off"]));

function surveyFlat(survey: Survey, config: ConfigFile, packages: string[]): void {
  const list = config.exported;
  const block = config.write({
    files: FILES,
    languageOptions: { parser: code("typescriptParser") },
    rules: switchedOff(MISREADING),
  });
  const isList = list && (ts.isArrayLiteralExpression(list) || ts.isCallExpression(list));
  const holder =
    isList && ts.isCallExpression(list) ? (list.arguments.find(ts.isArrayLiteralExpression) ?? list) : list;
  const edits = isList && holder ? [config.addImport("typescriptParser", PARSER), config.append(holder, block)] : [];
  survey.need(
    config.fileName,
    `ESLint has no parser for TypeScript.${isList ? "" : ` Give it ${PARSER}.`}`,
    edits,
    packages,
  );
}

function surveyOld(survey: Survey, config: ConfigFile, packages: string[]): void {
  const root = config.isManifest ? config.member(config.exported, "eslintConfig") : config.exported;
  const rules = switchedOff([...MISREADING, ...(config.text.includes("airbnb") ? AIRBNB : [])]);
  const block = { files: FILES, parser: PARSER, rules };
  const overrides = config.member(root, "overrides");
  const edits =
    !root || !ts.isObjectLiteralExpression(root)
      ? []
      : [
          overrides && ts.isArrayLiteralExpression(overrides)
            ? config.append(overrides, config.write(block))
            : config.append(root, config.entry("overrides", [block])),
        ];
  if (root && edits.length > 0 && survey.has("eslint-plugin-import") && !config.text.includes("import/resolver")) {
    const settings = config.member(root, "settings");
    const resolver = { node: { extensions: [...EXTENSIONS, ".json"] } };
    edits.push(
      settings && ts.isObjectLiteralExpression(settings)
        ? config.append(settings, config.entry("import/resolver", resolver))
        : config.append(root, config.entry("settings", { "import/resolver": resolver })),
    );
  }
  survey.need(
    config.fileName,
    `ESLint has no parser for TypeScript.${edits.length > 0 ? "" : ` Give it ${PARSER}.`}`,
    edits,
    packages,
  );
}

/** Only where a script runs it, since a build or a test script then fails with it. */
export function surveyEslint(survey: Survey): void {
  const commands = survey.commands("eslint");
  if (commands.length === 0) return;
  const major = survey.version("eslint")?.major ?? 9;
  const packages = [
    ...(survey.has(PARSER) ? [] : [`${PARSER}@${major < 8 ? 5 : 8}`]),
    ...(survey.has("typescript") ? [] : ["typescript@5"]),
  ];
  const flat = survey.configs(FLAT_CONFIG);
  for (const config of flat.length > 0 ? flat : survey.configs(OLD_CONFIG, "eslintConfig")) {
    const own = config.isManifest ? (config.member(config.exported, "eslintConfig")?.getText() ?? "") : config.text;
    if (!/typescript|react-app|\bnext\b/i.test(own))
      (flat.length > 0 ? surveyFlat : surveyOld)(survey, config, packages);
    else continue;
    for (const list of flat.length > 0 ? config.valuesOf("files") : [])
      survey.requireGlobs(config, list, `ESLint's "files"`);
    for (const list of config.valuesOf("extensions", "eslintConfig"))
      survey.requireExtensions(config, list, "ESLint's resolver");
  }
  for (const { fileName, end, rest } of flat.length > 0 ? [] : commands) {
    const given = /--ext[ =]\S+/.exec(rest);
    if (/\.?\btsx?\b/.test(rest) || (!given && major >= 7)) continue;
    survey.need(fileName, `"eslint${rest.trimEnd()}" would skip TypeScript files.`, [
      insertion(end, ` --ext ${given ? ".ts,.tsx" : EXTENSIONS.join(",")}`),
    ]);
  }
}
