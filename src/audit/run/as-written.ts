import type { StoryFacts } from "../../host/canvas";
import { NotLoaded, UsageError } from "../errors";
import type { Beginning } from "../page/api";
import type { Subject } from "../target/target";
import type { Screen, View } from "./screen";
import type { Visit } from "./visit";
import { isSamePlace, whyElsewhere } from "../target/landing";

type Opened = Awaited<ReturnType<Screen["open"]>>;

/** Opens a story at the size that its author chose. */
export async function openAsWritten(
  screen: Screen,
  subject: Subject,
  usual: View,
): Promise<{ page: Opened; view: View; story: StoryFacts }> {
  const page = await screen.open(subject, usual);
  const story = await page.call("story");
  const stranger = subject.globals.find((name) => story.globals && !story.globals.includes(name));
  if (stranger) {
    const known = story.globals?.length ? `It has: ${[...new Set(story.globals)].join(", ")}.` : "It has none.";
    throw new UsageError(`This Storybook has no global "${stranger}", and would drop it. ${known}`);
  }
  if (!story.viewport) return { page, view: usual, story };
  const view = { ...usual, viewport: story.viewport };
  screen.isReusable = true;
  return { page: await screen.open(subject, view), view, story };
}

/** Begins a visit, and refuses a page that is not there to be audited. */
export async function beginOrRefuse(visit: Visit, subject: Subject): Promise<Beginning> {
  const beginning = await visit.begin();
  const { error } = await visit.call("story");
  if (error) throw new NotLoaded(error);
  if (subject.isStory) return beginning;
  const elsewhere = visit.page.refusals.visit?.url ?? beginning.url;
  if (!isSamePlace(subject.url, elsewhere)) throw new NotLoaded(whyElsewhere(elsewhere));
  return beginning;
}
