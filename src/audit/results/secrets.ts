import * as z from "zod/mini";
import { UsageError } from "../errors";
import { readJson } from "./files";

const HIDDEN = "[hidden]";
const SECRET_NAME = /token|secret|passw|sess|auth|jwt|signature|^sid$|^sig$|api.?key|^key$|^code$/i;
const NAMED = z.array(z.object({ name: z.string(), value: z.string() }));
const STATE = z.object({
  cookies: z.optional(NAMED),
  origins: z.optional(z.array(z.object({ localStorage: z.optional(NAMED), indexedDB: z.optional(z.unknown()) }))),
});
/** A name that is cut short still has this much of a long token. */
const TELLING_START = 16;

/** An address without its password, or the value of any parameter that is named like a secret. */
export function withoutSecrets(url: string): string {
  return url
    .replace(/(?<=^\w+:\/\/)[^/@]*@/, "")
    .replace(/(?<=[?&#;])([^=&#?]+)=([^&#]+)/g, (pair, name: string) =>
      SECRET_NAME.test(name) ? `${name}=hidden` : pair,
    );
}

/** Reads a file in the format of Playwright's `storageState`. Returns it, and the cookies and tokens in it. */
export function readStorageState(file: string): { state: object; secrets: string[] } {
  const { value } = readJson(file, "The storage state");
  const parsed = STATE.safeParse(value);
  if (!parsed.success || (!parsed.data.cookies && !parsed.data.origins))
    throw new UsageError(
      `${file} is not a storage state. Playwright writes one with \`context.storageState({ path })\`.`,
    );
  const { cookies = [], origins = [] } = parsed.data;
  const named = [...cookies, ...origins.flatMap(({ localStorage = [] }) => localStorage)];
  const secrets = [
    ...named.flatMap(({ name, value: text }) => secretsIn(name, text)),
    ...origins.flatMap(({ indexedDB }) => secretsIn("", indexedDB)),
  ];
  return {
    state: value as object,
    secrets: [...secrets, ...cookies.flatMap(({ value: text }) => (text.length >= 12 ? [text] : []))],
  };
}

/** A setting such as "dark" is none, and hiding it would garble the report. */
function secretsIn(name: string, value: unknown): string[] {
  if (value && typeof value === "object") return Object.entries(value).flatMap(([key, inner]) => secretsIn(key, inner));
  if (typeof value !== "string") return [];
  const inner = /^[{["]/.test(value)
    ? [...value.matchAll(/(?:"([^"]*)"\s*:\s*)?"([^"]*)"/g)].flatMap(([, key = name, text]) => secretsIn(key, text))
    : [];
  const isSecret = (SECRET_NAME.test(name) && value.length >= 6) || /^(?=.*\d)(?=.*[a-z])\S{16,}$/i.test(value);
  return isSecret ? [value, ...inner] : inner;
}

/** The secrets in an address that the user gave. */
export function secretsInAddress(url: string): string[] {
  const { password, searchParams } = new URL(url);
  return [
    ...(password ? [password] : []),
    ...[...searchParams].flatMap(([name, value]) => (SECRET_NAME.test(name) ? secretsIn(name, value) : [])),
  ];
}

/** A page may show a token, throw it or put it in a path. This hides each, wherever it has got into a result. */
export function hideSecrets<Result>(result: Result, secrets: readonly string[]): Result {
  if (secrets.length === 0) return result;
  const literal = (text: string): string =>
    text.replace(/[^\w]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const forms = [...new Set(secrets.flatMap((secret) => [secret, encodeURIComponent(secret)]))].sort(
    (a, b) => b.length - a.length,
  );
  const cutShort = forms
    .filter((form) => form.length > TELLING_START)
    .map((form) => `${literal(form.slice(0, TELLING_START))}[\\w.%+/=-]*`);
  const pattern = new RegExp([...forms.map(literal), ...cutShort].join("|"), "g");
  const hide = (key: string, value: unknown): unknown =>
    typeof value === "string" && key !== "jpeg" ? value.replace(pattern, HIDDEN) : value;
  return JSON.parse(JSON.stringify(result, hide)) as Result;
}
