/** What is public, line by line: "ttl-workbench ModalProps.size" is "optional 'small' | 'medium' | undefined". */
export type Api = Record<string, string>;

export interface Change {
  name: string;
  /** Whether code that was written against the earlier API may stop working. */
  breaks: boolean;
  detail: string;
}

/** What differs. A change counts as a break unless it is of a kind that is known to be safe. */
export function compareApis(before: Api, after: Api): Change[] {
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].sort().flatMap((name): Change[] => {
    const [was, now] = [before[name], after[name]];
    if (was === now) return [];
    if (now === undefined) return [{ name, breaks: true, detail: "removed" }];
    if (was !== undefined) return [{ name, breaks: !isSafe(name, was, now), detail: `was ${was}, is now ${now}` }];
    const breaks = now.startsWith("required ") && isInput(name) && ownerOf(name) in before;
    return [{ name, breaks, detail: `new, ${now}` }];
  });
}

const ownerOf = (member: string): string => member.slice(0, member.lastIndexOf("."));

/** Users write these objects, so they may accept more but not demand more. The rest they read. */
const isInput = (name: string): boolean => /(Props|Options?|Parameters|Selection|Context|Subject)\.[^.]+$/.test(name);

function isSafe(name: string, was: string, now: string): boolean {
  const [before, after] = [parse(was), parse(now)];
  const relaxed = isInput(name) ? ["required", "optional"] : ["optional", "required"];
  const isRelaxed = before.kind === relaxed[0] && after.kind === relaxed[1];
  if (before.kind !== after.kind && !isRelaxed) return false;
  if (before.choices.some((choice) => !after.choices.includes(choice))) return false;
  const added = after.choices.filter((choice) => !before.choices.includes(choice));
  // One more reason or placement is an addition. A result that may now be null is not.
  return isInput(name) || ["flag", "versions"].includes(after.kind) || added.every((choice) => /^'.*'$/.test(choice));
}

/** A line's first word, and the members of the union that follows it. */
function parse(line: string): { kind: string; choices: string[] } {
  const [kind = "", ...words] = line.split(" ");
  const choices: string[][] = [[]];
  let depth = 0;
  for (const word of words) {
    // In `() => A | B` the union is the result's, and more results are not safe.
    if (depth === 0 && word === "=>") return { kind, choices: [words.join(" ")] };
    if (depth === 0 && /^\|\|?$/.test(word)) choices.push([]);
    else choices.at(-1)?.push(word);
    const bare = word.replace(/'[^']*'|=>|^[<>]=?\d/g, "");
    depth += (bare.match(/[([{<]/g)?.length ?? 0) - (bare.match(/[)\]}>]/g)?.length ?? 0);
  }
  return { kind, choices: choices.map((choice) => choice.join(" ")) };
}
