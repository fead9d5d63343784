import type { ReactNode } from "react";
import { HOOKS, PARAMETER, type Settings } from "./messages";
import { addHook, hooks } from "./preview/hooks";
import { currentSession, Inspected } from "./preview/Inspected";
import type { StoryFacts } from "./preview/session";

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
}

interface Context extends StoryFacts {
  viewMode: string;
}

addHook(HOOKS.beforeGesture, () => currentSession()?.playback.beforeGesture());
hooks[Symbol.for(HOOKS.snapshot)] = () => currentSession()?.snapshot();

export const initialGlobals: Settings = { ttlBadges: false, ttlSpeed: "full" };

function withTtl(Story: () => ReactNode, context: Context): ReactNode {
  const { disable, root = true } = (context.parameters[PARAMETER] ?? {}) as TtlParameters;
  return (
    <Inspected story={context} root={root} watched={!disable && context.viewMode !== "docs"}>
      <Story />
    </Inspected>
  );
}

export const decorators: (typeof withTtl)[] = [withTtl];

export async function runStep<Context>(
  label: string,
  play: (context: Context) => Promise<void> | void,
  context: Context,
): Promise<void> {
  const run = async (): Promise<void> => play(context);
  await (currentSession()?.step(label, run) ?? run());
}
