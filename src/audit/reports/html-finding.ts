import { isFault } from "../results/findings";
import { headline, tell } from "../results/telling";
import { html, type Html } from "./markup";
import { linkTo, type Report, type StoryResult } from "../report";
import { pictures } from "./html-pictures";
import type { Flaw } from "./totals";

export function storyLink(report: Report, story: StoryResult): Html {
  const link = linkTo(report, story);
  return link ? html`<a href="${link}">${story.name}</a>` : html`${story.name}`;
}

export function finding(report: Report, [{ story, popup, check }, ...others]: Flaw): Html {
  const { happened, hurts, standard, steps, fix } = tell(popup, check);
  const [tone, tag] = check.isKnown
    ? ["known", "In the baseline"]
    : isFault(check)
      ? ["fault", "Fault"]
      : ["advice", "Advice"];
  const row = (term: string, content: Html | string): Html =>
    html`<div>
      <dt>${term}</dt>
      <dd>${content}</dd>
    </div>`;
  const also = others.map(
    (other, at) => html`${at > 0 && ", "}${storyLink(report, other.story)} (“${other.popup.name}”)`,
  );
  return html`<article>
    <h3><span class="tag ${tone}">${tag}</span> ${headline(popup, check)}</h3>
    <p class="where">
      In ${storyLink(report, story)}${popup.parent && `, inside “${popup.parent}”`} · <code>${check.id}</code>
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
        html`<div class="also">
          <dt>Also in</dt>
          <dd>${also}</dd>
        </div>`
      }
    </dl>
  </article>`;
}
