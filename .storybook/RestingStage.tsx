import type { StoryContext } from "@storybook/react";
import {
  cloneElement,
  Fragment,
  isValidElement,
  useEffect,
  useInsertionEffect,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from "react";
import { inspectTtl } from "ttl-workbench";
import "./resting-stage.css";

type Args = Record<string, unknown>;

/** The `target` of the args that are for the stage. Storybook keeps them from the story's component. */
export const STAGE = "stage";

/** A resting story plays nothing. It is there to be looked at, changed under Controls, and tried by hand. */
export function isResting({ tags }: { tags: string[] }): boolean {
  return tags.includes("resting");
}

export function withRestingStage(Story: (update: { args?: Args }) => ReactNode, context: StoryContext): ReactElement {
  if (!isResting(context)) return <Story />;
  const { args, title } = context;
  const { triggerText } = (context.argsByTarget as Record<string, Args> | undefined)?.[STAGE] ?? {};
  const trigger: unknown = args.trigger;
  const renamed = isValidElement(trigger) &&
    typeof triggerText === "string" && {
      trigger: cloneElement(trigger, undefined, triggerText),
    };
  const story = (
    <RestingStage args={{ ...args, triggerText }}>
      <Story args={{ ...args, ...renamed }} />
    </RestingStage>
  );
  if (!trigger && !title.startsWith("Popups/")) return story;
  return (
    <div className="resting-stage" data-side={typeof args.placement === "string" ? args.placement : "bottom"}>
      <div>{story}</div>
    </div>
  );
}

/** Sees to it that a change under Controls shows: it starts the story again if it has to. */
function RestingStage({ args, children }: { args: Args; children: ReactNode }): ReactNode {
  const [reopenings, setReopenings] = useState(0);
  // A component reads its defaults once, as it mounts, and does not open again on being enabled.
  const take = `${reopenings} ${describe(args, /^default|^multiple$|^disabled$/)}`;
  const controls = describe(args, /./);
  const openAtFirst = useRef(0);

  useFocusLeftInControls(take);
  useEffect(() => void (openAtFirst.current = countOpen()), [take]);
  useEffect(() => {
    // The user has closed by hand what the control would change.
    if (countOpen() < openAtFirst.current) setReopenings((count) => count + 1);
  }, [controls]);

  return <Fragment key={take}>{children}</Fragment>;
}

function countOpen(): number {
  return inspectTtl()
    .popups()
    .filter(({ ttl }) => ttl > 0).length;
}

/** The args with such names, as text. Elements are left out, since no control changes one. */
function describe(args: Args, names: RegExp): string {
  const chosen = Object.entries(args).filter(([name]) => names.test(name));
  return JSON.stringify(chosen, (_key, value: unknown) => (isValidElement(value) ? undefined : value));
}

/** A popup takes the focus as it opens, which would cut short what the user is typing. An inert page cannot. */
function useFocusLeftInControls(take: string): void {
  const first = useRef(take);
  const isFirst = useRef(true);
  useInsertionEffect(() => {
    if (take !== first.current) isFirst.current = false;
    if (isFirst.current) return;
    document.documentElement.inert = true;
    requestAnimationFrame(() => (document.documentElement.inert = false));
  }, [take]);
}
