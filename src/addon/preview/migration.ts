import type { Migration, RatchetFile } from "../messages";

export interface ComponentClues {
  title: string;
  component?: unknown;
  /** The story file. */
  fileName?: unknown;
  /** `parameters.ttl.componentPath` */
  componentPath?: unknown;
}

const REPORT_VERSION = 1;

/** Finds a story's component in the output of `ts-ratchet status --json`. Null with no report or no component. */
export function migrationOf(report: unknown, clues: ComponentClues): Migration | null {
  if (report === undefined || report === null) return null;
  try {
    const file = findFile(filesOf(report), clues);
    if (file) return { file: checked(file) };
    return clues.component ? { file: null } : null;
  } catch (error) {
    return { problem: (error as Error).message };
  }
}

type Entry = Record<string, unknown> & { path: string };

function filesOf(report: unknown): Entry[] {
  let parsed = report;
  try {
    if (typeof report === "string") parsed = JSON.parse(report.trim());
  } catch (error) {
    const { message } = error as Error;
    throw new Error(`ttl.ratchetReport is text, but not JSON (${message}). Pass the report as it was written.`);
  }
  const { files, version } = (parsed ?? {}) as Record<string, unknown>;
  if (typeof version === "number" && version > REPORT_VERSION) {
    throw new Error(`ttl.ratchetReport has version ${version}, and this addon reads ${REPORT_VERSION}. Update it.`);
  }
  if (Array.isArray(files) && files.every((file: Partial<Entry> | null) => typeof file?.path === "string")) {
    return files as Entry[];
  }
  throw new Error("ttl.ratchetReport has no list of files with paths. Pass the output of ts-ratchet status --json.");
}

function checked({ path, level, nocheck, errors, targetErrors }: Entry): RatchetFile {
  if (level !== "A" && level !== "B" && level !== "C" && level !== "D") {
    throw new Error(`ttl.ratchetReport gives ${path} the level ${JSON.stringify(level)}, not A, B, C or D.`);
  }
  if (typeof errors !== "number" || typeof targetErrors !== "number") {
    throw new Error(`ttl.ratchetReport has no numbers for the errors and targetErrors of ${path}.`);
  }
  return { path, level, nocheck: nocheck === true, errors, targetErrors };
}

function findFile(files: Entry[], { title, component, fileName, componentPath }: ComponentClues): Entry | undefined {
  if (typeof componentPath === "string") {
    const wanted = segments(componentPath).join("/");
    const exact = files.find(({ path }) => segments(path).join("/") === wanted);
    if (exact) return exact;
    throw new Error(`ttl.componentPath is "${componentPath}", which ttl.ratchetReport does not list.`);
  }
  const story = segments(typeof fileName === "string" ? fileName : "");
  for (const name of [...namesOf(component), title.split("/").at(-1), story.at(-1)?.split(".")[0]]) {
    const matches = name ? files.filter(({ path }) => simple(moduleName(path)) === simple(name)) : [];
    // Of several, the one that shares most folders with the story; then Modal/Modal.tsx before Modal/index.ts.
    const score = ({ path }: Entry): number =>
      segments(path).filter((folder) => story.includes(folder)).length * 2 - Number(/\bindex\.\w+$/.test(path));
    const [best, next] = matches.sort((a, b) => score(b) - score(a));
    if (best && next && score(best) === score(next)) {
      throw new Error(`${name} could be ${best.path} or ${next.path}. Set ttl.componentPath to the right one.`);
    }
    if (best) return best;
  }
  return undefined;
}

/** A component's names, through `memo` and `forwardRef`. */
function namesOf(component: unknown): string[] {
  if (!component) return [];
  const { __docgenInfo: docgen, displayName, name, render, type } = component as Record<string, unknown>;
  const own = [(docgen as { displayName?: unknown } | undefined)?.displayName, displayName, name];
  // A bundler turns `const Modal = forwardRef(function Modal` into `function Modal2`.
  const names = own.flatMap((value) => (typeof value === "string" ? [value, value.replace(/\d+$/, "")] : []));
  return [...names, ...namesOf(render ?? type)];
}

function segments(path: string): string[] {
  return path.split(/[\\/]/).filter((segment) => segment && segment !== ".");
}

/** "Modal" for Modal.tsx and for Modal/index.ts, and "Modal.test" for its test. */
function moduleName(path: string): string {
  const [file = "", folder = ""] = segments(path).reverse();
  const name = file.replace(/\.\w+$/, "");
  return name === "index" ? folder : name;
}

function simple(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}
