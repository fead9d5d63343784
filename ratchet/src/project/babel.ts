import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import type { FieldForm } from "../source/fields";
import { readText } from "../source/text";
import { ancestors } from "../util";

const CONFIG = /^(?:\.babelrc(?:\.\w+)?|babel\.config\.\w+|(?:webpack|rollup)\..*[jt]s|package\.json)$/;
/** In package.json, a name that is followed by a colon is a dependency and not a setting. */
const STRIPS_TYPES = /["']@babel\/(?:preset-|plugin-transform-)?typescript["'](?!\s*:)/;

/** The text of the configs that have Babel strip the project's types. Empty if something else does. */
export function babelConfigs(folder: string): string[] {
  const found: string[] = [];
  for (const at of ancestors(folder)) {
    const files = readdirSync(at, { withFileTypes: true }).filter((entry) => entry.isFile() && CONFIG.test(entry.name));
    found.push(
      ...files.map(({ name }) => readText(path.join(at, name)).text).filter((text) => STRIPS_TYPES.test(text)),
    );
    const isTop = existsSync(path.join(at, ".git")) || files.some(({ name }) => name === "package.json");
    if (isTop) break;
  }
  return found;
}

/** Babel 7 stops at a `declare` field unless it is told to allow them. An interface does the same for a class. */
export function fieldFormIn(folder: string): FieldForm {
  return babelConfigs(folder).some((text) => !/allowDeclareFields["']?\s*:\s*true/.test(text))
    ? "interface"
    : "declare";
}
