import type { Ttl, TtlTransition } from "ttl-workbench";

const SHOWN = 40;

/** The values that `transitions` pass through. A popup that was mounted anew starts from its first value again. */
export function valuesOf(transitions: readonly TtlTransition[]): Ttl[] {
  return transitions.flatMap(({ from, to }, at) => (from === transitions[at - 1]?.to ? [to] : [from, to]));
}

/** The trace as a table: one line for each transition, under the gesture that caused it. */
export function formatTrace(transitions: readonly TtlTransition[]): string {
  if (transitions.length === 0) return "The trace is empty: no ttl has changed.";
  const gestures = [...new Set(transitions.flatMap(({ gesture }) => gesture?.id ?? []))];
  const rows = transitions.slice(-SHOWN).map(({ gesture, name, from, to, reason, via }) => ({
    when: gesture ? `${gestures.indexOf(gesture.id) + 1}. ${gesture.type}` : "no gesture",
    name,
    change: `${from} → ${to}`,
    why: via && via !== name ? `${reason} (${via})` : reason,
  }));
  const widest = (column: "when" | "name" | "change"): number => Math.max(...rows.map((row) => row[column].length));
  const lines = rows.map(({ when, name, change, why }, at) => {
    const label = when === rows[at - 1]?.when ? "" : when;
    return `  ${label.padEnd(widest("when"))}  ${name.padEnd(widest("name"))}  ${change.padEnd(widest("change"))}  ${why}`;
  });
  const heading = transitions.length > SHOWN ? `The last ${SHOWN} of ${transitions.length} transitions:` : "The trace:";
  return [heading, ...lines].join("\n");
}
