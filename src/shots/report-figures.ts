import { html, type Html } from "../audit/reports/markup";
import { count } from "../audit/words";
import { showTtl } from "../observe/history/explain";
import type { Difference } from "./compare";
import type { Frame } from "./film";

/** A difference may lie anywhere, so these pictures are whole. */
export function compared({ before, after, image, pixels = 0 }: Difference, what: "step" | "popup"): Html {
  const absent = (words: string): Html => html`<p class="absent">${words}</p>`;
  const difference = image
    ? html`<figure>
        <figcaption><b>Difference</b> ${count(pixels, "pixel")}</figcaption>
        <a href="images/${image}"><img src="images/${image}" alt="The pixels that differ" loading="lazy" /></a>
      </figure>`
    : before && after && absent("The same picture, but the popups or their ttl differ");
  return html`<div class="compared">
    ${before ? figure(before, "Before", false) : absent(`This ${what} is new`)}
    ${after ? figure(after, "After", false) : absent(`This ${what} has gone`)} ${difference}
  </div>`;
}

export function figure({ image, detail, caption, step, popups }: Frame, label: string, isCropped: boolean): Html {
  const part = isCropped ? detail : undefined;
  const picture = part
    ? html`<img
        src="images/${part.image}"
        width="${part.width}"
        height="${part.height}"
        alt="${caption}"
        loading="lazy"
      />`
    : html`<img src="images/${image}" alt="${caption}" loading="lazy" />`;
  return html`<figure>
    <figcaption><b>${label}</b> <strong>${caption}</strong> ${step && html`<small>${step}</small>`}</figcaption>
    <a href="images/${image}" title="The whole page">${picture}</a>
    <ul>
      ${popups.map(popupLine)}
    </ul>
  </figure>`;
}

function popupLine({ name, ttl, outcome, sentence, isInferred }: Frame["popups"][number]): Html {
  return html`<li data-outcome="${outcome}">
    <i data-open="${String(ttl > 0)}" title="ttl">${showTtl(ttl)}</i>
    <span><bdi>${name}</bdi> ${sentence}${isInferred && " (inferred)"}</span>
  </li>`;
}
