import { remount, remountWithoutPlay } from "../../host";
import { PARAMETER, type Showing } from "../messages";
import { Session, type StoryFacts } from "./session";
import { getChannel } from "./storybook";

let current: { session: Session; mounting: AbortSignal | undefined } | undefined;
/** The story that is being mounted afresh in order to be recorded. */
let toRecord: string | undefined;

/** The session of the story on the canvas. */
export function currentSession(): Session | undefined {
  return current?.session;
}

/** Call it before each render. A story has one session for as long as it is mounted. */
export function showStory(story: StoryFacts): void {
  const { id, abortSignal, viewMode, parameters } = story;
  const isWatched = viewMode !== "docs" && !(parameters[PARAMETER] as { disable?: boolean } | undefined)?.disable;
  if (!isWatched || current?.mounting !== abortSignal) end(current?.session);
  if (!isWatched) return;
  if (!current) {
    const session = new Session(getChannel(), {
      recordAtOnce: toRecord === id,
      recordNext: () => (toRecord = id),
      showNext: (showing) => showNext(id, showing),
    });
    toRecord = undefined;
    current = { session, mounting: abortSignal };
    abortSignal?.addEventListener("abort", () => end(session));
  }
  current.session.show(story);
}

async function showNext(storyId: string, showing: Showing): Promise<void> {
  await (showing.isAfterPlay ? remount : remountWithoutPlay)(getChannel(), storyId);
  if (current?.session.snapshot().storyId === storyId) await current.session.play(showing);
}

function end(session: Session | undefined): void {
  session?.stop();
  if (current?.session === session) current = undefined;
}
