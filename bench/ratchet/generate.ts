import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";

export interface GeneratedProject {
  files: number;
  /** Whether files with errors carry `// @ts-nocheck`. The compilers are timed without. */
  markers: boolean;
}

const FILES_PER_FOLDER = 50;

export function modulePath(index: number): string {
  return `src/feature${Math.floor(index / FILES_PER_FOLDER)}/module${index}.ts`;
}

/** Two neighbours in the same folder and one of the first hundred modules, which act as shared utilities. */
function dependencies(index: number): number[] {
  const first = index - (index % FILES_PER_FOLDER);
  const near = [index - 1, index - 7].filter((other) => other >= first);
  return [...new Set(index >= 100 ? [...near, (index * 31) % 100] : near)];
}

const hasErrors = (index: number): boolean => index % 10 === 3 || index % 10 === 6 || index % 10 === 9;

function moduleText(n: number): string {
  const used = dependencies(n);
  const imports = used.map(
    (d) => `import { Store${d}, summarise${d}, type Item${d} } from "../${modulePath(d).slice(4, -3)}";`,
  );
  const uses = used.map(
    (d) => `
export function merge${n}With${d}(items: Item${d}[], store = new Store${d}<Item${d}>()): Item${n}[] {
  items.forEach((item) => store.add(item));
  const { total } = summarise${d}(store.select((item) => item.tags.length > 0));
  return items.map(({ id, name, tags }) => ({ id, name, tags, price: total, state: { kind: "draft" } }));
}`,
  );
  const legacy = `
export function legacy${n}(order, options) {
  const item: Item${n} = order.item;
  const label: string = item.price;
  return item.discount + options.rate + label;
}`;
  return `${imports.join("\n")}

export type State${n} = { kind: "draft" } | { kind: "sent"; at: Date } | { kind: "failed"; error: Error };

export interface Item${n} {
  id: number;
  name: string;
  price: number;
  tags: readonly string[];
  state: State${n};
}

type Listeners<T> = { [K in keyof T as \`on\${Capitalize<K & string>}\`]?: (value: T[K]) => void };

/** Keeps items by id and tells listeners about changes. */
export class Store${n}<T extends Item${n}> {
  private readonly items = new Map<number, T>();

  constructor(private readonly listeners: Listeners<Item${n}> = {}) {}

  add(item: T): this {
    this.items.set(item.id, item);
    this.listeners.onName?.(item.name);
    return this;
  }

  update(id: number, patch: Partial<Omit<T, "id">>): T | undefined {
    const current = this.items.get(id);
    return current && { ...current, ...patch };
  }

  select(test: (item: T) => boolean): T[] {
    return [...this.items.values()].filter(test).sort((a, b) => a.name.localeCompare(b.name));
  }

  async load(fetchItem: (id: number) => Promise<T>, ids: number[]): Promise<number> {
    const results = await Promise.allSettled(ids.map(fetchItem));
    return results.flatMap((result) => (result.status === "fulfilled" ? [this.add(result.value)] : [])).length;
  }
}

export function describe${n}({ name, state }: Item${n}): string {
  switch (state.kind) {
    case "draft":
      return \`\${name} is a draft\`;
    case "sent":
      return \`\${name} was sent on \${state.at.toISOString()}\`;
    case "failed":
      return \`\${name} failed: \${state.error.message}\`;
  }
}

export function summarise${n}(items: Item${n}[]): { total: number; byTag: Record<string, number> } {
  const pairs = items.flatMap((item) => item.tags.map((tag) => [tag, item.price] as const));
  return { total: items.reduce((sum, item) => sum + item.price, 0), byTag: Object.fromEntries(pairs) };
}
${uses.join("\n")}
${hasErrors(n) ? legacy : ""}
`;
}

function tsconfig(strict: boolean): string {
  const compilerOptions = {
    strict,
    target: "es2022",
    module: "esnext",
    moduleResolution: "bundler",
    types: [],
    skipLibCheck: true,
    noEmit: true,
  };
  return JSON.stringify({ compilerOptions, include: ["src"] }, null, 2);
}

/** Writes a project of about 85 lines to a file, three files in ten with four errors each, under two configs. */
export function generate(folder: string, { files, markers }: GeneratedProject): void {
  for (let index = 0; index < files; index++) {
    const file = path.join(folder, modulePath(index));
    if (index % FILES_PER_FOLDER === 0) mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, (markers && hasErrors(index) ? "// @ts-nocheck\n" : "") + moduleText(index));
  }
  writeFileSync(path.join(folder, "tsconfig.json"), tsconfig(true));
  writeFileSync(path.join(folder, "tsconfig.loose.json"), tsconfig(false));
}
