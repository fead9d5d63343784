import * as ts from "typescript/ast";
import { SyntaxKind } from "typescript/ast";
import { indentAt, placeBefore, quoted, type Style } from "./style";
import { hasModifier } from "./syntax";
import { insertion, type Replacement } from "./text";

/** How the fields that a class only assigns are given types without a trace in the JavaScript. */
export type FieldForm = "declare" | "interface";

/** `membersAt` gives the fields as `name: Type`, for a line with this indent. */
export function fieldDeclarations(
  owner: ts.ClassLikeDeclaration,
  membersAt: (indent: string) => string[],
  style: Style,
  form: FieldForm,
): Replacement[] {
  const { eol, semicolon } = style;
  const { text } = owner.getSourceFile();
  const outside = indentAt(text, owner.getStart());
  if (form === "interface") {
    if (!ts.isClassDeclaration(owner) || !owner.name) return [];
    const prefix = `${hasModifier(owner, SyntaxKind.ExportKeyword) ? "export " : ""}${hasModifier(owner, SyntaxKind.DefaultKeyword) ? "default " : ""}`;
    const parameters = owner.typeParameters ? `<${owner.typeParameters.map((each) => each.getText()).join(", ")}>` : "";
    const body = membersAt(outside + style.indent).map((member) => outside + style.indent + member + semicolon);
    return [
      insertion(
        placeBefore(owner),
        [`${outside}${prefix}interface ${owner.name.text}${parameters} {`, ...body, `${outside}}`, "", ""].join(eol),
      ),
    ];
  }
  const [first] = owner.members;
  const opening = owner.members.pos;
  const isOnOwnLine = first !== undefined && text.slice(opening, first.getStart()).includes("\n");
  const indent = isOnOwnLine ? indentAt(text, first.getStart()) : outside + style.indent;
  const lines = membersAt(indent).map(
    (member) =>
      `${eol}${indent}declare ${member.replace(/^constructor\b/, `[${quoted("constructor", style)}]`)}${semicolon}`,
  );
  const at = opening + (/^[ \t]*\/\/.*/.exec(text.slice(opening))?.[0].length ?? 0);
  const hasBlankLine = /^[ \t]*\r?\n[ \t]*\r?\n/.test(text.slice(at));
  return [insertion(at, lines.join("") + (hasBlankLine ? "" : isOnOwnLine ? eol : eol + indent))];
}
