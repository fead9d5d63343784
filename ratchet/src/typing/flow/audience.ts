import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { dependenciesOf } from "../../analysis/levels";
import type { FileFacts } from "../../analysis/types";
import { nearestManifest } from "../../project/version";
import type { Trial } from "../trial";
import { accessedName, accessOn } from "./expressions";
import type { Modules } from "./modules";
import type { References } from "./references";

const FIXTURE =
  /(?:^|\/)(?:tests?|specs?|__\w+__|fixtures|mocks|stories|\.storybook|e2e|cypress|playwright|examples?|demos?)\/|\.(?:test|spec|stories|story|cy|fixtures?)\.\w+$/;

export const isFixturePath = (path: string): boolean => FIXTURE.test(path);

/** Whether code is a test, a story or an example, seen from code that is none. It shows some values, and not all. */
export function isFixture(trial: Trial, node: Node, from: Node): boolean {
  const isOne = (each: Node): boolean => isFixturePath(trial.file(each.getSourceFile().fileName)?.path ?? "");
  return isOne(node) && !isOne(from);
}

export function isLibrary({ analysis }: Trial): boolean {
  const { main, module, exports, private: isPrivate } = nearestManifest(analysis.folder);
  return Boolean(main ?? module ?? exports) && isPrivate !== true;
}

/** The files whose exports can be used where no import shows it. */
function entriesOf({ analysis }: Trial): Set<FileFacts> {
  const files = [...analysis.files.values()].filter(({ path }) => !isFixturePath(path));
  const uses = files.flatMap((file) => dependenciesOf(analysis, file).map((each) => ({ file, ...each })));
  const imported = new Set(uses.map(({ target }) => target));
  const { main, module, exports } = nearestManifest(analysis.folder);
  const isPackage = Boolean(main ?? module ?? exports);
  const isEntry = (file: FileFacts): boolean =>
    imported.has(file)
      ? isPackage && /^(?:src\/|lib\/)?index\.\w+$/.test(file.path)
      : isPackage || /(?:^|\/)index\.\w+$/.test(file.path);
  const loaded = uses.filter(
    ({ file, via }) =>
      via.form === "require" ||
      /\(\s*(?:\/\*.*\*\/\s*)?.$/.test(file.text.slice(Math.max(0, via.offset - 80), via.offset)),
  );
  return new Set([...files.filter(isEntry), ...loaded.map(({ target }) => target)]);
}

/** The functions and classes that code outside the project may call, so that the calls inside it bound nothing. */
export function publicValues(trial: Trial, modules: Modules, references: References): Set<Node> {
  const entries = new Set([...entriesOf(trial)].map(({ fileName }) => fileName));
  const isPassedWhole = (tree: Node): boolean =>
    references.mentions(tree).some((use) => accessedName(accessOn(use) ?? tree) === undefined);
  const found = new Set<Node>(references.trees.filter((tree) => entries.has(tree.fileName) || isPassedWhole(tree)));
  for (const value of found) {
    const inside = ts.isSourceFile(value)
      ? modules.exportedNames(value).map((name) => references.valueOf(modules.exported(value, name)))
      : [references.baseClass(value)];
    for (const each of inside) if (each) found.add(each);
  }
  return found;
}
