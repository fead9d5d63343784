import type { ReactNode } from "react";
import { Popover } from "ttl-workbench";

/** Marks a figure that nobody has confirmed in the game, and gives the reasons when pressed. */
export function Unverified({ what, reasons }: { what: string; reasons: readonly string[] }): ReactNode {
  if (reasons.length === 0) return null;
  const name = `Unverified: ${what}`;
  return (
    <Popover
      aria-label={name}
      className="mhr-popup"
      trigger={
        <button type="button" className="mhr-tag" data-tone="warning" aria-label={name}>
          Unverified
        </button>
      }
    >
      {reasons.map((reason) => (
        <p key={reason}>{reason}</p>
      ))}
    </Popover>
  );
}
