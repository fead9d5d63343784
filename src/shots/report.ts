import { Html, html } from "../audit/reports/markup";
import { groupBy } from "../audit/words";
import type { Size } from "../host/viewport";
import { compared, figure } from "./report-figures";
import { gallery } from "./report-gallery";
import { REPORT_CSS } from "./report-style";
import { hasChanged, type Strip } from "./strip";

export interface Report {
  /** What was compared with. */
  against: string | undefined;
  summary: string;
  viewport: Size;
  strips: Strip[];
  /** A frame for each popup, while it is open. */
  gallery: Strip[];
}

export function renderReport({ against, summary, viewport, strips, gallery: popups }: Report): string {
  const shown = against ? strips.filter((strip) => hasChanged(strip) || strip.after?.error) : strips;
  const groups = groupBy(shown, ({ story }) => story.title);
  const title = against ? `Changes since ${against}` : "Popups and filmstrips";
  const css = `${REPORT_CSS} .absent { aspect-ratio: ${viewport.width} / ${viewport.height}; }`;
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
        </header>
        <main>
          ${gallery(popups)} ${groups.length > 0 && html`<h2 id="filmstrips">Filmstrips</h2>`}
          <nav aria-label="Components">
            ${groups.map(([{ story }], at) => html`<a href="#group-${at}">${story.title}</a>`)}
          </nav>
          ${groups.map((group, at) => component(group[0].story.title, group, at))}
        </main>
      </body>
    </html>`.text;
}

function component(name: string, strips: readonly Strip[], at: number): Html {
  const stories = groupBy(strips, ({ story }) => story.id).map(
    (all) =>
      html`<article id="${all[0].story.id}">
        <h3>${all[0].story.name}</h3>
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
        ? differences.map((difference) => compared(difference, "step"))
        : html`<ol class="strip" aria-label="${story.name}, ${theme}">
            ${frames}
          </ol>`
    }
  `;
}
