import { Fragment, useEffect, useState, type ReactNode } from "react";
import { inspectTtl, type Ttl, type TtlTransition } from "ttl-workbench";
import "./docs.css";

/** How many gestures stay in the list. */
const KEPT = 3;

/** The transitions of one gesture, or of one call from code. */
type Step = TtlTransition[];

function withTransition(steps: Step[], next: TtlTransition): Step[] {
  const last = steps.at(-1);
  const goesOn = next.reason === "settle" || (next.gesture && last?.[0]?.gesture?.id === next.gesture.id);
  return last && goesOn ? steps.with(-1, [...last, next]) : [...steps, [next]].slice(-KEPT);
}

/** What the latest gestures did to each popup on `page`, newest first. */
export function Lifecycle({ page }: { page: Document | undefined }): ReactNode {
  const [steps, setSteps] = useState<Step[]>([]);
  useEffect(() => {
    if (!page) return undefined;
    const inspector = inspectTtl(page);
    // It may have been opened before this was listening.
    queueMicrotask(() => setSteps(inspector.trace().reduce(withTransition, [])));
    return inspector.subscribe((event) => {
      if (event.type === "transition") setSteps((earlier) => withTransition(earlier, event.transition));
    });
  }, [page]);

  return (
    <section className="guide-log" dir="ltr" aria-label="Lifecycle" data-ttl-exempt="">
      <strong>Lifecycle</strong>
      <p>Click inside it, click outside it, or press Escape. A popup is visible while its ttl is above 0.</p>
      <div role="log">
        {steps.toReversed().map((step) => (
          <StepView key={`${step[0]?.popup} ${step[0]?.gesture?.id} ${steps.indexOf(step)}`} step={step} />
        ))}
      </div>
    </section>
  );
}

function StepView({ step }: { step: Step }): ReactNode {
  const popups = [...new Set(step.map(({ popup }) => popup))];
  return (
    <div className="guide-step">
      <small>{causeOf(step)}</small>
      <dl className="guide-lanes">
        {popups.map((popup) => {
          const own = step.filter((each) => each.popup === popup);
          const values = [own[0]?.from ?? 0, ...own.map(({ to }) => to)];
          return (
            <div key={popup}>
              <dt>
                {own[0]?.name} {outcomeOf(values)}
              </dt>
              <dd>
                <Values values={values} />
              </dd>
            </div>
          );
        })}
      </dl>
    </div>
  );
}

function causeOf([first]: Step): string {
  if (first?.gesture) return first.gesture.type === "escape" ? "Escape" : "A press";
  return first?.reason === "code" ? "A call from code" : `No press: ${first?.reason}`;
}

function outcomeOf(values: Ttl[]): string {
  if ((values.at(-1) ?? 0) <= 0) return "closes";
  return (values[0] ?? 0) > 0 ? "stays" : "opens";
}

/** A run of ttl values, such as 1 → 2 → 1. */
export function Values({ values }: { values: Ttl[] }): ReactNode {
  return values.map((value, index) => (
    <Fragment key={index}>
      {index > 0 && " → "}
      <span className="guide-value" data-visible={value > 0}>
        {value}
      </span>
    </Fragment>
  ));
}
