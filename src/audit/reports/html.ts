import { isFault } from "../results/findings";
import { Html, html } from "./markup";
import { count } from "../words";
import type { Report, StoryResult } from "../report";
import { finding, storyLink } from "./html-finding";
import { STYLE } from "./html-style";
import { componentsOf, totalsOf, verdictOf, type Component, type Totals } from "./totals";

/** The page needs no script and nothing from outside it, so it can be sent round as it is. */
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

export function renderHtml(report: Report): string {
  const totals = totalsOf(report.stories);
  const faultsOf = ({ stories }: Component): number => totalsOf(stories).faults;
  const components = componentsOf(report.stories)
    .filter(({ stories }) => stories.some(({ popups }) => popups.length > 0))
    .sort((a, b) => faultsOf(b) - faultsOf(a));
  return html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
      <title>Popup audit: ${verdictOf(totals)}</title>
      ${new Html(`<style>${STYLE}</style>`)}
      <main>
        <p class="brand">ttl-workbench audit</p>
        <h1>${verdictOf(totals)}</h1>
        <p class="lead">${lead(report, totals)}</p>
        ${components.length > 1 && overview(components)}
        ${components.map((component, at) => section(report, component, at))} ${leftOut(report)}
      </main>
    </html>`.text;
}

function lead({ stories, isPage }: Report, { faults, known, advice, unfinished }: Totals): string {
  const where = isPage ? "one page" : count(stories.length, "story", "stories");
  return [
    `The popups of ${where} were opened and closed with a real pointer and keyboard.`,
    `That found ${count(faults, "fault")}${known > 0 ? `, ${known} of them in the baseline,` : ""}`,
    `and ${count(advice, "piece of advice", "pieces of advice")}.`,
    faults > 0 && "Each fault was tried again in a freshly loaded page.",
    unfinished > 0 && `${count(unfinished, "story", "stories")} could not be audited to the end.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function overview(components: readonly Component[]): Html {
  const rows = components.map(({ title, stories }, at) => {
    const { checked, faults, advice } = totalsOf(stories);
    return html`<tr>
      <td><a href="#component-${at}">${title}</a></td>
      <td class="number">${checked}</td>
      <td class="number ${faults > 0 ? "fault" : "sound"}">${faults}</td>
      <td class="number">${advice}</td>
    </tr>`;
  });
  const heads = ["Popups", "Faults", "Advice"].map((head) => html`<th class="number">${head}</th>`);
  return html`<table>
    <tr>
      <th>Component</th>
      ${heads}
    </tr>
    ${rows}
  </table>`;
}

function section(report: Report, { title, stories, flaws }: Component, at: number): Html {
  const faults = flaws.filter(([{ check }]) => isFault(check));
  const advice = flaws.filter((flaw) => !faults.includes(flaw));
  const totals = totalsOf(stories);
  return html`<section id="component-${at}">
    <h2>${title}</h2>
    ${faults.length === 0 && html`<p class="${totals.checked > 0 ? "sound" : "lead"}">${verdictOf(totals)}.</p>`}
    ${faults.map((flaw) => finding(report, flaw))}
    ${
      advice.length > 0 &&
      folded(
        count(advice.length, "piece of advice", "pieces of advice"),
        advice.map((flaw) => finding(report, flaw)),
      )
    }
    ${folded("What was checked, and what could not be", [checked(report, stories)])}
  </section>`;
}

function checked(report: Report, stories: readonly StoryResult[]): Html {
  const rows = stories.flatMap((story) =>
    story.popups.map(({ name, kind, checks }) => {
      const passed = checks.filter(({ status }) => status === "passed").map(({ id }) => id);
      const notRun = checks.filter(({ status }) => status === "not run");
      return html`<tr>
        <td>${storyLink(report, story)}: “${name}” (${kind})</td>
        <td><code>${passed.join(", ")}</code></td>
        <td>${notRun.map(({ id, detail }) => html`<p><code>${id}</code> ${detail}</p>`)}</td>
      </tr>`;
    }),
  );
  return html`<table>
    <tr>
      <th>Popup</th>
      <th>Passed</th>
      <th>Not run</th>
    </tr>
    ${rows}
  </table>`;
}

function leftOut(report: Report): Html | false {
  const rows = report.stories.flatMap((story) => {
    const { title, status, detail = "", untried } = story;
    if (status === "audited" && !untried) return [];
    const why = untried ? `${count(untried, "possible trigger")} left untried.` : `${status}: ${detail}`;
    return html`<tr>
      <td>${title}: ${storyLink(report, story)}</td>
      <td>${why}</td>
    </tr>`;
  });
  return (
    rows.length > 0 &&
    html`<h2>Not audited in full</h2>
      <table>
        <tr>
          <th>Story</th>
          <th>Why</th>
        </tr>
        ${rows}
      </table>`
  );
}

function folded(label: string, content: readonly Html[]): Html {
  return html`<details>
    <summary>${label}</summary>
    ${content}
  </details>`;
}
