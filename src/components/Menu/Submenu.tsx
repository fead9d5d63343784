import { forwardRef, useRef, type KeyboardEvent, type ReactElement, type ReactNode, type SyntheticEvent } from "react";
import { pageAt } from "../../dom/page";
import { focusedIn, isRtl } from "../../dom/tree";
import { anchoredLayer } from "../../react/behaviours";
import { isOwnEvent } from "../../react/boundary";
import type { WithHandle } from "../../react/refs";
import { toggleProps, useTrigger, withProps } from "../../react/trigger";
import { useController } from "../../react/useController";
import { domProps, textOfTrigger } from "../parts/props";
import { useTimer } from "../parts/useTimer";
import type { PopupProps, SurfaceAttributes, TtlHandle } from "../types";
import { focusFirstItem } from "./items";
import { MenuItem } from "./MenuItem";
import { MenuSurface, useRootMenu } from "./MenuSurface";

export interface SubmenuProps extends PopupProps, SurfaceAttributes {
  /** The text of the item that opens it. */
  label?: ReactNode;
  /** A `MenuItem` of your own, in place of `label`. */
  trigger?: ReactElement | undefined;
  /**
   * Whether the item made from `label` is disabled.
   * @default false
   */
  disabled?: boolean | undefined;
}

/** Long enough that passing over the item opens nothing. */
const HOVER_DELAY_MS = 120;

/** A menu inside a menu. It stays open while the pointer crosses other items on its way there. */
export const Submenu: WithHandle<SubmenuProps> = /* @__PURE__ */ forwardRef<TtlHandle, SubmenuProps>(
  function Submenu(props, ref) {
    const { label, disabled, trigger = <MenuItem disabled={disabled}>{label}</MenuItem>, ...rest } = domProps(props);
    const root = useRootMenu("Submenu");
    const [popup, open, hasOpened] = useController(
      props,
      ref,
      "popup",
      rest["aria-label"] ?? (textOfTrigger(trigger) || "Submenu"),
    );
    const id = rest.id ?? popup.id;
    const timer = useTimer();
    const pointer = useRef({ isOver: false, openedIt: false });

    function enter(reason: "trigger" | "arrow-key", event: SyntheticEvent): void {
      timer.cancel();
      pointer.current.openedIt = false;
      if (popup.ttl > 0 && popup.surface) focusFirstItem(popup.surface);
      else popup.show(reason, event);
    }

    /** The menu gives the item the focus unless the pointer is aiming at another submenu, so that is the cue. */
    function openIfHovered(): void {
      if (!pointer.current.isOver) return;
      timer.start(() => {
        if (popup.ttl > 0 || focusedIn(popup.document) !== popup.trigger || popup.trigger?.ariaDisabled === "true")
          return;
        pointer.current.openedIt = true;
        popup.show("hover");
      }, HOVER_DELAY_MS);
    }

    const triggerElement = useTrigger(popup, trigger, {
      ...toggleProps(popup, open, "menu", id),
      onClick(event) {
        // A mouse user clicks what hovering has just opened, and does not mean to close it.
        if (popup.ttl > 0 && !pointer.current.openedIt && event.detail > 0) popup.close("trigger", event);
        else enter("trigger", event);
      },
      onKeyDown(event) {
        pointer.current.isOver = false;
        if (!isArrow(event, "inward") || event.currentTarget.ariaDisabled === "true") return;
        event.preventDefault();
        enter("arrow-key", event);
      },
      onPointerEnter(event) {
        pointer.current.isOver = event.pointerType !== "touch";
        openIfHovered();
      },
      onPointerLeave() {
        pointer.current.isOver = false;
        timer.cancel();
      },
      onFocus: (event) => {
        if (!pageAt(event.target).movingFocus) openIfHovered();
      },
    });

    const attributes: SurfaceAttributes = {
      id,
      onKeyDown(event) {
        if (!isArrow(event, "outward") || !isOwnEvent(event)) return;
        event.preventDefault();
        popup.close("arrow-key", event);
      },
    };
    const takeFocus = (menu: HTMLElement): void => {
      if (!pointer.current.openedIt) focusFirstItem(menu);
    };
    return (
      <>
        {triggerElement}
        {hasOpened && (
          <MenuSurface
            {...withProps(rest, attributes)}
            root={root}
            popup={popup}
            open={open}
            behaviour={anchoredLayer(popup, { offset: 2 }, "end-start")}
            takeFocus={takeFocus}
          />
        )}
      </>
    );
  },
);

function isArrow(event: KeyboardEvent, direction: "inward" | "outward"): boolean {
  if (event.key !== "ArrowLeft" && event.key !== "ArrowRight") return false;
  const inwardKey = isRtl(event.currentTarget) ? "ArrowLeft" : "ArrowRight";
  return direction === "inward" ? event.key === inwardKey : event.key !== inwardKey;
}
