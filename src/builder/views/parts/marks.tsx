// Small figures that several views show. Each says in words what it shows in colour or shape.
import type { ReactNode } from "react";
import { labelOf, SHARPNESS_COLOURS, signed, topColour, type Affliction } from "../../model";
import { AFFLICTION_ICONS } from "./icons";

export function Hidden({ children }: { children: ReactNode }): ReactNode {
  return <span className="mhr-hidden">{children}</span>;
}

export function SlotSizes({ sizes }: { sizes: readonly number[] }): ReactNode {
  return (
    <span
      className="mhr-slot-sizes"
      role="img"
      aria-label={sizes.length > 0 ? `Slots ${sizes.join(", ")}` : "No slots"}
    >
      {sizes.map((size, at) => (
        <span key={at} className="mhr-socket">
          {size}
        </span>
      ))}
    </span>
  );
}

export function ElementMark({ kind, children }: { kind: Affliction; children?: ReactNode }): ReactNode {
  const Icon = AFFLICTION_ICONS[kind];
  return (
    <span className="mhr-element" data-kind={kind} title={labelOf(kind)}>
      <Icon role="img" aria-label={labelOf(kind)} />
      {children}
    </span>
  );
}

/** A gain or a loss. */
export function Change({ value, decimals = 2 }: { value: number; decimals?: number }): ReactNode {
  const sign = Math.sign(Number(value.toFixed(decimals)));
  return (
    <span className="mhr-change" data-sign={sign}>
      {signed(value, decimals)}
    </span>
  );
}

/** A full bar is this many hits long, unless a weapon has more. */
const BAR_LENGTH = 400;

/** One element with a gradient, since a picker draws one on every row. */
export function SharpnessBar({ bar }: { bar: readonly number[] }): ReactNode {
  const length = Math.max(
    BAR_LENGTH,
    bar.reduce((total, hits) => total + hits, 0),
  );
  const endOf = (colour: number): number =>
    (100 * bar.slice(0, colour + 1).reduce((total, hits) => total + hits, 0)) / length;
  const stops = SHARPNESS_COLOURS.map((colour, at) => `var(--mhr-${colour}) 0 ${endOf(at)}%`);
  return (
    <span
      className="mhr-sharpness"
      role="img"
      aria-label={`${labelOf(SHARPNESS_COLOURS[topColour(bar)] ?? "")} sharpness`}
      style={{ backgroundImage: `linear-gradient(to right, ${stops.join()}, transparent 0)` }}
    />
  );
}
