import type { ApiField, ApiTable, ApiTables } from "../../.storybook/api-tables";
import { markdownTable } from "./markdown";
import type { Definition, EntryReference } from "./reference";

const INTRODUCTION = `# Props reference

This page lists the props of every component, and the functions and types that go with them. It is generated from the
types and their comments, so change those and run \`npm run check:docs -- --update\`. [Popups and theming](popups.md) explains
how the props work together.

Most components' props are also exported as a type, such as \`ModalProps\` for \`Modal\`. Where a prop has two types,
another prop decides between them, as \`multiple\` does for \`value\`.`;

/** The type under which the props that every popup has are described once. */
const SHARED = "PopupProps";
/** A type that has this many props in common with a component refers to it for them. */
const WORTH_A_LINK = 6;

export function referencePage(entries: EntryReference[]): string {
  // Prettier would pad every row to the width of the longest.
  const body = ["<!-- prettier-ignore-start -->", ...entries.flatMap(entrySection), "<!-- prettier-ignore-end -->"];
  return `${[INTRODUCTION, ...body].join("\n\n")}\n`;
}

function entrySection({ entry, tables, functions, aliases }: EntryReference): string[] {
  const sorted = Object.entries(tables).toSorted(([a], [b]) => a.localeCompare(b, "en"));
  const tablesOfKind = (kind: ApiTable["kind"]): string[] => {
    const some = sorted.filter(([, table]) => table.kind === kind);
    const contents = some.length > 1 ? [some.map(([name]) => link(name)).join(" · ")] : [];
    return [...contents, ...some.flatMap(([name, table]) => tableSection(name, table, tables))];
  };
  const section = (title: string, blocks: string[]): string[] =>
    blocks.length > 0 ? [`## ${title} of ${code(entry)}`, ...blocks] : [];
  return [
    ...section("Components", tablesOfKind("component")),
    ...section("Functions", definitionTable("Function", functions)),
    ...section("Object types", tablesOfKind("type")),
    ...section("Other types", definitionTable("Name", aliases)),
  ];
}

function tableSection(name: string, table: ApiTable, tables: ApiTables): string[] {
  const home = homeOf(name, table, tables);
  const elsewhere = table.fields.filter((field) => home && hasField(tables[home], field));
  const own = table.fields.filter((field) => !elsewhere.includes(field));
  const names = elsewhere.map((field) => code(field.name)).join(", ");
  const columns = [table.kind === "component" ? "Prop" : "Field", "Type", "Default", "Meaning"];
  const blocks = [
    `### ${name}`,
    prose(table.description),
    own.length > 0 && markdownTable(columns, own.map(fieldRow)),
    home && names && `It ${own.length > 0 ? "also " : ""}has these props of ${link(home)}: ${names}.`,
    table.takesAttributes && "It takes HTML attributes too.",
  ];
  return blocks.filter((block): block is string => !!block);
}

/** The table that describes some of this one's fields already, so that the page need not repeat them. */
function homeOf(name: string, { kind, fields }: ApiTable, tables: ApiTables): string | undefined {
  if (name === SHARED) return undefined;
  const inCommon = (other: ApiTable): number => fields.filter((each) => !each.shared && hasField(other, each)).length;
  const [nearest] = Object.entries(tables)
    .filter(([, other]) => kind === "type" && other.kind === "component" && inCommon(other) >= WORTH_A_LINK)
    .toSorted(([, a], [, b]) => inCommon(b) - inCommon(a));
  return nearest?.[0] ?? (fields.some((field) => field.shared) ? SHARED : undefined);
}

function hasField(table: ApiTable | undefined, field: ApiField): boolean {
  const row = fieldRow(field).join();
  return table?.fields.some((each) => fieldRow(each).join() === row) ?? false;
}

function fieldRow({ name, required, types, choices, default: usual, description }: ApiField): string[] {
  // A long list of choices is clearer under the name of its type. The compiler's order for them is not stable.
  const listed = choices && choices.length <= 8 ? choices.toSorted().map((choice) => `"${choice}"`) : [];
  const type = listed.length > 0 ? code(listed.join(" | ")) : types.map(code).join(" or ");
  return [required ? `${code(name)} (required)` : code(name), type, usual ? code(usual) : "", prose(description)];
}

function definitionTable(heading: string, definitions: Definition[]): string[] {
  const rows = definitions
    .toSorted((a, b) => a.name.localeCompare(b.name, "en"))
    .map(({ name, type, description }) => [code(name), code(type), prose(description)]);
  return rows.length > 0 ? [markdownTable([heading, "Type", "Meaning"], rows)] : [];
}

function link(name: string): string {
  return `[${name}](#${name.toLowerCase()})`;
}

function code(text: string): string {
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}

/** Outside code, Markdown would take a `<` for the start of a tag. */
function prose(comment: string): string {
  return comment.replace(/(`[^`]*`)|</g, (_match, span: string | undefined) => span ?? "&lt;");
}
