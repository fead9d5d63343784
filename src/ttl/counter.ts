/** A popup's time to live. It is visible exactly while this is above 0. */
export type Ttl = -2 | -1 | 0 | 1 | 2;

/** What `ttlDecr` subtracts: 1 is a tick, 2 closes whatever the popup's ttl is. */
export type TtlStep = 1 | 2;

export function assertStep(v: unknown, name: string): asserts v is TtlStep {
  if (v !== 1 && v !== 2) {
    const advice =
      process.env.NODE_ENV !== "production" ? ", so nothing changed. Pass 1 for one tick, or 2 to close" : "";
    throw new RangeError(`${name}: ttlDecr(v) got ${show(v)}${advice}.`);
  }
}

export function assertTtl(value: unknown, name: string): asserts value is Ttl {
  if (!Number.isInteger(value) || Math.abs(value as number) > 2) {
    throw new RangeError(
      `${name}: a ttl is an integer from -2 to 2, not ${show(value)}. Change it with makeVisible() and ttlDecr().`,
    );
  }
}

export function decremented(ttl: Ttl, v: TtlStep): Ttl {
  return ttl > 0 ? ((ttl - v) as Ttl) : ttl;
}

function show(value: unknown): string {
  return typeof value === "string" ? `"${value}"` : String(value);
}
