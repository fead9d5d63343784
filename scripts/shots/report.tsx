import type { ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { showTtl } from "../../src/addon/manager/explain";
import type { Difference } from "./compare";
import type { Film, Frame } from "./film";
import type { Options } from "./options";
import { REPORT_CSS } from "./report-style";
import type { Story } from "./stories";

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

export function renderReport(report: Report): string {
  return `<!doctype html>${renderToStaticMarkup(<Page {...report} />)}\n`;
}

function Page({ against, summary, viewport, strips }: Report): ReactNode {
  const shown = against ? strips.filter((strip) => hasChanged(strip) || strip.after?.error) : strips;
  const groups = [...groupBy(shown, ({ story }) => story.title)];
  const title = against ? `Changes since ${against}` : "Filmstrips";
  return (
    <html lang="en-GB">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title}</title>
        <style>{`${REPORT_CSS} img, .absent { aspect-ratio: ${viewport.width} / ${viewport.height}; }`}</style>
      </head>
      <body>
        <header>
          <h1>{title}</h1>
          <p>{summary}</p>
          <nav aria-label="Components">
            {groups.map(([name], at) => (
              <a key={name} href={`#group-${at}`}>
                {name}
              </a>
            ))}
          </nav>
        </header>
        <main>
          {groups.map(([name, group], at) => (
            <section key={name} id={`group-${at}`}>
              <h2>{name}</h2>
              {[...groupBy(group, ({ story }) => story.id)].map(([id, themed]) => (
                <article key={id} id={id}>
                  <h3>{themed[0]?.story.name}</h3>
                  {themed.map((strip) => (
                    <Themed key={strip.theme} {...strip} />
                  ))}
                </article>
              ))}
            </section>
          ))}
        </main>
      </body>
    </html>
  );
}

function Themed({ story, theme, before, after, differences }: Strip): ReactNode {
  return (
    <>
      <h4>
        {theme}
        {differences && (!before || !after) && <mark>{after ? "new story" : "story removed"}</mark>}
      </h4>
      {before?.error && <p className="error">Before, it failed: {before.error}</p>}
      {after?.error && <p className="error">It failed: {after.error}</p>}
      {differences && before && after ? (
        differences.map((difference, at) => <Compared key={at} {...difference} />)
      ) : (
        <ol className="strip" tabIndex={0} aria-label={`${story.name}, ${theme}`}>
          {(after ?? before)?.frames.map((frame, at) => (
            <li key={at}>
              <Shown frame={frame} label={String(at + 1)} />
            </li>
          ))}
        </ol>
      )}
    </>
  );
}

function Compared({ before, after, image, pixels }: Difference): ReactNode {
  const absent = (words: string): ReactNode => <p className="absent">{words}</p>;
  return (
    <div className="compared">
      {before ? <Shown frame={before} label="Before" /> : absent("This step is new")}
      {after ? <Shown frame={after} label="After" /> : absent("This step has gone")}
      {image ? (
        <figure>
          <Picture image={image} alt="The pixels that differ" />
          <figcaption>
            <b>Difference</b> {pixels?.toLocaleString("en")} {pixels === 1 ? "pixel" : "pixels"}
          </figcaption>
        </figure>
      ) : (
        before && after && absent("The same picture, but the popups or their ttl differ")
      )}
    </div>
  );
}

function Shown({ frame: { image, caption, step, popups }, label }: { frame: Frame; label: string }): ReactNode {
  return (
    <figure>
      <Picture image={image} alt={caption} />
      <figcaption>
        <b>{label}</b> <strong>{caption}</strong>
        {step && <small>{step}</small>}
        <ul>
          {popups.map(({ name, ttl, outcome, sentence }, at) => (
            <li key={at} data-outcome={outcome}>
              <i data-open={ttl > 0} title="ttl">
                {showTtl(ttl)}
              </i>
              <span>
                <bdi>{name}</bdi> {sentence}
              </span>
            </li>
          ))}
        </ul>
      </figcaption>
    </figure>
  );
}

function Picture({ image, alt }: { image: string; alt: string }): ReactNode {
  return (
    <a href={`images/${image}`}>
      <img src={`images/${image}`} alt={alt} loading="lazy" />
    </a>
  );
}

function groupBy(strips: readonly Strip[], keyOf: (strip: Strip) => string): Map<string, Strip[]> {
  const groups = new Map<string, Strip[]>();
  for (const strip of strips) groups.set(keyOf(strip), [...(groups.get(keyOf(strip)) ?? []), strip]);
  return groups;
}
