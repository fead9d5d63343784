import path from "node:path";
import ts from "typescript";
import type { ApiField, ApiTable, ApiTables } from "../../.storybook/api-tables";
import { commentOf, readModules, type Export } from "./modules";
import { usualPlacement } from "./usual-placement";

const ROOT = path.resolve(import.meta.dirname, "../..");
const INDEXES = ["src/index.ts", "src/builder/views/index.ts"].map((file) => path.join(ROOT, file));

/** The interfaces whose props every popup has. */
const SHARED = new Set(["PopupProps", "LayerProps"]);

/** A table for each component and object type that these modules export, read from their types and comments. */
export function apiTables(indexes: readonly string[] = INDEXES): ApiTables {
  const { checker, exportsOf } = readModules(indexes);
  return tablesOf(indexes.flatMap(exportsOf), checker);
}

export function tablesOf(exported: Export[], checker: ts.TypeChecker): ApiTables {
  const components = exported.filter(({ symbol }) => isValue(symbol));
  const tables: ApiTables = {};
  for (const { name, symbol } of exported) {
    const isComponentsProps = components.some((component) => `${component.name}Props` === name);
    const table = /^[A-Z]/.test(name) && !isComponentsProps ? tableOf(symbol, checker) : undefined;
    if (table) tables[name] = table;
  }
  return tables;
}

function isValue(symbol: ts.Symbol): boolean {
  return !!(symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Function));
}

function tableOf(symbol: ts.Symbol, checker: ts.TypeChecker): ApiTable | undefined {
  const isComponent = isValue(symbol);
  const type = isComponent ? propsOf(symbol, checker) : checker.getDeclaredTypeOfSymbol(symbol);
  const variants = type?.isUnion() ? type.types : type ? [type] : [];
  const isObject = variants.length > 0 && variants.every(({ flags }) => flags & ts.TypeFlags.StructuredType);
  if (!isObject) return undefined;

  const members = variants.flatMap((variant) => checker.getPropertiesOfType(variant));
  const hasOwnProps = members.some(isOurs);
  const listed = members.filter((member) => isOurs(member) || (hasOwnProps && /^(ref|children)$/.test(member.name)));
  const fields = [...new Set(listed.map(({ name }) => name))].map((name) => {
    const forms = listed.filter((member) => member.name === name);
    const field = fieldOf(forms, variants.length, checker);
    if (name === "placement") field.default ??= usualPlacement(symbol, checker);
    return field;
  });
  return {
    kind: isComponent ? "component" : "type",
    description: commentOf(symbol, checker),
    fields: fields.toSorted((a, b) => Number(b.required) - Number(a.required)),
    takesAttributes: members.some(({ name }) => name === "aria-hidden"),
  };
}

function propsOf(component: ts.Symbol, checker: ts.TypeChecker): ts.Type | undefined {
  const props = checker.getTypeOfSymbol(component).getCallSignatures()[0]?.parameters[0];
  return props && checker.getTypeOfSymbol(props);
}

/** `forms` is one member as each variant of a union has it, such as `value` with and without `multiple`. */
function fieldOf(forms: ts.Symbol[], variantCount: number, checker: ts.TypeChecker): ApiField {
  const name = forms[0]?.name ?? "";
  const types = [...new Set(forms.map((form) => typeText(form, checker)))].filter((type) => type !== "undefined");
  const values = forms
    .map((form) => checker.getNonNullableType(checker.getTypeOfSymbol(form)))
    .flatMap((type) => (type.isUnion() ? type.types : [type]))
    .filter(({ flags }) => !(flags & ts.TypeFlags.Never));
  const isBoolean =
    values.every(({ flags }) => flags & ts.TypeFlags.BooleanLiteral) &&
    new Set(values.map((value) => checker.typeToString(value))).size === 2;
  const choices = values.flatMap((value) => (value.isStringLiteral() ? [value.value] : []));
  const tag = forms.flatMap((form) => form.getJsDocTags(checker)).find((each) => each.name === "default");
  const owner = forms[0]?.declarations?.[0]?.parent;
  return {
    name,
    types: isBoolean ? ["boolean"] : types,
    choices: choices.length === values.length ? [...new Set(choices)] : undefined,
    required: forms.length === variantCount && forms.every(({ flags }) => !(flags & ts.SymbolFlags.Optional)),
    default: tag && ts.displayPartsToString(tag.text),
    description:
      forms.map((form) => (isOurs(form) ? commentOf(form, checker) : "")).find(Boolean) ?? usualComment(name, types),
    shared: !!owner && ts.isInterfaceDeclaration(owner) && SHARED.has(owner.name.text),
  };
}

/** The type as its author wrote it, unless it has type parameters to fill in. */
function typeText(member: ts.Symbol, checker: ts.TypeChecker): string {
  if (member.name === "classNames") return classNamesText(member, checker);
  const declaration = member.declarations?.find(isInProject);
  const isPlain = declaration && ts.isPropertySignature(declaration) && !isGeneric(declaration.parent);
  const written = (isPlain && declaration.type?.getText()) || filledIn(checker.getTypeOfSymbol(member), checker);
  const text = written.replace(/\s+/g, " ").replace(/^\| /, "");
  return member.flags & ts.SymbolFlags.Optional ? withoutBrackets(text.replace(/ \| undefined$/, "")) : text;
}

/** A function's signature is shown in place of its alias, which a reader has no way to look up. */
function filledIn(type: ts.Type, checker: ts.TypeChecker): string {
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  let text = checker.typeToString(type, undefined, flags);
  for (const part of type.isUnion() ? type.types : [type]) {
    if (!part.aliasSymbol || !isOurs(part.aliasSymbol) || part.getCallSignatures().length === 0) continue;
    const signature = checker.typeToString(part, undefined, flags | ts.TypeFormatFlags.InTypeAlias);
    text = text.replace(checker.typeToString(part, undefined, flags), `(${signature})`);
  }
  return text;
}

/** With every part named, as the written type may leave them to an alias that is not exported. */
function classNamesText(member: ts.Symbol, checker: ts.TypeChecker): string {
  const parts = checker.getNonNullableType(checker.getTypeOfSymbol(member)).getProperties();
  const names = parts.map(({ name }) => `"${name}"`).toSorted();
  return `ClassNames<${names.join(" | ")}>`;
}

/** They were there for the `| undefined`. */
function withoutBrackets(type: string): string {
  const [alias] = ts.createSourceFile("type.ts", `type T = ${type}`, ts.ScriptTarget.Latest).statements;
  return alias && ts.isTypeAliasDeclaration(alias) && ts.isParenthesizedTypeNode(alias.type) ? type.slice(1, -1) : type;
}

function isGeneric(owner: ts.Node): boolean {
  return ts.isInterfaceDeclaration(owner) && owner.typeParameters !== undefined;
}

function isInProject(declaration: ts.Node): boolean {
  return !declaration.getSourceFile().fileName.includes("/node_modules/");
}

function isOurs(member: ts.Symbol): boolean {
  return member.declarations?.some(isInProject) ?? false;
}

/** React declares these two, so no comment of ours describes them. */
function usualComment(name: string, [type = ""]: string[]): string {
  if (name === "children") return "Its content.";
  if (name !== "ref") return "";
  return type.includes("Handle") ? "A handle, to read its ttl or change it from code." : "Its element.";
}
