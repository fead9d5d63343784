import type { Box, CheckResult, Picture } from "../results/findings";
import { html, type Html } from "./markup";

export function pictures({ pictures: pair }: CheckResult): Html | undefined {
  return pair && html`<div class="pictures">${figure("Before", pair.before)}${figure("After", pair.after)}</div>`;
}

/** A screenshot shows neither the pointer nor, always, the focus, so both are drawn over it. */
function figure(caption: string, { jpeg, region, viewport, focus, pointer }: Picture): Html {
  const { x, y, width, height } = region;
  const isPointerIn =
    !!pointer && pointer.x >= x && pointer.x <= x + width && pointer.y >= y && pointer.y <= y + height;
  return html`<figure>
    <svg viewBox="${x} ${y} ${width} ${height}" role="img" aria-label="The page ${caption.toLowerCase()} the last step">
      <image href="data:image/jpeg;base64,${jpeg}" width="${viewport.width}" height="${viewport.height}" />
      ${focus && ring(focus)}
      ${isPointerIn && html`<path class="pointer" d="M${pointer.x} ${pointer.y}v20l5-5 4 8 4-2-4-8h7z" />`}
    </svg>
    <figcaption><b>${caption}</b> ${focus ? "The dashed ring is the focus." : "Nothing has the focus."}</figcaption>
  </figure>`;
}

function ring({ x, y, width, height }: Box): Html {
  return html`<rect class="focus" x="${x - 3}" y="${y - 3}" width="${width + 6}" height="${height + 6}" rx="5" />`;
}
