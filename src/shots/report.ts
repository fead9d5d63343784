import { showTtl } from "../observe/history/explain";
import { Html, html } from "../audit/reports/markup";
import type { Story } from "../audit/target/storybook";
import { count } from "../audit/words";
import type { Difference } from "./compare";
import type { Film, Frame } from "./film";
import type { Options } from "./options";
import { REPORT_CSS } from "./report-style";

/** One story in one theme. In a comparison, a side is missing if that version has no such story. */
export interface Strip {
  story: Story;
  theme: string;
  after: Film | undefined;
  before?: Film | undefined;
  differences?: Difference[];
}

export interface Report {
  /** What was compared with. */
  against: string | undefined;
  summary: string;
  viewport: Options["viewport"];
  strips: Strip[];
}

export function hasChanged({ differences, before, after }: Strip): boolean {
  return !!differences && (differences.length > 0 || before?.error !== after?.error);
}

export function renderReport({ against, summary, viewport, strips }: Report): string {
  const shown = against ? strips.filter((strip) => hasChanged(strip) || strip.after?.error) : strips;
  const groups = [...groupBy(shown, ({ story }) => story.title)];
  const title = against ? `Changes since ${against}` : "Filmstrips";
  const css = `${REPORT_CSS} .compared img, .absent { aspect-ratio: ${viewport.width} / ${viewport.height}; }`;
  return html`<!doctype html>
    <html lang="en-GB">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        ${new Html(`<style>${css}</style>`)}
      </head>
      <body>
        <header>
          <h1>${title}</h1>
          <p>${summary}</p>
          <nav aria-label="Components">${groups.map(([name], at) => html`<a href="#group-${at}">${name}</a>`)}</nav>
        </header>
        <main>${groups.map(([name, group], at) => component(name, group, at))}</main>
      </body>
    </html>`.text;
}

function component(name: string, strips: readonly Strip[], at: number): Html {
  const stories = [...groupBy(strips, ({ story }) => story.id)].map(
    ([id, all]) =>
      html`<article id="${id}">
        <h3>${all[0]?.story.name}</h3>
        ${all.map(themed)}
      </article>`,
  );
  return html`<section id="group-${at}">
    <h2>${name}</h2>
    ${stories}
  </section>`;
}

function themed({ story, theme, before, after, differences }: Strip): Html {
  const frames = (after ?? before)?.frames.map((frame, at) => html`<li>${figure(frame, String(at + 1), true)}</li>`);
  const isLone = differences && (!before || !after);
  return html`
    <h4>${theme}${isLone && html`<mark>${after ? "new story" : "story removed"}</mark>`}</h4>
    ${before?.error && html`<p class="error">Before, it failed: ${before.error}</p>`}
    ${after?.error && html`<p class="error">It failed: ${after.error}</p>`}
    ${
      differences && !isLone
        ? differences.map(compared)
        : html`<ol class="strip" aria-label="${story.name}, ${theme}">
            ${frames}
          </ol>`
    }
  `;
}

/** A difference may lie anywhere, so these pictures are whole. */
function compared({ before, after, image, pixels = 0 }: Difference): Html {
  const absent = (words: string): Html => html`<p class="absent">${words}</p>`;
  const difference = image
    ? html`<figure>
        <figcaption><b>Difference</b> ${count(pixels, "pixel")}</figcaption>
        <a href="images/${image}"><img src="images/${image}" alt="The pixels that differ" loading="lazy" /></a>
      </figure>`
    : before && after && absent("The same picture, but the popups or their ttl differ");
  return html`<div class="compared">
    ${before ? figure(before, "Before", false) : absent("This step is new")}
    ${after ? figure(after, "After", false) : absent("This step has gone")} ${difference}
  </div>`;
}

function figure({ image, detail, caption, step, popups }: Frame, label: string, isCropped: boolean): Html {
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

function groupBy(strips: readonly Strip[], keyOf: (strip: Strip) => string): Map<string, Strip[]> {
  const groups = new Map<string, Strip[]>();
  for (const strip of strips) groups.set(keyOf(strip), [...(groups.get(keyOf(strip)) ?? []), strip]);
  return groups;
}
