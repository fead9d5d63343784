import { CHECK_IDS } from "../../checks/list";
import { count, groupBy } from "../words";
import { findingsOf, isFault, type Finding, type StoryResult } from "./report";

/** One thing to mend, with each popup that shows it. The first is the plainest. */
export type Cause = [Finding, ...Finding[]];

/** One faulty component shows in every story that uses it, and is told once. Faults come first, the most widespread on top. */
export function causesOf(stories: readonly StoryResult[]): Cause[] {
  const keyOf = ({ story, popup, check }: Finding): string =>
    JSON.stringify([
      check.id,
      check.severity,
      !!check.isKnown,
      popup.kind,
      popup.component?.key ?? story.title,
      check.cause,
    ]);
  const plainness = ({ popup, check }: Finding): number =>
    popup.steps.length + 2 * Number(!!check.mode) + 4 * Number(!!check.isIntermittent) + Number(!!popup.isPinned);
  const rank = ([{ check }]: Cause): number => Number(!isFault(check)) * 2 + Number(!!check.isKnown);
  return groupBy(findingsOf(stories), keyOf)
    .map((cause) => cause.sort((a, b) => plainness(a) - plainness(b)))
    .sort(
      (a, b) =>
        rank(a) - rank(b) || b.length - a.length || CHECK_IDS.indexOf(a[0].check.id) - CHECK_IDS.indexOf(b[0].check.id),
    );
}

/** Says how a cause's findings were taken for one. */
export function groupingOf(cause: Cause): string | undefined {
  if (cause.length === 1) return undefined;
  const [{ story, popup }] = cause;
  const stories = count(new Set(cause.map((each) => each.story)).size, "story", "stories");
  const { name, markup } = popup.component ?? {};
  const shared = name
    ? `${name} draws them all`
    : markup
      ? `they have the same markup, ${markup}`
      : `they stand under one title, ${story.title}`;
  return `${count(cause.length, "popup")} in ${stories} fail this check in the same way, and ${shared}.`;
}

/** Such as "Modal, in src/Modal.tsx". */
export function codeOf(cause: Cause): string | undefined {
  const components = cause.flatMap(({ popup }) => (popup.component?.name ? [popup.component] : []));
  const { name, file } = components.find((each) => each.file) ?? components[0] ?? {};
  return name && (file ? `${name}, in ${file}` : name);
}
