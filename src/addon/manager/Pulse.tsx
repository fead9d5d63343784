import React, { type ReactNode } from "react";
import { showTtl, type Change } from "../../observe";
import { toneOf } from "./Value";

const HEIGHT = 52;
const BASELINE = 40;
const PITCH = 32;
/** Beyond any cell's edge, where the drawing is cut off. */
const FAR = 4000;

const heightOf = (ttl: number): number => BASELINE - 14 * Math.max(ttl, 0);

/** The width of a column in which one lane has this many values to show. */
export function widthFor(slots: number): number {
  return Math.max(104, slots * PITCH + 16);
}

interface PulseProps {
  /** The ttl at the cell's left edge. */
  before: number;
  changes?: readonly Change[];
  /** Whether to show `before` too, as a lane's first cell does. */
  leading?: boolean;
  /** The most values that any lane has in this column. Every lane's last one is in line, as they come at one tick. */
  slots?: number;
}

/** One cell of a lane: a line whose height is the ttl, with a disc for each value that it takes. */
export function Pulse({ before, changes = [], leading = false, slots = 0 }: PulseProps): ReactNode {
  const points = [...(leading ? [{ from: before, to: before, refused: undefined }] : []), ...changes];
  const left = (widthFor(slots) + (slots - 1) * PITCH) / 2 - (points.length - 1) * PITCH;
  let level = heightOf(before);
  let line = `M-2 ${level}`;
  let lived = "";
  const discs = points.map(({ from, to, refused }, at) => {
    const [x, y] = [left + at * PITCH, heightOf(to)];
    const curve = `${x - PITCH} ${level}C${x - PITCH * 0.45} ${level} ${x - PITCH * 0.55} ${y} ${x} ${y}`;
    if (!refused) {
      line += `L${curve}`;
      // The coloured stroke runs only where the popup is visible; the dotted baseline shows through elsewhere.
      if (y !== BASELINE || level !== BASELINE) lived += level < BASELINE ? `L${curve}` : `M${curve}`;
      level = y;
    }
    return { x, y, to, ghost: refused ? `M${curve}` : undefined, dies: !refused && from > 0 && to <= 0 };
  });
  const stroke = `M-2 ${heightOf(before)}${lived}${level < BASELINE ? `H${FAR}` : ""}`;
  return (
    <svg className="ttli-pulse" height={HEIGHT} aria-hidden="true">
      <path className="ttli-area" d={`${line}H${FAR}V${BASELINE}H-2Z`} />
      <path className="ttli-baseline" d={`M0 ${BASELINE}H${FAR}`} />
      <path className="ttli-line" d={stroke} />
      {discs.map(({ ghost }, at) => ghost && <path key={at} className="ttli-ghost" d={ghost} />)}
      {discs.map(({ x, y, to, ghost, dies }, at) => (
        <g key={at} className="ttli-disc" data-tone={ghost ? "refused" : dies ? "dies" : toneOf(to)}>
          <circle cx={x} cy={y} r={9} />
          <text x={x} y={y} dy="0.36em">
            {showTtl(to)}
          </text>
        </g>
      ))}
    </svg>
  );
}
