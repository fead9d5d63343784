// The addon's preview side for any framework. React's adds a root round each story.
import type { Skip } from "../audit/results/skips";
import { isUnderManager } from "../host";
import { loadTestLibrary } from "../host/test-library";
import { HOOKS, type Settings } from "./messages";
import { startCulprits } from "./preview/culprits/culprits";
import { defineAddon, type Addon } from "./preview/define";
import { addHook, hooks } from "./preview/hooks";
import type { StoryFacts } from "./preview/session";
import { currentSession, showStory } from "./preview/stories";

/** `parameters.ttl` */
export interface TtlParameters {
  /** Hides the panel and stops watching the story. The root stays. */
  disable?: boolean;
  /**
   * Whether the addon wraps the story in a `<TtlRoot>`.
   * @default true
   */
  root?: boolean;
  /** The output of `ts-ratchet status --json`. */
  ratchetReport?: unknown;
  /** The component's file in that report, where its name does not tell. */
  componentPath?: string;
  /** What the audit leaves out of this story, each with its reason. */
  audit?: { skip?: Skip[] };
}

// Now, because a library may add its listeners as it loads.
if (isUnderManager()) startCulprits();
addHook(HOOKS.beforeGesture, () => currentSession()?.playback.beforeGesture());
hooks[Symbol.for(HOOKS.snapshot)] = () => currentSession()?.snapshot();

export const initialGlobals: Settings = { ttlBadges: false, ttlSpeed: "full" };

export async function beforeAll(): Promise<void> {
  await loadTestLibrary();
}

export async function beforeEach(story: StoryFacts): Promise<void> {
  // Portable stories may leave `beforeAll` out.
  await loadTestLibrary();
  showStory(story);
}

export async function runStep<Context>(
  label: string,
  play: (context: Context) => Promise<void> | void,
  context: Context,
): Promise<void> {
  const run = async (): Promise<void> => play(context);
  await (currentSession()?.step(label, run) ?? run());
}

const addon: Addon<{ ttl?: TtlParameters }> = defineAddon({ initialGlobals, beforeAll, beforeEach, runStep });
export default addon;
