import { forwardRef, useRef } from "react";
import { anchoredLayer } from "../../react/behaviours";
import type { WithHandle } from "../../react/refs";
import { hasOpened } from "../../react/Surface";
import { toggleProps, useTrigger } from "../../react/trigger";
import { useController } from "../../react/useController";
import { domProps, textOf } from "../parts/props";
import type { AnchoredProps, PopupProps, SurfaceAttributes, TriggerProps, TtlHandle } from "../types";
import { focusFirstItem, focusLastItem } from "./items";
import { MenuSurface } from "./MenuSurface";

export interface MenuProps extends PopupProps, TriggerProps, AnchoredProps, SurfaceAttributes {}

/** A list of actions under a button. */
export const Menu: WithHandle<MenuProps> = /* @__PURE__ */ forwardRef<TtlHandle, MenuProps>(function Menu(props, ref) {
  const { trigger, placement = "bottom-start", offset, ...rest } = domProps(props);
  const [popup, open] = useController(props, ref, "popup", rest["aria-label"] ?? (textOf(trigger) || "Menu"));
  const id = rest.id ?? popup.id;
  const openedUpwards = useRef<number | null>(null);

  const triggerElement = useTrigger(popup, trigger, {
    ...toggleProps(popup, open, "menu", id),
    onKeyDown(event) {
      if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
      event.preventDefault();
      openedUpwards.current = event.key === "ArrowUp" ? popup.openings + Number(popup.ttl <= 0) : null;
      if (popup.ttl > 0 && popup.surface) takeFocus(popup.surface);
      else popup.show("arrow-key", event);
    },
  });

  function takeFocus(menu: HTMLElement): void {
    if (openedUpwards.current === popup.openings) focusLastItem(menu);
    else focusFirstItem(menu);
  }

  return (
    <>
      {triggerElement}
      {hasOpened(popup, open) && (
        <MenuSurface
          {...rest}
          id={id}
          root={popup}
          popup={popup}
          open={open}
          behaviour={anchoredLayer(popup, placement, offset)}
          takeFocus={takeFocus}
        />
      )}
    </>
  );
});
