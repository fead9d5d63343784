import { SyntaxKind, type Node } from "typescript/ast";
import { indentAt, placeBefore, type Style } from "../source/style";
import { topStatement } from "../source/syntax";
import { insertion } from "../source/text";
import { definesType, templatesOf, topLevelParameters, type Annotation } from "./comments";
import { listOf, membersOf, tagsOf, typeOf } from "./tags";

/** `@typedef`, `@callback` and `@import`, each as a declaration above the statement that has the comment. */
export function declarationsIn(comment: string, near: Node, style: Style): Annotation[] {
  const tags = tagsOf(comment);
  const { eol, indent, semicolon } = style;
  const tree = near.getSourceFile();
  const at = near.kind === SyntaxKind.EndOfFile ? tree.text.length : placeBefore(topStatement(near));
  const lead = near.kind === SyntaxKind.EndOfFile ? eol : indentAt(tree.text, at);
  const templates = templatesOf(tags);
  const generic = templates.text && `<${templates.text}>`;
  return tags.flatMap((tag, index): Annotation[] => {
    const following = tags.slice(index + 1);
    const own = following.slice(0, following.findIndex((each) => definesType([each])) >>> 0);
    const declare = (name: string, types: string[], text: string): Annotation[] => [
      {
        node: near,
        kind: "declaration",
        types,
        declares: [name, ...templates.names],
        edits: [insertion(at, `${lead}${tree.externalModuleIndicator ? "export " : ""}${text}${eol}${eol}`)],
      },
    ];
    if (tag.kind === "import") {
      const [line, names = ""] = /^([^]*?)\s+from\s+(["']).*?\2/.exec(tag.rest) ?? [];
      const declares = names.match(/[\w$]+(?=\s*(?:[,}]|$))/g) ?? [];
      return line
        ? [
            {
              node: near,
              kind: "declaration",
              types: [],
              declares,
              edits: [insertion(at, `import type ${line.replace(/\s+/g, " ")}${semicolon}${eol}`)],
            },
          ]
        : [];
    }
    if (!tag.name || tag.name.includes(".")) return [];
    if (tag.kind === "callback") {
      const parameters = topLevelParameters(own).map((each) => {
        const type = typeOf(each, own) ?? "any";
        return each.isRest ? `...${each.name}: ${listOf(type)}` : `${each.name}${each.optional ? "?" : ""}: ${type}`;
      });
      const type = `(${parameters.join(", ")}) => ${own.find(({ kind }) => kind === "returns")?.type ?? "void"}`;
      return declare(tag.name, [type], `type ${tag.name}${generic} = ${type}${semicolon}`);
    }
    if (tag.kind !== "typedef") return [];
    const members = membersOf(
      "",
      own.filter(({ kind }) => kind === "property"),
    );
    const body = ["{", ...members.map((member) => indent + member + semicolon), "}"].join(eol);
    if (members.length > 0)
      return declare(tag.name, [`{ ${members.join("; ")} }`], `interface ${tag.name}${generic} ${body}`);
    const type = tag.type ?? own.find(({ kind }) => kind === "type")?.type;
    return type ? declare(tag.name, [type], `type ${tag.name}${generic} = ${type}${semicolon}`) : [];
  });
}
