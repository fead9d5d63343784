import { hosts, isAtEnd, PHASE_CHANGED, REMOUNT, whenSet } from ".";

/** Shows stories in a canvas that has no manager round it, without their play functions. */
export interface Canvas {
  /** Settles when the story in the page's address has rendered, with its error if it has one. */
  firstStory: Promise<string | undefined>;
  show(storyId: string): Promise<string | undefined>;
  remount(storyId: string): Promise<string | undefined>;
  parameters(): Record<string, unknown>;
  /** What Storybook's error page says, if it is showing. A story may throw after its first render. */
  shownError(): string | undefined;
}

/** Call it before Storybook's own scripts run. */
export function takeCanvas(): Canvas {
  let end: (error?: string) => void = () => {};
  const nextEnd = (): Promise<string | undefined> => new Promise((resolve) => (end = resolve));
  whenSet("__STORYBOOK_ADDONS_CHANNEL__", (channel) => {
    for (const event of ["storyThrewException", "storyErrored", "storyMissing", "configError"]) {
      channel.on(event, (detail) => end(detail?.message ?? detail?.title ?? "The story did not load."));
    }
    channel.on(PHASE_CHANGED, (detail) => {
      const render = hosts.__STORYBOOK_PREVIEW__?.currentRender;
      if (render?.renderOptions && !render.story?.usesMount) render.renderOptions.autoplay = false;
      // An error's own event follows at once, and has the message.
      if (detail?.newPhase === "errored")
        queueMicrotask(() => end(render?.story?.usesMount ? undefined : "It threw an error."));
      if (detail?.newPhase === "completed") end();
    });
  });
  whenFailedToStart((error) => end(error));
  const after = (event: string, storyId: string): Promise<string | undefined> => {
    // Storybook stops a story that is still busy by reloading the page.
    const phase = hosts.__STORYBOOK_PREVIEW__?.currentRender?.phase;
    if (phase !== "completed" && !isAtEnd(phase)) return Promise.resolve("The last story is still busy.");
    const ended = nextEnd();
    hosts.__STORYBOOK_ADDONS_CHANNEL__?.emit(event, { storyId, viewMode: "story" });
    return ended;
  };
  return {
    firstStory: nextEnd(),
    show: (storyId) => after("setCurrentStory", storyId),
    remount: (storyId) => after(REMOUNT, storyId),
    shownError() {
      if (!document.body.classList.contains("sb-show-errordisplay")) return undefined;
      return document.getElementById("error-message")?.textContent || "It threw an error.";
    },
    parameters: () => hosts.__STORYBOOK_PREVIEW__?.currentRender?.story?.parameters ?? {},
  };
}

/** A Storybook whose own script is missing, or throws, never gets as far as saying so. */
function whenFailedToStart(listener: (error: string) => void): void {
  let error: string | undefined;
  const note = ({ target, message }: ErrorEvent): void => {
    error =
      target instanceof HTMLScriptElement
        ? `${target.getAttribute("src") ?? "a script"} did not load.`
        : (message ?? error);
  };
  addEventListener("error", note, true);
  addEventListener("load", () => {
    removeEventListener("error", note, true);
    if (error && !hosts.__STORYBOOK_PREVIEW__) listener(`Storybook did not start: ${error}`);
  });
}

/**
 * Once a story has rendered under a test runner, Storybook 9 and later pause every animation. A popup that waits for
 * its exit animation would then never close.
 */
export function resumeAnimations(): void {
  for (const style of document.head.querySelectorAll("style")) {
    if (/^\*, \*:before, \*:after \{[^}]*animation-play-state: paused/.test(style.textContent)) style.remove();
  }
}

/** As a global in a story's address, it keeps the accessibility addon from running axe after each render. */
export const NO_AXE = "a11y.manual:!true";
