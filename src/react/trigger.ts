import {
  cloneElement,
  useCallback,
  version,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefCallback,
  type SyntheticEvent,
} from "react";
import { stopAll } from "../dom/events";
import { isOwnEvent } from "./boundary";
import type { PopupController } from "./controller";
import { requireElement } from "./one-element";
import { attachRef } from "./refs";

type AnyProps = Record<string, unknown>;
type ElementRef = Ref<HTMLElement> | undefined;
type Handler = (event: SyntheticEvent) => void;

/** Adds `ours` to `theirs`. Their handler runs first, and skips ours by calling `preventDefault()`. */
export function mergeProps<Props extends object>(theirs: object, ours: Props): Props {
  const merged = { ...ours } as AnyProps;
  for (const key in ours) {
    const their = (theirs as AnyProps)[key];
    if (their !== undefined) merged[key] = mergeProp(key, their, merged[key]);
  }
  return merged as Props;
}

function mergeProp(key: string, their: unknown, our: unknown): unknown {
  if (typeof their === "function" && typeof our === "function") {
    return (event: SyntheticEvent) => {
      (their as Handler)(event);
      if (!event.defaultPrevented) (our as Handler)(event);
    };
  }
  const isWordList = key === "className" || key === "aria-describedby";
  if (isWordList && our) return `${our as string} ${their as string}`;
  if (key === "style") return { ...(our as object), ...(their as object) };
  return their;
}

/** All of `theirs`, with `ours` merged in. */
export function withProps<Props extends object>(theirs: object, ours: Props): Props {
  return { ...theirs, ...mergeProps(theirs, ours) };
}

/** Clones `trigger` with `props` and a ref, keeping its own ref and handlers. */
export function useTrigger(
  popup: PopupController,
  node: ReactNode,
  props: HTMLAttributes<HTMLElement>,
  outerRef?: Ref<HTMLElement>,
): ReactElement | undefined {
  // `canEdit && <button />` stands for no trigger.
  const trigger = node ? requireElement(node, popup.name, "trigger") : undefined;
  const theirProps = (trigger?.props ?? {}) as AnyProps;
  const ref = useTriggerRef(popup, trigger && refOf(trigger), outerRef);
  // A plain button in a form would submit it as well as open the popup.
  const type = trigger?.type === "button" && props["aria-haspopup"] ? { type: theirProps.type ?? "button" } : undefined;
  return trigger && cloneElement(trigger as ReactElement<AnyProps>, { ...mergeProps(theirProps, props), ...type, ref });
}

/** React 19 moved the ref into the props, and each version warns when it is read from the other place. */
export function refOf(element: ReactElement): ElementRef {
  const holder = version.startsWith("18") ? element : element.props;
  return (holder as { ref?: ElementRef }).ref;
}

function useTriggerRef(popup: PopupController, theirs: ElementRef, outer: ElementRef): RefCallback<HTMLElement> {
  return useCallback((element) => shareTrigger(popup, element, theirs, outer), [popup, theirs, outer]);
}

function shareTrigger(
  popup: PopupController,
  element: HTMLElement | null,
  theirs: ElementRef,
  outer: ElementRef,
): void {
  popup.setTrigger(element);
  popup.releaseTrigger?.();
  const isShared = element && (theirs ?? outer);
  popup.releaseTrigger = isShared ? stopAll([attachRef(theirs, element), attachRef(outer, element)]) : undefined;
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
    onClick(event) {
      if (!isOwnEvent(event)) return;
      // A trigger that drops its ref still shows where it is by its click.
      if (!popup.trigger?.isConnected) popup.setTrigger(event.currentTarget);
      popup.toggle(event);
    },
  };
}
