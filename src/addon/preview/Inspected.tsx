import { Fragment, useLayoutEffect, useRef, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { TtlRoot } from "ttl-workbench";
import { Session, type StoryFacts } from "./session";
import { getChannel } from "./storybook";

interface InspectedProps {
  story: StoryFacts;
  root: boolean;
  watched: boolean;
  children: ReactNode;
}

let current: Session | undefined;

/** The session of the story on the canvas. */
export function currentSession(): Session | undefined {
  return current;
}

/** Gives a story its root, and a session for as long as it is mounted. */
export function Inspected({ story, root, watched, children }: InspectedProps): ReactNode {
  const [take, setTake] = useState(0);
  const Root = root ? TtlRoot : Fragment;
  return (
    <>
      {watched && <Watcher key={story.id} story={story} setTake={setTake} />}
      <Root key={take}>{children}</Root>
    </>
  );
}

interface WatcherProps {
  story: StoryFacts;
  setTake: (next: (take: number) => number) => void;
}

/** Comes before the story, so that it is listening when the story's own effects run. */
function Watcher({ story, setTake }: WatcherProps): null {
  const session = useRef<Session>(undefined);
  useLayoutEffect(() => {
    const restart = (): void => flushSync(() => setTake((take) => take + 1));
    const own = (current = session.current = new Session(getChannel(), restart));
    return () => {
      own.stop();
      if (current === own) current = undefined;
    };
  }, [setTake]);
  useLayoutEffect(() => session.current?.show(story), [story]);
  return null;
}
