import {
  cloneElement,
  forwardRef,
  useState,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefAttributes,
} from "react";
import { anchoredLayer, type LayerBehaviour } from "../../react/behaviours";
import { oneElement, requireElement } from "../../react/one-element";
import type { WithHandle } from "../../react/refs";
import { Surface } from "../../react/Surface";
import { mergeProps, useTrigger, withProps } from "../../react/trigger";
import { useController } from "../../react/useController";
import { domProps, textOf } from "../parts/props";
import { useTimer } from "../parts/useTimer";
import type { AnchoredProps, ArrowProps, PopupProps, SurfaceAttributes, TriggerProps, TtlHandle } from "../types";
import { TooltipIntent } from "./intent";

export interface TooltipProps extends PopupProps, TriggerProps, AnchoredProps, ArrowProps, SurfaceAttributes {
  /**
   * How long the pointer rests on the trigger before it opens, in milliseconds. Focus and touch open it at once.
   * @default 400
   */
  delay?: number | undefined;
}

/** A short description of its trigger, shown on hover, keyboard focus and touch. It never takes the focus or a tap. */
export const Tooltip: WithHandle<TooltipProps> = /* @__PURE__ */ forwardRef<TtlHandle, TooltipProps>(
  function Tooltip(props, ref) {
    return useTooltip(props, ref);
  },
);

export interface WithTooltipProps extends Omit<HTMLAttributes<HTMLElement>, "children"> {
  /** The tooltip's text. */
  tip: ReactNode;
  /** The element that gets the tooltip, and every other prop. */
  children: ReactElement;
  /** Any other props of the `Tooltip`. */
  tooltipProps?: Omit<TooltipProps, "trigger" | "children"> | undefined;
}

/** A tooltip that passes its props and ref on to its child, so that the child can be another popup's trigger too. */
export const WithTooltip: ForwardRefExoticComponent<WithTooltipProps & RefAttributes<HTMLElement>> =
  /* @__PURE__ */ forwardRef<HTMLElement, WithTooltipProps>(function WithTooltip(
    { tip, children, tooltipProps, ...rest },
    ref,
  ) {
    const child = requireElement(children, "WithTooltip", "child");
    const trigger = cloneElement(child, mergeProps(child.props as object, rest));
    return useTooltip({ ...tooltipProps, trigger, children: tip }, null, ref);
  });

function useTooltip(props: TooltipProps, ref: Ref<TtlHandle>, triggerRef?: Ref<HTMLElement>): ReactNode {
  const { trigger, placement, offset, arrow, delay = 400, ...rest } = domProps(props);
  const [popup, open, hasOpened] = useController(props, ref, "tooltip", textOf(rest.children) || "Tooltip");
  const id = rest.id ?? popup.id;
  const timer = useTimer();
  const [intent] = useState(() => new TooltipIntent(popup, timer));
  const hasAction = !!(oneElement(trigger)?.props as SurfaceAttributes | undefined)?.onClick;
  const triggerProps = { "aria-describedby": open ? id : undefined, ...intent.triggerHandlers(delay, hasAction) };
  const triggerElement = useTrigger(popup, trigger, triggerProps, triggerRef);
  const attributes: SurfaceAttributes = {
    id,
    role: "tooltip",
    className: "ttl-surface ttl-tooltip",
    ...intent.surfaceHandlers(),
  };
  function behaviour(): LayerBehaviour {
    const anchored = anchoredLayer(popup, props, "top");
    if (typeof document === "undefined" || !intent.letsTapsThrough) return anchored;
    return { ...anchored, style: { ...anchored.style, pointerEvents: "none" } };
  }
  return (
    <>
      {triggerElement}
      {hasOpened && <Surface {...withProps(rest, attributes)} popup={popup} open={open} behaviour={behaviour()} />}
    </>
  );
}
