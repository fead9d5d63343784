import { forwardRef, type ReactNode } from "react";
import { focusInto } from "../../dom/focus";
import { anchoredLayer } from "../../react/behaviours";
import type { WithHandle } from "../../react/refs";
import { Surface } from "../../react/Surface";
import { toggleProps, useTrigger, withProps } from "../../react/trigger";
import { useController } from "../../react/useController";
import { domProps, textOfTrigger } from "../parts/props";
import type { AnchoredProps, ArrowProps, PopupProps, SurfaceAttributes, TriggerProps, TtlHandle } from "../types";

export interface PopoverProps extends PopupProps, TriggerProps, AnchoredProps, ArrowProps, SurfaceAttributes {}

/** A small dialog beside its trigger. The page stays usable, and it closes when the focus leaves. */
export const Popover: WithHandle<PopoverProps> = /* @__PURE__ */ forwardRef<TtlHandle, PopoverProps>(
  function Popover(props, ref) {
    const name = props["aria-label"] ?? (textOfTrigger(props.trigger) || "Popover");
    const [popup, open, hasOpened] = useController(props, ref, "popup", name);
    const id = props.id ?? popup.id;
    const triggerElement = useTrigger(popup, props.trigger, toggleProps(popup, open, "dialog", id));

    function renderSurface(): ReactNode {
      const { trigger, placement, offset, arrow, ...rest } = domProps(props);
      const attributes: SurfaceAttributes = {
        id,
        role: "dialog",
        "aria-label": rest["aria-labelledby"] ? undefined : name,
        tabIndex: -1,
        className: "ttl-surface ttl-popover",
      };
      const behaviour = anchoredLayer(popup, props, "bottom");
      return (
        <Surface
          {...withProps(rest, attributes)}
          popup={popup}
          open={open}
          behaviour={behaviour}
          takeFocus={focusInto}
        />
      );
    }

    return (
      <>
        {triggerElement}
        {hasOpened && renderSurface()}
      </>
    );
  },
);
