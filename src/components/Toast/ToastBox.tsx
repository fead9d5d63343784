import { useCallback, useEffect, type MouseEvent, type PointerEvent, type ReactNode } from "react";
import { exitAnimations } from "../../dom/exit";
import { carryTokens } from "../../dom/home";
import { followSwipe } from "../../dom/swipe";
import { isolation, isOwnEvent, keepFromAncestors } from "../../react/boundary";
import { ParentContext, useCommitEffect } from "../../react/context";
import type { PopupController } from "../../react/controller";
import { withProps } from "../../react/trigger";
import type { OpenChangeReason } from "../../ttl";
import { renderable } from "../parts/messages";
import { classOf, domProps, textOf } from "../parts/props";
import type { SurfaceAttributes } from "../types";
import { isOnText } from "./text";
import type { ToastAction, ToastProps } from "./types";
import { useCountdown } from "./useCountdown";
import type { Whereabouts } from "./useRegion";

export interface ToastBoxProps {
  popup: PopupController;
  open: boolean;
  toast: ToastProps;
  /** A new one starts its time again, as a new title does. */
  round?: unknown;
  /** Its exit has ended. */
  onGone: () => void;
}

const DURATION_MS = 5000;
const DURATION_WITH_ACTION_MS = 10_000;

/** One toast's markup, from its opening to the end of its exit animation. */
export function ToastBox({
  popup,
  open,
  toast,
  round,
  onGone,
  home,
}: ToastBoxProps & { home: Whereabouts }): ReactNode {
  const {
    title,
    description,
    variant = "plain",
    icon,
    action,
    duration,
    closeLabel = "Dismiss",
    closeOnSwipe = true,
    classNames,
    children,
    ...rest
  } = domProps(toast);
  const { region, inherited, source } = home;
  const actions: readonly ToastAction[] = action ? [action].flat() : [];
  const state = open ? "open" : "closed";
  // The stylesheet draws a variant's own icon.
  const hasIcon = icon ?? variant !== "plain";

  const usualDuration = actions.length > 0 ? DURATION_WITH_ACTION_MS : DURATION_MS;
  const isTimed = open && variant !== "loading";
  const time = isTimed ? (duration ?? usualDuration) : 0;
  useCountdown(region, time, round ?? textOf(title), () => popup.close("timeout"));

  const setSurface = useCallback(
    (element: HTMLElement | null) => {
      element?.setAttribute("data-ttl", `${popup.ttl}`);
      popup.setSurface(element);
    },
    [popup],
  );

  useCommitEffect(() => {
    const slot = popup.surface?.parentElement;
    // Start and end follow the first toast's text direction.
    if (inherited.dir && region.element.childElementCount === 1) region.element.setAttribute("dir", inherited.dir);
    return source && slot ? carryTokens(source, slot) : undefined;
  }, [popup, region, inherited, source]);

  useCommitEffect(() => {
    const { surface } = popup;
    if (open) {
      return () => {
        // Strict Mode undoes this too, while the toast stays. Only a real unmounting has taken it from its store.
        if (!popup.store.nodes.has(popup)) region.keys.leave(surface);
      };
    }
    region.keys.leave(surface);
    let isCurrent = true;
    surface?.parentElement?.setAttribute("inert", "");
    void Promise.allSettled(exitAnimations(surface).map(({ finished }) => finished)).then(() => {
      if (isCurrent) onGone();
    });
    return () => {
      isCurrent = false;
    };
    // oxlint-disable-next-line react-hooks/exhaustive-deps -- One exit for each closing.
  }, [open]);

  // Text that is too long scrolls, and the keyboard must be able to reach it.
  const textBox = (): HTMLElement | null | undefined => popup.surface?.querySelector(".ttl-toast-text");
  useEffect(() => {
    const box = textBox();
    if (box && box.scrollHeight > box.clientHeight + 1) box.tabIndex = 0;
    else box?.removeAttribute("tabindex");
  });

  function dismiss(reason: OpenChangeReason, event: Event): void {
    // Now, so that a dialog that the action opens notes the right element to go back to.
    region.keys.leave(popup.surface);
    popup.store.ttlDecr(popup, 2, { reason, event });
  }

  function act({ onClick }: ToastAction, event: MouseEvent): void {
    try {
      onClick?.(event);
    } finally {
      if (!event.defaultPrevented) dismiss("pick", event.nativeEvent);
    }
  }

  function onPointerDown(event: PointerEvent<HTMLElement>): void {
    const selects = event.pointerType === "mouse" && isOnText(event.nativeEvent, textBox());
    if (!closeOnSwipe || selects || !isOwnEvent(event)) return;
    followSwipe(event.nativeEvent, event.currentTarget, {
      directions: ["left", "right", region.settings.position.startsWith("top") ? "up" : "down"],
      onSwipe: (up) => dismiss("swipe", up),
    });
  }

  const attributes: SurfaceAttributes = {
    role: variant === "error" ? "alert" : "status",
    tabIndex: -1,
    className: "ttl-surface ttl-toast",
    style: { pointerEvents: "auto" },
    onPointerDown,
    onMouseDown(event) {
      // A toast goes when it is pressed, so the focus stays where the user is working.
      const needsFocus = isInField(event) || isOnText(event.nativeEvent, textBox());
      if (isOwnEvent(event) && !needsFocus) event.preventDefault();
    },
    onMouseUp(event) {
      // Selecting takes the focus, which goes back if nothing has come of it.
      const isSelecting = popup.document.getSelection()?.toString();
      if (event.isTrusted && isOwnEvent(event) && !isInField(event) && !isSelecting) region.keys.leave(popup.surface);
    },
  };

  return (
    <div
      className="ttl-toast-slot"
      data-state={state}
      aria-hidden={open ? undefined : true}
      onSubmit={keepFromAncestors}
      onReset={keepFromAncestors}
      {...isolation(popup)}
      {...inherited}
    >
      <div {...withProps(rest, attributes)} ref={setSurface} data-state={state} data-variant={variant}>
        <ParentContext.Provider value={popup}>
          {hasIcon && (
            <span className={classOf("ttl-toast-icon", classNames?.icon)} aria-hidden>
              {icon}
            </span>
          )}
          <div className="ttl-toast-text">
            {title != null && <div className={classOf("ttl-toast-title", classNames?.title)}>{renderable(title)}</div>}
            {description && (
              <div className={classOf("ttl-toast-description", classNames?.description)}>{renderable(description)}</div>
            )}
            {renderable(children)}
          </div>
          {actions.map((each, at) => (
            <button
              key={at}
              type="button"
              className={classOf("ttl-button", classNames?.action)}
              onClick={(event) => act(each, event)}
            >
              {each.label}
            </button>
          ))}
          {closeLabel !== null && (
            <button
              type="button"
              className={classOf("ttl-close", classNames?.close)}
              aria-label={closeLabel}
              onClick={(event) => dismiss("close-button", event.nativeEvent)}
            />
          )}
        </ParentContext.Provider>
      </div>
    </div>
  );
}

function isInField({ target }: MouseEvent): boolean {
  return !!(target as Element).closest("input,textarea,select");
}
