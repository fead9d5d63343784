/** Every link has these, even where they are empty. */
export const GEAR_KEYS: readonly string[] = ["a", "b", "c", "e", "f"];
const BUILD_KEYS = [...GEAR_KEYS, "g"];
const KEYS = [...BUILD_KEYS, "h", "i"];

/** The build's keys in a whole address or a bare query, or "" if it has none. Other keys are left out. */
export function queryOf(link: string): string {
  const [address = ""] = link.trim().split("#");
  const query = address.slice(address.indexOf("?") + 1).replaceAll("&amp;", "&");
  const entries = [...new URLSearchParams(query)].filter(([key]) => KEYS.includes(key));
  return entries.some(([key]) => BUILD_KEYS.includes(key)) ? new URLSearchParams(entries).toString() : "";
}

/** The key that the link ends in, which is the only one that a cut can have shortened. */
export function lastKeyOf(query: URLSearchParams): string | undefined {
  return [...query.keys()].at(-1);
}
