// The compiler reads JSDoc types only in JavaScript files, and no longer knows Closure's forms, so they are read here.

export interface Tag {
  kind: string;
  /** In TypeScript's syntax. */
  type: string | undefined;
  /** It may have dots, as in `options.size`. */
  name: string | undefined;
  /** What follows the type, with the name. */
  rest: string;
  optional: boolean;
  isRest: boolean;
}

const SYNONYMS: Record<string, string> = {
  arg: "param",
  argument: "param",
  return: "returns",
  prop: "property",
  augments: "extends",
};
const PLAIN_NAMES: Record<string, string> = {
  String: "string",
  Number: "number",
  Boolean: "boolean",
  bool: "boolean",
  int: "number",
  integer: "number",
  float: "number",
  Void: "void",
  Undefined: "undefined",
  Null: "null",
  Symbol: "symbol",
  function: "Function",
  Object: "any",
  object: "object",
  Array: "any[]",
  array: "any[]",
  Promise: "Promise<any>",
  promise: "Promise<any>",
};

/** The offset of the bracket that closes the one at `start`. */
function closing(text: string, start: number): number {
  let depth = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(/"[^"]*"|'[^']*'|=>|[<{([\])}>]/g)) {
    if (/^[<{([]$/.test(token)) depth++;
    else if (/^[\])}>]$/.test(token) && --depth === 0) return start + index;
  }
  return text.length;
}

function splitList(text: string): string[] {
  const parts = [""];
  for (let at = 0; at < text.length; at++) {
    const end = /[<{([]/.test(text.charAt(at)) ? closing(text, at) : at;
    if (text[at] === ",") parts.push("");
    else parts[parts.length - 1] += text.slice(at, end + 1);
    at = end;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** `function(string, number=): void` as an arrow type. */
function withoutClosureFunctions(text: string): string {
  const found = /\bfunction\s*\(/.exec(text);
  if (!found) return text;
  const open = found.index + found[0].length - 1;
  const close = closing(text, open);
  const parameters = splitList(text.slice(open + 1, close)).map((part, at) => {
    if (/^[\w$]+\??:/.test(part)) return part;
    if (part.startsWith("...")) return `...rest: ${listOf(part.slice(3))}`;
    return part.endsWith("=") ? `arg${at}?: ${part.slice(0, -1)}` : `arg${at}: ${part}`;
  });
  const after = text.slice(close + 1);
  const result = /^\s*:\s*([?!]?[\w$.*]+(?:<[^<>]*>)?(?:\[\])*|\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\})/.exec(after);
  const arrow = `(${parameters.join(", ")}) => ${result?.[1] ?? "void"}`;
  const [before, rest] = [text.slice(0, found.index), after.slice(result?.[0].length ?? 0)];
  return withoutClosureFunctions(
    before + (/[|?]\s*$/.test(before) || /^\s*[|[]/.test(rest) ? `(${arrow})` : arrow) + rest,
  );
}

export const listOf = (type: string): string =>
  /^[\w$.]+(?:<.*>)?(?:\[\])*$|^\{.*\}$/.test(type) ? `${type}[]` : `(${type})[]`;

export function toTypeScript(jsDoc: string): string {
  const strings: string[] = [];
  const hidden = jsDoc.replace(/"[^"]*"|'[^']*'|`[^`]*`/g, (text) => `"${strings.push(text) - 1}"`);
  const start = String.raw`(?<=^|[<(,|:[>]\s*)`;
  const text = withoutClosureFunctions(hidden.replace(/\s+/g, " ").trim())
    .replaceAll(".<", "<")
    .replace(/\b[Oo]bject</g, "Record<")
    .replace(new RegExp(String.raw`\*|${start}\?(?=\s*(?:$|[>,)|}]))`, "g"), "any")
    .replace(new RegExp(`${start}!`, "g"), "")
    .replace(new RegExp(String.raw`${start}\?(?=[\w{(])`, "g"), "null | ")
    .replace(/(?<=[\w>\]])\?$/, " | null")
    .replace(/(?<![\w$.])[A-Za-z]+(?![\w$.<]|\??:)/g, (name) =>
      Object.hasOwn(PLAIN_NAMES, name) ? (PLAIN_NAMES[name] ?? name) : name,
    )
    .replace(/\s*\|\s*/g, " | ")
    .replace(/,(?=\S)/g, ", ")
    .replace(/^null \| ((?:(?!=>).)*)$/, "$1 | null");
  const bare = text.startsWith("(") && closing(text, 0) === text.length - 1 ? text.slice(1, -1) : text;
  return bare.replace(/"(\d+)"/g, (_, at: string) => strings[Number(at)] ?? "");
}

function readTag(kind: string, body: string): Tag {
  const [, early, braced = body] =
    /^([\w$.]+)\s+(\{[^@][^]*)/.exec(/^(?:param|property)$/.test(kind) ? body : "") ?? [];
  const end = braced.startsWith("{") && kind !== "import" ? closing(braced, 0) : -1;
  const written = end < 0 ? "" : braced.slice(1, end).trim();
  const rest = braced.slice(end + 1).trim();
  const [, bracket, name = early] =
    (early ? undefined : /^(\[\s*)?(?:\.\.\.)?([\p{L}_$](?:[\p{L}\p{N}_$.]|\[\])*)/u.exec(rest)) ?? [];
  const type = written.replace(/^\.\.\.|=$/g, "");
  return {
    kind,
    type: type ? toTypeScript(type) : undefined,
    name,
    rest,
    optional: bracket !== undefined || written.endsWith("="),
    isRest: written.startsWith("..."),
  };
}

export function tagsOf(comment: string): Tag[] {
  const text = comment.slice(3, -2).replace(/^[ \t]*\*[ \t]?/gm, "");
  return text.split(/(?<=^|\s)(?=@[a-z]+\b)/).flatMap((part) => {
    const [, kind, body = ""] = /^@([a-z]+)\s*([^]*)/.exec(part) ?? [];
    return kind ? [readTag(Object.hasOwn(SYNONYMS, kind) ? (SYNONYMS[kind] ?? kind) : kind, body)] : [];
  });
}

/** The members that tags such as `options.size` give to `options`. */
export function membersOf(parent: string, tags: readonly Tag[]): string[] {
  return tags.flatMap((tag) => {
    const key = tag.name?.startsWith(parent) ? tag.name.slice(parent.length) : "";
    return key && !/[.[]/.test(key) ? [`${key}${tag.optional ? "?" : ""}: ${typeOf(tag, tags) ?? "any"}`] : [];
  });
}

export function typeOf(tag: Tag, tags: readonly Tag[]): string | undefined {
  const [own, elements] = [membersOf(`${tag.name}.`, tags), membersOf(`${tag.name}[].`, tags)];
  return own.length > 0 ? `{ ${own.join("; ")} }` : elements.length > 0 ? `{ ${elements.join("; ")} }[]` : tag.type;
}
