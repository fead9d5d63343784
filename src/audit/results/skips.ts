import { CHECK_IDS, type CheckId } from "../../checks/list";

/** Leaves out what differs by design. With neither `popup` nor `check`, it leaves out the whole story. */
export interface Skip {
  /** A popup's name, as the report gives it. */
  popup?: string | undefined;
  check?: CheckId | CheckId[] | undefined;
  reason: string;
}

/** Reads a list of skips that a person wrote. `where` names it in an error, and `more` are other keys it may have. */
export function readSkips(
  list: unknown,
  where: string,
  more: readonly string[] = [],
  Refused: new (message: string) => Error = TypeError,
): Skip[] {
  if (list === undefined) return [];
  if (!Array.isArray(list))
    throw new Refused(`${where} must be a list, such as [{ "check": "outside", "reason": "…" }].`);
  return list.map((entry: Record<string, unknown> | null, at) => {
    const refuse = (problem: string): never => {
      throw new Refused(`${where}, entry ${at + 1}: ${problem}.`);
    };
    if (typeof entry?.reason !== "string" || !entry.reason.trim()) return refuse('it needs a "reason"');
    const keys = ["popup", "check", "reason", ...more];
    const stranger = Object.keys(entry).find((key) => !keys.includes(key));
    if (stranger) refuse(`there is no key "${stranger}". There are: ${keys.join(", ")}`);
    const notText = ["popup", ...more].find((key) => entry[key] !== undefined && typeof entry[key] !== "string");
    if (notText) refuse(`"${notText}" must be text`);
    const unknown = [entry.check ?? []].flat().find((id) => !CHECK_IDS.includes(id as CheckId));
    if (unknown !== undefined)
      refuse(`there is no check ${JSON.stringify(unknown)}. There are: ${CHECK_IDS.join(", ")}`);
    return entry as unknown as Skip;
  });
}

export function reasonToSkipStory(skips: readonly Skip[]): string | undefined {
  return skips.find(({ popup, check }) => popup === undefined && check === undefined)?.reason;
}

export function reasonToSkip(skips: readonly Skip[], name: string, id: CheckId): string | undefined {
  return skips.find(({ popup = name, check = id }) => popup === name && [check].flat().includes(id))?.reason;
}
