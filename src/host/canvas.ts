import { hosts, isAtEnd, PHASE_CHANGED, REMOUNT, whenSet } from ".";
import { viewportOf, type Size } from "./viewport";

/** What the audit needs to know of the story on the canvas. */
export interface StoryFacts {
  /** `parameters.ttl.audit.skip` */
  skips: unknown;
  /** The size that its author chose. */
  viewport: Size | undefined;
  /** It has a play function, and renders without it. */
  hasPlay: boolean;
  /** An arg that says that its popup is closed. */
  closingArg: string | undefined;
  /** The axe rules that it turns off for the accessibility addon. */
  rulesOff: string[];
  /** The names of the project's globals, if this version tells. */
  globals: string[] | undefined;
  /** What Storybook's error page says, if it is showing. */
  error: string | undefined;
}

/** How a story is written, for writing another like it. */
export interface StorySource {
  exportName: string;
  form: "object" | "function" | "factory";
  testModule: "@storybook/test" | "storybook/test";
}

/** Shows stories in a canvas that has no manager round it. */
export interface Canvas {
  /** Settles when the story has rendered, with its error if it has one. With no id it is the one in the page's address. */
  show(story: {
    id?: string | undefined;
    isRemount?: boolean | undefined;
    withPlay: boolean;
  }): Promise<string | undefined>;
  /** How its play function has ended, if it has. */
  endOfPlay(): { error?: string } | undefined;
  story(): StoryFacts;
  source(id: string, importPath: string): Promise<StorySource | undefined>;
  /** A story may throw after its first render. */
  shownError(): string | undefined;
}

interface Preview {
  currentRender?: {
    phase?: string;
    renderOptions?: { autoplay?: boolean };
    story?: {
      usesMount?: boolean;
      playFunction?: unknown;
      initialArgs?: Record<string, unknown>;
      storyGlobals?: Record<string, unknown>;
      parameters?: Record<string, unknown> & Parameters;
    };
  };
  storyStoreValue?: Store;
  importFn?(path: string): Promise<Record<string, unknown>>;
}

interface Store {
  projectAnnotations?: { globalTypes?: object };
  userGlobals?: { globals: Record<string, unknown> };
  globals?: { globals: Record<string, unknown> };
}

interface Parameters {
  ttl?: { audit?: { skip?: unknown } };
  a11y?: { config?: { rules?: { id: string; enabled?: boolean }[] } };
}

const preview = (): Preview | undefined => hosts.__STORYBOOK_PREVIEW__ as Preview | undefined;
const OPEN_ARG = /^(is)?(open(ed)?|visible|show(n)?|expanded|active)$/i;

let actions = 0;

/** It grows whenever the story calls one of its spies, or logs an action. */
export function callsToSpies(): number {
  const args = Object.values(preview()?.currentRender?.story?.initialArgs ?? {}) as ({
    mock?: { calls?: unknown[] };
  } | null)[];
  return args.reduce((sum, arg) => sum + (arg?.mock?.calls?.length ?? 0), actions);
}

/** Call it before Storybook's own scripts run. `onError` hears of an error that Storybook has caught. */
export function takeCanvas(onError: (message: string) => void): Canvas {
  let end: (error?: string) => void = () => {};
  const nextEnd = (): Promise<string | undefined> => new Promise((resolve) => (end = resolve));
  const firstStory = nextEnd();
  let wantsPlay = false;
  let play: { isRunning: boolean; error?: string } = { isRunning: false };
  whenSet("__STORYBOOK_ADDONS_CHANNEL__", (channel) => {
    for (const event of ["storyThrewException", "storyErrored", "storyMissing", "configError"]) {
      channel.on(event, (detail) => {
        const message = detail?.message ?? detail?.title ?? "The story did not load.";
        onError(message);
        end(message);
      });
    }
    channel.on("storybook/actions/action-event", () => actions++);
    channel.on("playFunctionThrewException", (detail) => (play.error = detail?.message ?? "It threw an error."));
    channel.on(PHASE_CHANGED, (detail) => {
      const render = preview()?.currentRender;
      const phase = detail?.newPhase;
      if (render?.renderOptions) render.renderOptions.autoplay = wantsPlay || !!render.story?.usesMount;
      // An addon for right-to-left sets this from the manager, which is not there.
      const direction = render?.story?.parameters?.direction;
      if (phase === "loading" && (direction === "rtl" || direction === "ltr")) document.documentElement.dir = direction;
      // An error's own event follows at once, and has the message.
      if (phase === "errored") queueMicrotask(() => end(render?.story?.usesMount ? undefined : "It threw an error."));
      if (phase === "completed" || (phase === "playing" && wantsPlay)) end();
      if (phase === "playing") play = { isRunning: true };
      if (phase === "played" || phase === "errored" || phase === "aborted") play.isRunning = false;
    });
  });
  whenFailedToStart((error) => end(error));

  const shownError = (): string | undefined => {
    if (!document.body.classList.contains("sb-show-errordisplay")) return undefined;
    return document.getElementById("error-message")?.textContent || "It threw an error.";
  };
  return {
    async show({ id, isRemount, withPlay }) {
      if (!id) return firstStory;
      // Storybook stops a story that is still busy by reloading the page.
      const { phase, story } = preview()?.currentRender ?? {};
      if (phase !== "completed" && !isAtEnd(phase)) return "The last story is still busy.";
      if (story?.parameters?.direction) document.documentElement.removeAttribute("dir");
      wantsPlay = withPlay;
      const ended = nextEnd();
      hosts.__STORYBOOK_ADDONS_CHANNEL__?.emit(isRemount ? REMOUNT : "setCurrentStory", {
        storyId: id,
        viewMode: "story",
      });
      return ended;
    },
    endOfPlay: () => (play.isRunning ? undefined : { ...(play.error && { error: play.error }) }),
    shownError,
    async source(id, importPath) {
      const exports =
        (await preview()
          ?.importFn?.(importPath)
          .catch(() => undefined)) ?? {};
      const letters = (text = ""): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
      const exportName = Object.keys(exports).find(
        (name) => name !== "default" && letters(name) === letters(id.split("--").at(-1)),
      );
      if (!exportName) return undefined;
      const story = exports[exportName] as { _tag?: string };
      const form = typeof story === "function" ? "function" : story._tag === "Story" ? "factory" : "object";
      return {
        exportName,
        form,
        testModule: "__STORYBOOK_MODULE_TEST__" in globalThis ? "storybook/test" : "@storybook/test",
      };
    },
    story() {
      const {
        parameters = {},
        initialArgs = {},
        storyGlobals,
        playFunction,
        usesMount,
      } = preview()?.currentRender?.story ?? {};
      const store = preview()?.storyStoreValue;
      const globals = (store?.userGlobals ?? store?.globals)?.globals;
      const rules = [parameters.a11y?.config?.rules ?? []].flat();
      return {
        skips: parameters.ttl?.audit?.skip,
        viewport: viewportOf(parameters.viewport, { ...globals, ...storyGlobals }.viewport),
        hasPlay: !!playFunction && !usesMount,
        closingArg: Object.keys(initialArgs).find((name) => OPEN_ARG.test(name) && initialArgs[name] === false),
        rulesOff: rules.flatMap(({ id, enabled }) => (enabled === false ? [id] : [])),
        globals: globals && [...Object.keys(globals), ...Object.keys(store?.projectAnnotations?.globalTypes ?? {})],
        error: shownError(),
      };
    },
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
