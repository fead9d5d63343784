import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { insertion, type Replacement } from "./text";

type Declaration = ts.ParameterDeclaration | ts.VariableDeclaration | ts.PropertyDeclaration;

/** `x => …` needs parentheses before it can take a type. */
export function isBare(parameter: Node): boolean {
  const { parent } = parameter;
  return (
    ts.isArrowFunction(parent) &&
    !parent.getSourceFile().text.slice(parent.getStart(), parameter.getStart()).includes("(")
  );
}

/** Gives a declaration a type, in place of any that it has. Without a type it only adds the question mark. */
export function annotate(declaration: Declaration, type: string | undefined, optional = false): Replacement[] {
  const mark = ts.isParameterDeclaration(declaration)
    ? declaration.questionToken
    : ts.isPropertyDeclaration(declaration)
      ? declaration.postfixToken
      : undefined;
  const question = optional && !mark ? "?" : "";
  const { end } = mark ?? declaration.name;
  if (declaration.type)
    return [
      insertion(end, question),
      ...(type ? [{ start: declaration.type.getStart(), end: declaration.type.end, text: type }] : []),
    ];
  const text = type ? `${question}: ${type}` : question;
  return isBare(declaration)
    ? [insertion(declaration.getStart(), "("), insertion(end, `${text})`)]
    : [insertion(end, text)];
}
