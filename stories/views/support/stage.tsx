import type { StoryContext } from "@storybook/react";
import { createRef, useState, type ReactElement, type ReactNode, type RefObject } from "react";
import { TtlRoot, type TtlHandle } from "ttl-workbench";
import type { KeyValueStore } from "../../../src/builder/model";
import type { EditProps } from "../../../src/builder/views";
import { savedBuilds, SCENES, type Scene } from "./scenes";

/** The handles of the story on show. */
export const handles: Record<"root" | "view", RefObject<TtlHandle | null>> = { root: createRef(), view: createRef() };

export const trigger: ReactElement = <button className="ttl-button">Open</button>;

type Draw<Args> = (
  args: Args,
  staged: EditProps & { ref: RefObject<TtlHandle | null> },
  storage: KeyValueStore,
) => ReactNode;

/** A story's `render`, given the build that `parameters.scene` names. A catalogue is too large to be an arg. */
export function staged<Args>(
  draw: Draw<Args>,
): (args: Args, context: Pick<StoryContext, "parameters">) => ReactElement {
  return (args, { parameters }) => (
    <Stage args={args} draw={draw} scene={(parameters.scene as Scene | undefined) ?? "filled"} />
  );
}

function Stage<Args>({ args, draw, scene }: { args: Args; draw: Draw<Args>; scene: Scene }): ReactNode {
  const [start] = useState(SCENES[scene]);
  const [storage] = useState(() => savedBuilds(start, scene));
  const [build, setBuild] = useState(start.build);
  return (
    <TtlRoot ref={handles.root}>
      {draw(args, { catalogue: start.catalogue, build, onBuildChange: setBuild, ref: handles.view }, storage)}
    </TtlRoot>
  );
}

export const phone: Record<string, unknown> = { viewport: { defaultViewport: "phone" } };
