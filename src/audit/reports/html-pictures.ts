import type { Box, Mark } from "../../checks/verdict";
import type { CheckResult, Picture } from "../results/report";
import { html, type Html } from "./markup";

const TALLEST = 440;

export function pictures({ pictures: pair }: CheckResult): Html | undefined {
  return (
    pair &&
    html`<div class="pictures">${pair.before && figure(pair.before, "Before")}${figure(pair.after, "After")}</div>`
  );
}

function figure({ jpeg, caption: own, region, viewport, focus, marks = [] }: Picture, usual: string): Html {
  const caption = own ?? usual;
  const isIn = ({ x, y, width, height }: Box): boolean =>
    x < region.x + region.width && x + width > region.x && y < region.y + region.height && y + height > region.y;
  const all: Mark[] = [...marks, ...(focus && isIn(focus) ? [{ label: "The focus", box: focus }] : [])];
  const labels = [...new Set(all.map(({ label }) => label))];
  const toneOf = (label: string): string => `mark-${labels.indexOf(label) % 3}`;
  // What is marked may lie past the window's edge, and that is the point.
  const { x, y, width, height } = marks.reduce(
    (whole, mark) => ("box" in mark && marks[0] === mark ? widened(whole, mark.box) : whole),
    region,
  );
  return html`<figure>
    <svg
      viewBox="${x} ${y} ${width} ${height}"
      width="${Math.round(width * Math.min(TALLEST / height, 1))}"
      role="img"
      aria-label="${caption}"
    >
      <image href="data:image/jpeg;base64,${jpeg}" width="${viewport.width}" height="${viewport.height}" />
      ${all.map((mark) => html`<g class="mark ${toneOf(mark.label)}">${shapeOf(mark)}</g>`)}
    </svg>
    <figcaption>
      ${caption}. ${labels.map((label) => html`<span class="key ${toneOf(label)}">${label}</span> `)}
    </figcaption>
  </figure>`;
}

function widened(region: Box, box: Box): Box {
  const MOST = 240;
  const span = (start: number, size: number, from: number, length: number): [number, number] => {
    const first = Math.max(Math.min(start, from - 8), start - MOST);
    return [first, Math.min(Math.max(start + size, from + length + 8), start + size + MOST) - first];
  };
  const [[x, width], [y, height]] = [
    span(region.x, region.width, box.x, box.width),
    span(region.y, region.height, box.y, box.height),
  ];
  return { x, y, width, height };
}

function shapeOf(mark: Mark): Html {
  if ("box" in mark) {
    const { x, y, width, height } = mark.box;
    return html`<rect x="${x - 2}" y="${y - 2}" width="${width + 4}" height="${height + 4}" rx="5" />`;
  }
  const { from, to } = mark;
  const angle = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  return html`<circle cx="${from.x}" cy="${from.y}" r="5" /><path d="M${from.x} ${from.y}L${to.x} ${to.y}" /><path
      class="head"
      d="M0 0l-12 -6v12z"
      transform="translate(${to.x} ${to.y}) rotate(${angle.toFixed(1)})"
    />`;
}
