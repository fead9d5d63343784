// Runs in each story's page before Storybook does. It stops the play function before each gesture, for a picture.
import { HOOKS } from "../../addon/messages";
import { watchStory } from "../../host";
import { History, observe, type Timeline } from "../../observe";
import { Steps } from "../../observe/history/steps";
import { regionOfInterest, type Region } from "./region";
import { maskSecrets } from "../../audit/page/mask";
import { hideValidationBubbles, Stage } from "./stage";

/** What the page reports at each point where a picture may be due. */
export interface Checkpoint {
  timeline: Timeline;
  /** The named step that has just ended. */
  step: string | undefined;
  last: boolean;
  region: Region;
  /** A timer is due while a popup is open that is in no picture. The picture counts only if the popup then closes. */
  isGlimpse: boolean;
}

export interface Camera {
  /** Supplied by the command. */
  takePicture(checkpoint: Checkpoint): Promise<void>;
  /** Settles after the last picture, with the story's error if it had one. */
  storyEnded: Promise<string | undefined>;
}

const camera = globalThis as unknown as Camera & Record<symbol, ((step?: string) => unknown) | undefined>;

function film(): void {
  const observer = observe();
  const openNow = (): string[] => observer.popups().flatMap(({ id, ttl }) => (ttl > 0 ? id : []));
  let pictured: string[] = [];
  const glimpse = (): boolean => {
    observer.look();
    const isDue = openNow().some((id) => !pictured.includes(id));
    if (isDue) void checkpoint(undefined, false, true);
    return isDue;
  };
  const stage: Stage = new Stage(() => !observer.isSettled, glimpse);
  const steps = new Steps();
  const history = new History({
    popups: () => observer.popups(),
    inputFor: (transition) => observer.inputFor(transition),
    stepAt: (time) => steps.at(time),
  });
  let touched: Element | null = null;
  observer.subscribe((event) => {
    history.hear(event);
    if (event.type === "closed") touched = event.popup.trigger;
  });
  hideValidationBubbles();

  // The addon knows the ttl popups of its own version, and stops the play function itself.
  const fromAddon = (): Timeline | undefined => camera[Symbol.for(HOOKS.snapshot)]?.() as Timeline | undefined;
  const checkpoint = (step?: string, last = false, isGlimpse = false): Promise<void> =>
    stage.holdStill(last, () => {
      const region = regionOfInterest(observer.popups(), touched);
      pictured = openNow();
      const timeline = fromAddon() ?? history.read();
      const unmask = maskSecrets();
      return camera.takePicture({ timeline, step, last, region, isGlimpse }).finally(unmask);
    });
  const unlessAddon = async (step?: string): Promise<void> => (fromAddon() ? undefined : checkpoint(step));
  camera[Symbol.for(HOOKS.checkpoint)] = (step) => checkpoint(step);
  camera[Symbol.for(HOOKS.beforeGesture)] = () => unlessAddon();

  camera.storyEnded = new Promise((resolve) => {
    let error: string | undefined;
    watchStory({
      beforeGesture: unlessAddon,
      async step(label, run) {
        const result = await steps.run(label, run);
        await unlessAddon(label);
        return result;
      },
      onError: (message) => (error ??= message),
      onEnd: (hasLoaded) => resolve(hasLoaded ? checkpoint(undefined, true).then(() => error) : error),
    });
  });
}

if (window === window.top && location.protocol.startsWith("http")) film();
