/** Where in a file a value is: the keys and indexes that lead to it. */
export type Path = readonly PropertyKey[];

const MOST_SHOWN = 8;

/** A catalogue that cannot be used. Each problem names its file and, where there is one, the entry and the field. */
export class CatalogueError extends Error {
  override readonly name = "CatalogueError";
  /** The first few problems, then a count of the rest. */
  readonly problems: readonly string[];

  constructor(problems: readonly string[]) {
    const rest = problems.length - MOST_SHOWN;
    const shown = rest > 0 ? [...problems.slice(0, MOST_SHOWN), `… and ${rest} more.`] : problems;
    super(shown.join("\n"));
    this.problems = shown;
  }
}

/** For example: `armour.json, entry 3 ("Reed"), field pieces.head.slots[0]: …`. Entries count from 1. */
export function describeProblem(file: string, contents: unknown, path: Path, message: string): string {
  // The entries of effects.json lie one level down, in its tables.
  const entryDepth = Array.isArray(contents) ? 1 : path.length > 2 ? 2 : 0;
  const entryPath = path.slice(0, entryDepth);
  const places = [file];
  const key = entryPath.at(-1);
  if (key !== undefined) {
    const table = entryPath.length > 1 ? `${String(entryPath[0])} ` : "";
    const entry = valueAt(contents, entryPath);
    const name = valueAt(entry, ["name"]) ?? valueAt(entry, ["id"]);
    const label = typeof name === "string" && name ? ` ("${name}")` : "";
    places.push(`${table}entry ${typeof key === "number" ? `${key + 1}${label}` : `"${String(key)}"`}`);
  }
  const field = path.slice(entryDepth).map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step)}`));
  if (field.length > 0) places.push(`field ${field.join("").replace(/^\./, "")}`);
  return `${places.join(", ")}: ${message}`;
}

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (value, key) => (typeof value === "object" && value ? Reflect.get(value, key) : undefined),
    root,
  );
}
