import { codeOf, groupingOf, type Cause } from "../results/causes";
import { isFault, linkTo, type Report, type StoryResult } from "../results/report";
import { headline, tell } from "../results/telling";
import { pictures } from "./html-pictures";
import { html, type Html } from "./markup";
import type { Outcome } from "./outcome";
import { testFor } from "./test-code";

export function storyLink(report: Report, story: StoryResult): Html {
  const link = linkTo(report, story);
  const name = report.isPage ? story.title : `${story.title}: ${story.name}`;
  return link ? html`<a href="${link}">${name}</a>` : html`${name}`;
}

export function tagOf([{ check }]: Cause): Html {
  const [tone, tag] = check.isKnown
    ? ["known", "In the baseline"]
    : isFault(check)
      ? ["fault", "Fault"]
      : ["advice", "Advice"];
  return html`<span class="tag ${tone}">${tag}</span>`;
}

export function finding({ report, causes, inRepository }: Outcome, cause: Cause): Html {
  const [{ story, popup, check }, ...others] = cause;
  const { happened, hurts, standard, steps, fix } = tell(popup, check);
  const row = (term: string, content: Html | string, isWide = false): Html =>
    html`<div class="${isWide && "wide"}">
      <dt>${term}</dt>
      <dd>${content}</dd>
    </div>`;
  const also = others.map(
    (other, at) => html`${at > 0 && ", "}${storyLink(report, other.story)} (“${other.popup.name}”)`,
  );
  const code = codeOf(cause);
  const test = testFor(cause[0], report);
  return html`<article id="cause-${causes.indexOf(cause)}">
    <h3>${tagOf(cause)} ${headline(popup, check)}</h3>
    <p class="where">
      In
      ${storyLink(report, story)}${popup.parent && `, inside “${popup.parent}”`}${story.file && html` · <code>${inRepository(story.file)}</code>`}${code && ` · Drawn by ${code}`}
      · <code>${check.id}</code>
    </p>
    ${pictures(check)}
    <dl>
      ${row("What happened", happened)}
      ${row("Who it hurts", html`${hurts} ${standard && html`<a href="${standard.url}">${standard.name}</a>`}`)}
      ${row(
        "To repeat it",
        html`<ol>
          ${steps.map((step) => html`<li>${step}</li>`)}
        </ol>`,
      )}
      ${row("The usual fix", fix)}
      ${
        others.length > 0 &&
        row(
          "Also in",
          html`${also}
            <p class="where">${groupingOf(cause)}</p>`,
          true,
        )
      }
    </dl>
    <details>
      <summary>A test that fails until it is mended</summary>
      <p>${test.note}</p>
      <pre tabindex="0"><code>${test.code}</code></pre>
    </details>
  </article>`;
}
