import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { hasConflict } from "../debt/conflicts";
import { dependenciesOf, isInstalled, readManifest } from "../project/version";
import { readText } from "../source/text";
import { ancestors } from "../util";
import { messageOf } from "../failure";

// The part of the API of Prettier 1 to 3 that is used here.
interface Prettier {
  getFileInfo(file: string, options: object): Promise<{ ignored: boolean; inferredParser: string | null }>;
  resolveConfig(file: string, options: object): Promise<object | null>;
  format(text: string, options: object): string | Promise<string>;
}

/** Keeps files passing the project's own Prettier. One that did not pass before is not reformatted. */
export class Formatter {
  private readonly passed = new Map<string, boolean>();

  constructor(private readonly warn: (text: string) => void) {}

  /** `from` is the file on disk, if there is one, and `to` the name that the text will have. */
  async keep(text: string, from: string, to: string = from): Promise<string> {
    const root = [...ancestors(path.dirname(from))].find((at) => "prettier" in dependenciesOf(readManifest(at)));
    if (!root || !isInstalled("prettier", root)) return text;
    try {
      const prettier = createRequire(path.join(root, "package.json"))("prettier") as Prettier;
      if (!this.passed.has(from)) {
        const old = existsSync(from) ? readText(from).text : undefined;
        this.passed.set(
          from,
          old === undefined || hasConflict(old) || old === (await format(prettier, root, from, old)),
        );
      }
      return this.passed.get(from) ? await format(prettier, root, to, text) : text;
    } catch (error) {
      this.leave(from, messageOf(error).split("\n")[0] ?? "");
      return text;
    }
  }

  leave(file: string, reason: string): void {
    if (this.passed.get(file)) this.warn(`${file} was not formatted with Prettier: ${reason}.`);
    this.passed.set(file, false);
  }
}

async function format(prettier: Prettier, root: string, file: string, text: string): Promise<string> {
  const { ignored, inferredParser } = await prettier.getFileInfo(file, {
    ignorePath: path.join(root, ".prettierignore"),
  });
  const config = await prettier.resolveConfig(file, { editorconfig: true });
  return ignored || !inferredParser ? text : prettier.format(text, { ...config, filepath: file });
}
