import { quoted, type Style } from "../../source/style";
import * as model from "../types/model";
import type { Member, Model, ObjectModel } from "../types/model";
import type { Imports } from "./imports";

/** An object that would be longer than this is written with a member on each line. */
const MOST_INLINE = 72;

/** Writes types in one file's style. */
export class Printer {
  constructor(
    readonly style: Style,
    private readonly imports: Imports,
    /** What stands for a gap: `any` in a trial, `unknown` in what is written. */
    private readonly gap: string,
    /** Under `exactOptionalPropertyTypes`, an optional member has to say so if it may be `undefined`. */
    private readonly isExact: boolean,
    /** The name that an object type has been given, if any. `title` is that of the value. */
    private readonly nameOf: (shape: ObjectModel, title: string) => Model | undefined,
  ) {}

  /** `indent` is that of the line on which the type starts, and `title` the name of what has the type. */
  print(type: Model, indent = "", title = ""): string {
    const each = (parts: readonly Model[]): string => parts.map((part) => this.print(part, indent, title)).join(", ");
    switch (type.kind) {
      case "gap":
        return this.gap;
      case "keyword":
        return type.text;
      case "literal":
        return typeof type.value === "string" ? quoted(type.value, this.style) : String(type.value);
      case "named":
        return `${type.isValue ? "typeof " : ""}${this.imports.nameFor(type.name, type.home)}${type.parts.length > 0 ? `<${each(type.parts)}>` : ""}`;
      case "array":
        return `${type.isReadonly ? "readonly " : ""}${this.operand(type.element, indent, title.replace(/ies$/, "y").replace(/(?<!s)s$|(?<=.)(?:Array|Arr|List)$/, ""))}[]`;
      case "tuple":
        return `[${each(type.parts)}]`;
      case "union":
        return type.parts
          .map((part) => (part.kind === "function" ? this.operand(part, indent) : this.print(part, indent, title)))
          .join(" | ");
      case "intersection":
        return type.parts.map((part) => this.operand(part, indent)).join(" & ");
      case "indexed":
        return `${this.operand(type.element, indent)}[${this.print(type.key)}]`;
      case "keyof":
        return `keyof ${this.print(type.element, indent)}`;
      case "function":
        return this.isAnyFunction(type)
          ? "Function"
          : `(${this.parameters(type.members, indent)}) => ${this.print(type.result, indent, `${title} result`)}`;
      case "object": {
        if (type.members.length === 0) return "{}";
        const name = this.nameOf(type, title);
        if (name) return this.print(name);
        const { padding } = this.style;
        const members = type.members.map((member) => this.member(member, indent + this.style.indent));
        const flat = `{${padding}${members.join("; ")}${padding}}`;
        const lines = members.map((member) => indent + this.style.indent + member + this.style.semicolon);
        return flat.length <= MOST_INLINE ? flat : ["{", ...lines, `${indent}}`].join(this.style.eol);
      }
    }
  }

  block(members: readonly Member[], indent: string): string {
    const { eol, semicolon } = this.style;
    const inner = indent + this.style.indent;
    const lines = members.flatMap((member) => [
      ...(member.comment?.split(/\r?\n/).map((line, at) => inner + (at > 0 ? " " : "") + line.trim()) ?? []),
      inner + this.member(member, inner) + semicolon,
    ]);
    return ["{", ...lines, `${indent}}`].join(eol);
  }

  member({ name, type: whole, optional, isMethod, isIndex }: Member, indent: string): string {
    const type = optional && !this.isExact ? defined(whole) : whole;
    if (isIndex) return `[${name}: string]: ${this.print(type)}`;
    const key = (/^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(name) ? name : quoted(name, this.style)) + (optional ? "?" : "");
    // A method's parameters may be narrower in what is put there, which is all that can be said of unknown ones.
    const isLoose =
      isMethod ?? (type.kind === "function" && type.members.some((parameter) => model.isVague(parameter.type)));
    if (isLoose && type.kind === "function")
      return `${key}(${this.parameters(type.members, indent)}): ${this.print(type.result, indent, `${name} result`)}`;
    return `${key}: ${this.print(type, indent, name)}`;
  }

  private parameters(members: readonly Member[], indent: string): string {
    return members
      .map(({ name, type, optional, rest }) => {
        const written =
          rest && type.kind !== "array" && type.kind !== "tuple"
            ? model.arrayOf(model.GAP)
            : optional
              ? defined(type)
              : type;
        return `${rest ? "..." : ""}${name}${optional && !rest ? "?" : ""}: ${this.print(written, indent, name)}`;
      })
      .join(", ");
  }

  /** Outside a method, parameters of unknown type would refuse every function that names its own. */
  private isAnyFunction(type: Model): boolean {
    return this.gap !== "any" && type.kind === "function" && type.members.some((each) => model.isVague(each.type));
  }

  private operand(type: Model, indent: string, title = ""): string {
    if (this.isAnyFunction(type)) return this.print(type);
    const binds =
      ["union", "intersection", "function", "keyof"].includes(type.kind) ||
      (type.kind === "named" && type.isValue) ||
      (type.kind === "array" && type.isReadonly);
    return binds ? `(${this.print(type, indent, title)})` : this.print(type, indent, title);
  }
}

/** Without the `undefined` that a question mark already says. */
export function defined(type: Model): Model {
  const parts = model.alternatives(type).filter((part) => !model.isSame(part, model.UNDEFINED));
  return parts.length > 1 ? { kind: "union", parts } : (parts[0] ?? type);
}
