// Every use of Storybook's and Vitest's private parts is in this folder, so a new version of either has one place to
// break. `npm run test:install` tries it on each version that the package accepts.

type Listener = (detail?: { newPhase?: string; message?: string; title?: string; isDebugging?: boolean }) => void;

export interface HostChannel {
  on(event: string, listener: Listener): void;
  off(event: string, listener: Listener): void;
  emit(event: string, detail: unknown): void;
}

type Track = (method: string, call: Call, object: unknown, args: unknown[], options?: { path?: unknown[] }) => unknown;
type Call = (...args: unknown[]) => unknown;

interface Instrumenter {
  track: Track;
  getState?(storyId: string): { isDebugging?: boolean };
}

interface Render {
  phase?: string;
  renderOptions?: { autoplay?: boolean };
  story?: { usesMount?: boolean; parameters?: Record<string, unknown> };
}

export const hosts = globalThis as {
  __STORYBOOK_ADDONS_CHANNEL__?: HostChannel;
  __STORYBOOK_ADDON_INTERACTIONS_INSTRUMENTER__?: Instrumenter;
  __STORYBOOK_PREVIEW__?: { currentRender?: Render };
  CONFIG_TYPE?: string;
  __vitest_worker__?: { current?: { id: string; result?: { retryCount?: number; repeatCount?: number } } };
};

export const REMOUNT = "forceRemount";
export const PHASE_CHANGED = "storyRenderPhaseChanged";

/** Whether a play function is running after a change to `phase`. New args or globals go through the other phases mid-play. */
export function isPlayingAfter(phase: string | undefined, wasPlaying: boolean): boolean {
  return phase === "playing" || (wasPlaying && !["played", "errored", "aborted", "preparing"].includes(phase ?? ""));
}

/** Whether Storybook has done with a story, so that rendering it again disturbs nothing. */
export function isAtEnd(phase: string | undefined): boolean {
  return phase === "finished";
}

/** Differs for each run of each test under Vitest, and is the same everywhere else. */
export function runningTest(): string {
  const test = hosts.__vitest_worker__?.current;
  return [test?.id, test?.result?.retryCount, test?.result?.repeatCount].join();
}

/** Whether this is the canvas of Storybook's own UI, where there is a panel to tell. */
export function isUnderManager(): boolean {
  return typeof window !== "undefined" && window.parent !== window && !hosts.__vitest_worker__;
}

/** Whether this page comes from `storybook dev`, and not from a build. */
export function isDevServer(): boolean {
  return hosts.CONFIG_TYPE === "DEVELOPMENT";
}

export function onStoryStart(listener: () => void): void {
  const channel = hosts.__STORYBOOK_ADDONS_CHANNEL__;
  channel?.on(PHASE_CHANGED, (detail) => detail?.newPhase === "preparing" && listener());
  channel?.on(REMOUNT, listener);
}

/** Mounts the story afresh, and leaves out its play function unless that does the mounting. Settles when it has. */
export async function remountWithoutPlay(channel: HostChannel, storyId: string): Promise<void> {
  const render = hosts.__STORYBOOK_PREVIEW__?.currentRender;
  const options = render?.story?.usesMount ? undefined : render?.renderOptions;
  if (render && options) render.renderOptions = { ...options, autoplay: false };
  await remount(channel, storyId);
  if (render && options) render.renderOptions = options;
}

/** Mounts the story afresh. Settles when Storybook has done with it. */
export function remount(channel: HostChannel, storyId: string): Promise<void> {
  return new Promise((resolve) => {
    const hear: Listener = (detail) => {
      if (!isAtEnd(detail?.newPhase)) return;
      channel.off(PHASE_CHANGED, hear);
      resolve();
    };
    channel.on(PHASE_CHANGED, hear);
    channel.emit(REMOUNT, { storyId });
  });
}

/**
 * Storybook stops a running play function by reloading the canvas. New args or globals make it forget that one is
 * running, and Replay would then start a second beside it.
 */
export function markAsPlaying(): void {
  const render = hosts.__STORYBOOK_PREVIEW__?.currentRender;
  if (render) render.phase = "playing";
}

/**
 * Call it on a remount. A play function that the Interactions panel has paused is never resumed after one, so it needs
 * no reload to stop it. That reload would lose the panel's place, and "Go back" would play to the end.
 */
export function spareReloadIfPaused(storyId: string): void {
  const render = hosts.__STORYBOOK_PREVIEW__?.currentRender;
  const isPaused = hosts.__STORYBOOK_ADDON_INTERACTIONS_INSTRUMENTER__?.getState?.(storyId).isDebugging;
  if (render?.phase === "playing" && isPaused) render.phase = "aborted";
}

/**
 * Runs `work` without listing its calls in the Interactions panel. A query that is asked once a frame would flood
 * the panel, and one that throws because a popup is rightly closed would mark the story as failed.
 */
export function unlisted<Result>(work: () => Result): Result {
  const instrumenter = hosts.__STORYBOOK_ADDON_INTERACTIONS_INSTRUMENTER__;
  if (!instrumenter) return work();
  const { track } = instrumenter;
  instrumenter.track = (_method, call, object, args) => call.apply(object, args);
  try {
    return work();
  } finally {
    instrumenter.track = track;
  }
}

/** A function of Storybook's test library as it was before the Interactions panel began to log it. */
export function unlogged<Fn>(fn: Fn): Fn {
  return (fn as { __originalFn__?: Fn }).__originalFn__ ?? fn;
}

/** Whether a call that reaches Testing Library's `asyncWrapper` is `waitFor`'s. Minifying keeps a property's name. */
export function isWaitFor(call: () => unknown): boolean {
  return String(call).includes("stackTraceError");
}

/** What a tool that has no addon in the page can learn of a story. */
export interface StoryWatcher {
  /** Awaited before each call of `userEvent`. */
  beforeGesture(): Promise<void>;
  /** Runs a named step of the play function. */
  step(label: string, run: () => unknown): Promise<unknown>;
  onError(message: string): void;
  /** `hasLoaded` is false if there was no story to show. */
  onEnd(hasLoaded: boolean): void;
}

/** In a story's address, it makes Storybook track a play function's calls although there is no panel. */
export const TRACK_CALLS = "instrument=true";
const GESTURES =
  /^(click|dblClick|tripleClick|hover|unhover|tab|keyboard|type|pointer|clear|paste|(de)?selectOptions)$/;

/** Call it before Storybook's own scripts run. */
export function watchStory(watcher: StoryWatcher): void {
  whenSet("__STORYBOOK_ADDONS_CHANNEL__", (channel) => {
    for (const event of ["playFunctionThrewException", "storyThrewException", "storyErrored"]) {
      channel.on(event, (detail) => watcher.onError(detail?.message ?? detail?.title ?? event));
    }
    for (const event of ["storyMissing", "configError"]) {
      channel.on(event, (detail) => {
        watcher.onError(detail?.message ?? "The story did not load.");
        watcher.onEnd(false);
      });
    }
    let phase: string | undefined;
    channel.on(PHASE_CHANGED, (detail) => {
      const own = (phase = detail?.newPhase);
      // Early versions stop at one of the first two. Later ones go on from them at once.
      if (own === "completed" || own === "errored") setTimeout(() => phase === own && watcher.onEnd(true));
      else if (isAtEnd(own)) watcher.onEnd(true);
    });
  });
  whenSet("__STORYBOOK_ADDON_INTERACTIONS_INSTRUMENTER__", (instrumenter) => {
    const track = instrumenter.track.bind(instrumenter) as (...args: unknown[]) => unknown;
    let waits = 0;
    // Version 7 passes no object, so the options are found from the end.
    instrumenter.track = (method, ...rest) => {
      const run = (): unknown => track(method, ...rest);
      const [args, options] = rest.slice(-2) as [unknown[], { path?: unknown[] } | undefined];
      if (method === "step") return watcher.step(String(args[0]), run);
      if (method === "waitFor") {
        waits++;
        return Promise.resolve()
          .then(run)
          .finally(() => waits--);
      }
      // A pause would use up the time of a `waitFor`, and `fireEvent` is often not awaited.
      const isGesture = GESTURES.test(method) && options?.path?.[0] !== "fireEvent" && waits === 0;
      return isGesture ? watcher.beforeGesture().then(run) : run();
    };
  });
}

export function whenSet<Key extends keyof typeof hosts>(
  key: Key,
  listener: (value: NonNullable<(typeof hosts)[Key]>) => void,
): void {
  let value: (typeof hosts)[Key];
  Object.defineProperty(globalThis, key, {
    configurable: true,
    get: () => value,
    set(next: (typeof hosts)[Key]) {
      if (next && next !== value) listener(next);
      value = next;
    },
  });
}
