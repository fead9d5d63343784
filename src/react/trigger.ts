import {
  cloneElement,
  isValidElement,
  useCallback,
  version,
  type HTMLAttributes,
  type ReactElement,
  type Ref,
  type SyntheticEvent,
} from "react";
import type { PopupController } from "./controller";
import { attachRef } from "./refs";

type AnyProps = Record<string, unknown>;
type Handler = (event: SyntheticEvent) => void;

/** Adds `ours` to `theirs`. Their handler runs first, and skips ours by calling `preventDefault()`. */
export function mergeProps<Props extends object>(theirs: object, ours: Props): Props {
  const merged = { ...ours } as AnyProps;
  for (const key in ours) {
    const their = (theirs as AnyProps)[key];
    const our = merged[key];
    if (their === undefined) continue;
    if (typeof their === "function" && typeof our === "function") {
      merged[key] = (event: SyntheticEvent) => {
        (their as Handler)(event);
        if (!event.defaultPrevented) (our as Handler)(event);
      };
    } else if (key === "className" || key === "aria-describedby")
      merged[key] = our ? `${our as string} ${their as string}` : their;
    else if (key === "style") merged[key] = { ...(our as object), ...their };
    else merged[key] = their;
  }
  return merged as Props;
}

/** All of `theirs`, with `ours` merged in. */
export function withProps<Props extends object>(theirs: object, ours: Props): Props {
  return { ...theirs, ...mergeProps(theirs, ours) };
}

/** Clones `trigger` with `props` and a ref, keeping its own ref and handlers. */
export function useTrigger(
  popup: PopupController,
  trigger: ReactElement | undefined,
  props: HTMLAttributes<HTMLElement>,
  outerRef?: Ref<HTMLElement>,
): ReactElement | undefined {
  if (trigger !== undefined && !isValidElement(trigger)) {
    throw new TypeError(`${popup.name}: the trigger must be one element, such as <button>Open</button>.`);
  }
  const theirProps = (trigger?.props ?? {}) as AnyProps;
  // React 19 moved the ref into the props, and each version warns when it is read from the other place.
  const theirRef = (version.startsWith("18") ? (trigger as AnyProps | undefined)?.ref : theirProps.ref) as
    Ref<HTMLElement> | undefined;
  const ref = useCallback(
    (element: HTMLElement | null) => {
      popup.trigger = element;
      popup.releaseTrigger?.();
      const releases =
        element && (theirRef ?? outerRef) ? [attachRef(theirRef, element), attachRef(outerRef, element)] : undefined;
      popup.releaseTrigger = releases && (() => releases.forEach((release) => release()));
    },
    [popup, theirRef, outerRef],
  );
  // A plain button in a form would submit it as well as open the popup.
  const type = trigger?.type === "button" && props["aria-haspopup"] ? { type: theirProps.type ?? "button" } : undefined;
  return trigger && cloneElement(trigger as ReactElement<AnyProps>, { ...mergeProps(theirProps, props), ...type, ref });
}

/** What a button that toggles `popup` needs. */
export function toggleProps(
  popup: PopupController,
  open: boolean,
  role: "dialog" | "menu",
  surfaceId: string,
): HTMLAttributes<HTMLElement> {
  return {
    "aria-haspopup": role,
    "aria-expanded": open,
    "aria-controls": open ? surfaceId : undefined,
    onClick: (event) => popup.toggle(event),
  };
}
