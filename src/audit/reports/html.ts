import { codeOf, type Cause } from "../results/causes";
import { isChecked, isFault } from "../results/report";
import { headline } from "../results/telling";
import { countOfGaps, verdictOf } from "../results/totals";
import { count } from "../words";
import { finding, storyLink, tagOf } from "./html-finding";
import { STYLE } from "./html-style";
import { Html, html } from "./markup";
import { describeRefusal, type Outcome } from "./outcome";

/** The page needs no script and nothing from outside it, so it can be sent round as it is. */
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

export function renderHtml(outcome: Outcome): string {
  const { report, totals, causes, gaps, refused } = outcome;
  const faults = causes.filter(([{ check }]) => isFault(check));
  const advice = causes.filter((cause) => !faults.includes(cause));
  const cards = (list: readonly Cause[]): Html[] => list.map((cause) => finding(outcome, cause));
  const explained = report.stories.filter(({ explanation }) => explanation?.length);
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
        <p class="lead">${lead(outcome)}</p>
        ${gaps.length > 0 && html`<p class="gaps"><a href="#not-checked">Not checked</a>: ${countOfGaps(gaps)}.</p>`}
        ${faults.length > 1 && overview(faults, causes)} ${cards(faults)}
        ${
          advice.length > 0 &&
          html`<h2>Advice</h2>
            ${folded(count(advice.length, "point on which good libraries differ", "points on which good libraries differ"), cards(advice))}`
        }
        ${
          gaps.length > 0 &&
          html`<h2 id="not-checked">Not checked</h2>
            ${table(
              ["Story", "What, and why"],
              gaps.map(({ story, why }) => [storyLink(report, story), why]),
            )}`
        }
        ${
          refused.length > 0 &&
          html`<h2>Refused by the guard</h2>
            <ul>
              ${refused.map((each) => html`<li>${describeRefusal(each)}</li>`)}
            </ul>`
        }
        ${
          totals.checked > 0 &&
          html`<h2>Checked</h2>
            ${folded(count(totals.checked, "popup"), [checked(outcome)])}`
        }
        ${
          explained.length > 0 &&
          html`<h2>How it decided</h2>
            ${explained.map(({ id, explanation }) => folded(id, [html`<pre tabindex="0">${explanation?.join("\n")}</pre>`]))}`
        }
      </main>
    </html>`.text;
}

function lead({ report, totals, baseline }: Outcome): string {
  const where = report.isPage ? count(report.stories.length, "page") : count(report.stories.length, "story", "stories");
  return [
    `The popups of ${where} were opened and closed with a real pointer and keyboard.`,
    report.selection,
    totals.faults > 0 && `That gave ${count(totals.faults, "finding")}, each tried again in a freshly loaded page.`,
    baseline.mended.length > 0 && `Mended since the baseline: ${count(baseline.mended.length, "finding")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function overview(faults: readonly Cause[], all: readonly Cause[]): Html {
  const rows = faults.map((cause) => {
    const [{ story, popup, check }] = cause;
    const title = html`<a href="#cause-${all.indexOf(cause)}">${headline(popup, check)}</a>
      ${check.isKnown && tagOf(cause)}`;
    return [title, codeOf(cause) ?? story.title, String(cause.length)];
  });
  return table(["Cause", "Where", "Popups"], rows);
}

function checked({ report }: Outcome): Html {
  const rows = report.stories.flatMap((story) =>
    story.popups.filter(isChecked).map(({ name, kind, checks, modes = {} }) => {
      const passed = checks.filter(({ status }) => status === "passed").map(({ id }) => id);
      const passes = Object.entries(modes).flatMap(([mode, result]) => (result === "checked" ? [mode] : []));
      return [
        html`${storyLink(report, story)}: “${name}” (${kind})`,
        html`<code>${passed.join(", ")}</code>`,
        passes.join(", "),
      ];
    }),
  );
  return table(["Popup", "Passed", "Short passes"], rows);
}

function table(heads: readonly string[], rows: readonly (Html | string)[][]): Html {
  return html`<table>
    <tr>
      ${heads.map((head) => html`<th>${head}</th>`)}
    </tr>
    ${rows.map(
      (cells) =>
        html`<tr>
          ${cells.map((cell) => html`<td>${cell}</td>`)}
        </tr>`,
    )}
  </table>`;
}

function folded(label: string, content: readonly Html[]): Html {
  return html`<details>
    <summary>${label}</summary>
    ${content}
  </details>`;
}
