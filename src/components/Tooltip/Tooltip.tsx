import {
  cloneElement,
  forwardRef,
  useRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefAttributes,
} from "react";
import { pageOf } from "../../dom/page";
import { anchoredLayer } from "../../react/behaviours";
import type { WithHandle } from "../../react/refs";
import { hasOpened, Surface } from "../../react/Surface";
import { mergeProps, useTrigger, withProps } from "../../react/trigger";
import { useController } from "../../react/useController";
import { domProps, textOf } from "../parts/props";
import { useTimer } from "../parts/useTimer";
import type { AnchoredProps, PopupProps, SurfaceAttributes, TriggerProps, TtlHandle } from "../types";

export interface TooltipProps extends PopupProps, TriggerProps, AnchoredProps, SurfaceAttributes {
  /**
   * How long the pointer rests on the trigger before it opens, in milliseconds. Focus and touch open it at once.
   * @default 400
   */
  delay?: number | undefined;
}

/** Time for the pointer to cross the gap between the trigger and the tooltip. */
const LEAVE_GRACE_MS = 150;

/** A short description of its trigger, shown on hover, keyboard focus and touch. It never takes the focus. */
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
    const trigger = cloneElement(children, mergeProps(children.props as object, rest));
    return useTooltip({ ...tooltipProps, trigger, children: tip }, null, ref);
  });

function useTooltip(props: TooltipProps, ref: Ref<TtlHandle>, triggerRef?: Ref<HTMLElement>): ReactNode {
  const { trigger, placement = "top", offset, delay = 400, ...rest } = domProps(props);
  const [popup, open] = useController(props, ref, "tooltip", textOf(rest.children) || "Tooltip");
  const id = rest.id ?? popup.id;
  const timer = useTimer();
  const held = useRef({ byFocus: false, byTouch: false });

  const onPointerLeave = (event: PointerEvent): void => {
    if (event.pointerType === "touch") return;
    if (held.current.byFocus) timer.cancel();
    else timer.start(() => popup.close("hover-out"), LEAVE_GRACE_MS);
  };

  const triggerElement = useTrigger(
    popup,
    trigger,
    {
      "aria-describedby": open ? id : undefined,
      onPointerEnter(event) {
        if (event.pointerType === "touch" || event.buttons) return;
        if (popup.ttl > 0) return timer.cancel();
        // Moving along a toolbar, the user has waited once already.
        const isWarm = popup.store.open.some(({ kind }) => kind === "tooltip");
        timer.start(() => popup.ttl <= 0 && popup.show("hover"), isWarm ? 0 : delay);
      },
      onPointerLeave,
      onPointerDown(event) {
        timer.cancel();
        held.current.byTouch = event.pointerType === "touch";
        // A tap that opens another popup has no use for a tooltip beneath it.
        if (held.current.byTouch && !event.currentTarget.hasAttribute("aria-haspopup")) popup.toggle(event);
      },
      onPointerCancel: (event) => popup.close("hover-out", event),
      onClickCapture(event) {
        if (!held.current.byTouch) popup.close("trigger", event);
        held.current.byTouch = false;
      },
      onFocus(event) {
        const { gesture, movingFocus } = pageOf(document);
        // Focus that a closing popup hands back must not put a tooltip in the way of the next Escape.
        if (gesture || movingFocus) return;
        timer.cancel();
        held.current.byFocus = true;
        if (popup.ttl <= 0) popup.show("focus", event);
      },
      onBlur(event) {
        held.current.byFocus = false;
        timer.cancel();
        if (pageOf(document).gesture?.type !== "press") popup.close("focus-out", event);
      },
    },
    triggerRef,
  );

  const attributes: SurfaceAttributes = {
    id,
    role: "tooltip",
    className: "ttl-surface ttl-tooltip",
    onPointerEnter: () => timer.cancel(),
    // Selecting its text past the edge is a press that began inside.
    onPointerLeave: (event) => event.buttons || onPointerLeave(event),
  };
  return (
    <>
      {triggerElement}
      {hasOpened(popup, open) && (
        <Surface
          {...withProps(rest, attributes)}
          popup={popup}
          open={open}
          behaviour={anchoredLayer(popup, placement, offset)}
        />
      )}
    </>
  );
}
