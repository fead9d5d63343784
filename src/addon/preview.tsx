import type { ReactNode } from "react";
import { TtlRoot } from "ttl-workbench";
import { PARAMETER } from "./messages";
import core, { type TtlParameters } from "./preview-core";
import { defineAddon, type Addon } from "./preview/define";
import type { StoryFacts } from "./preview/session";

export { beforeAll, beforeEach, initialGlobals, runStep, type TtlParameters } from "./preview-core";

interface Context extends Omit<StoryFacts, "abortSignal"> {
  viewMode: string;
}

function withTtl(Story: () => ReactNode, context: Context): ReactNode {
  const { root = true } = (context.parameters[PARAMETER] ?? {}) as TtlParameters;
  if (!root) return <Story />;
  return (
    <TtlRoot>
      <Story />
    </TtlRoot>
  );
}

export const decorators: (typeof withTtl)[] = [withTtl];

const addon: Addon<{ ttl?: TtlParameters }> = defineAddon({ ...core(), decorators });
export default addon;
