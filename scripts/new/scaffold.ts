import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { format, resolveConfig } from "prettier";

export const USAGE = `Usage: npm run new -- <popup|view> <Name>

  popup  A component of the library, such as ColourPicker
  view   A view of the builder, such as MealSelectView

Writes the component, its stories with the dismissal contract, and an example for its docs page, and exports it.`;

/** A problem that the message explains in full, so no stack is shown. */
export class ScaffoldError extends Error {}

interface Kind {
  /** Without the extension. */
  component: string;
  stories: string;
  /** The files of its docs page, each with the template for it. */
  docs: [file: string, template: string][];
  index: string;
}

const KINDS = new Map<string, (name: string) => Kind>([
  [
    "popup",
    (name) => ({
      component: `src/components/${name}/${name}`,
      stories: "stories/popups",
      docs: [
        [`stories/examples/${name}/Plain.tsx`, "popup.example.tsx"],
        [`stories/popups/${name}.mdx`, "popup.mdx"],
      ],
      index: "src/index.ts",
    }),
  ],
  [
    "view",
    (name) => ({
      component: `src/builder/views/${name}`,
      stories: "stories/views",
      docs: [[`stories/examples/Views/${name}.tsx`, "view.example.tsx"]],
      index: "src/builder/views/index.ts",
    }),
  ],
]);

/** Writes a new component into the project at `root`, or nothing at all. Returns what to tell the user. */
export async function scaffold(root: string, [kind = "", name, ...extra]: string[]): Promise<string> {
  const pathsFor = KINDS.get(kind);
  if (kind && !pathsFor) throw new ScaffoldError(`There is no kind "${kind}". Choose popup or view.\n\n${USAGE}`);
  if (!pathsFor || name === undefined) throw new ScaffoldError(USAGE);
  assertPascalCase([name, ...extra].join(" "));

  const { component, stories, docs, index } = pathsFor(name);
  const storiesFile = `${stories}/${name}.stories.tsx`;
  const templates = new Map([
    [`${component}.tsx`, template(`${kind}.tsx`)],
    [storiesFile, template(`${kind}.stories.tsx`)],
    ...docs.map(([file, source]) => [file, template(source)] as const),
  ]);
  for (const file of templates.keys()) {
    const existing = findIgnoringCase(root, file);
    if (existing) throw new ScaffoldError(`${existing} already exists, so nothing was written. Choose another name.`);
  }
  const exports = readFileSync(path.join(root, index), "utf8");
  assertFree(name, new Map([[index, exports], ...[...templates].filter(([file]) => file.endsWith(".tsx"))]));

  const label = name.replace(/(?<=[a-z\d])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`);
  const files = new Map(
    [...templates].map(([file, text]) => [file, text.replaceAll("__Name__", name).replaceAll("__Label__", label)]),
  );
  const from = path.posix.relative(path.posix.dirname(index), component);
  files.set(index, `${exports.trimEnd()}\nexport { ${name}, type ${name}Props } from "./${from}";\n`);
  for (const [file, text] of files) {
    const filepath = path.join(root, file);
    files.set(file, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
  for (const [file, text] of files) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), text, { flag: file === index ? "w" : "wx" });
  }

  return [
    ...[...templates.keys()].map((file) => `Wrote ${file}`),
    `Exported it from ${index}`,
    "",
    "See it:   npm start",
    `Test it:  npx vitest run --project stories ${storiesFile}`,
    ...(kind === "popup" ? ["Add it to the snapshot of the public API:  npm run check:api -- --update"] : []),
  ].join("\n");
}

function template(file: string): string {
  return readFileSync(path.join(import.meta.dirname, "templates", `${file}.txt`), "utf8");
}

function assertPascalCase(name: string): void {
  const valid = /^[A-Z][A-Za-z\d]{0,63}$/;
  if (valid.test(name)) return;
  const guess = name.replace(/\.tsx?$/, "").replace(/(?:^|[\s_-]+)(.)/g, (_, letter: string) => letter.toUpperCase());
  throw new ScaffoldError(
    `${JSON.stringify(name)} cannot name a component. Use up to 64 ASCII letters and digits, starting with a capital: ` +
      (valid.test(guess) ? `${guess}.` : "ColourPicker, for example."),
  );
}

/** The new names must not clash with one that the same files already use. */
function assertFree(name: string, files: Map<string, string>): void {
  if (name in globalThis) throw new ScaffoldError(`${name} is a global of JavaScript. Choose another name.`);
  for (const [file, text] of files) {
    const identifiers = new Set(text.replace(/\/\*[^]*?\*\/|\/\/.*|"[^"\n]*"/g, "").match(/\w+/g));
    const taken = [name, `${name}Props`].find((each) => identifiers.has(each));
    if (taken) throw new ScaffoldError(`${file} needs the name ${taken} for something else. Choose another name.`);
  }
}

/** Names that differ only in case are one file on macOS and Windows. */
function findIgnoringCase(root: string, file: string): string | undefined {
  let found = "";
  for (const part of file.split("/")) {
    const folder = path.join(root, found);
    const entry = existsSync(folder) && readdirSync(folder).find((each) => each.toLowerCase() === part.toLowerCase());
    if (!entry) return undefined;
    found = path.posix.join(found, entry);
  }
  return found;
}
