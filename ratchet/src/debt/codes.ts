/** The "Did you mean …?" form of an error has a code of its own. */
const WITHOUT_SUGGESTION: Record<number, number> = {
  2551: 2339,
  2552: 2304,
  2561: 2353,
  2724: 2305,
  2820: 2322,
  2833: 2503,
};

/** A suggestion comes and goes with nearby names and compiler versions, while the error stays the same. */
export function plainCode(code: number): number {
  return WITHOUT_SUGGESTION[code] ?? code;
}

export const UNRESOLVED_IMPORT: ReadonlySet<number | undefined> = new Set([2307, 2792, 2875, 7016]);

/** The errors that say that a name is not declared. */
export const UNKNOWN_NAME: ReadonlySet<number> = new Set([2304, 2305, 2353, 2503, 2552, 2561, 2582, 2591, 2593]);

export const UNTYPED_PARAMETER: ReadonlySet<number | undefined> = new Set([7006, 7019]);
