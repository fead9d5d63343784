import { forwardRef, useState } from "react";
import { anchoredLayer } from "../../react/behaviours";
import { useCommitEffect } from "../../react/context";
import { oneElement } from "../../react/one-element";
import type { WithHandle } from "../../react/refs";
import { Surface } from "../../react/Surface";
import { useTrigger, withProps } from "../../react/trigger";
import { useController } from "../../react/useController";
import { domProps, textOfTrigger } from "../parts/props";
import { useTimer } from "../parts/useTimer";
import type { AnchoredProps, ArrowProps, PopupProps, SurfaceAttributes, TriggerProps, TtlHandle } from "../types";
import { CardIntent } from "./intent";

export interface HoverCardProps extends PopupProps, TriggerProps, AnchoredProps, ArrowProps, SurfaceAttributes {
  /**
   * How long the pointer or the keyboard's focus rests on the trigger before it opens, in milliseconds.
   * @default 500
   */
  delay?: number | undefined;
  /**
   * How long it stays once the pointer has left, and is not on its way to the card or the trigger, in milliseconds.
   * @default 300
   */
  closeDelay?: number | undefined;
}

/** The card takes no focus on opening, but Tab must find its way out again. */
const leaveFocus = (): void => {};

/** A preview of what its trigger leads to, shown on hover or focus. Tab goes from the trigger into its links. */
export const HoverCard: WithHandle<HoverCardProps> = /* @__PURE__ */ forwardRef<TtlHandle, HoverCardProps>(
  function HoverCard(props, ref) {
    const { trigger, placement, offset, arrow, delay = 500, closeDelay = 300, ...rest } = domProps(props);
    const name = rest["aria-label"] ?? (textOfTrigger(trigger) || "Hover card");
    const [popup, open, hasOpened] = useController(props, ref, "hover-card", name);
    const id = rest.id ?? popup.id;
    const timer = useTimer();
    const [intent] = useState(() => new CardIntent(popup, timer));
    useCommitEffect(
      () => (open ? intent.followPointer(closeDelay) : intent.afterClosing()),
      [intent, open, closeDelay],
    );

    const hasAction = !!(oneElement(trigger)?.props as SurfaceAttributes | undefined)?.onClick;
    const triggerElement = useTrigger(popup, trigger, {
      "aria-details": open ? id : undefined,
      ...intent.triggerHandlers(delay, hasAction),
    });
    const attributes: SurfaceAttributes = {
      id,
      role: "dialog",
      "aria-label": rest["aria-labelledby"] ? undefined : name,
      className: "ttl-surface ttl-popover ttl-hover-card",
      ...intent.surfaceHandlers(),
    };
    return (
      <>
        {triggerElement}
        {hasOpened && (
          <Surface
            {...withProps(rest, attributes)}
            popup={popup}
            open={open}
            behaviour={anchoredLayer(popup, props, "bottom")}
            takeFocus={leaveFocus}
          />
        )}
      </>
    );
  },
);
