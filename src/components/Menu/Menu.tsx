import { forwardRef } from "react";
import { anchoredLayer } from "../../react/behaviours";
import type { WithHandle } from "../../react/refs";
import { toggleProps, useTrigger } from "../../react/trigger";
import { useController } from "../../react/useController";
import { domProps, textOfTrigger } from "../parts/props";
import type { AnchoredProps, PopupProps, SurfaceAttributes, TriggerProps, TtlHandle } from "../types";
import { focusFirstItem, focusLastItem } from "./items";
import { MenuSurface } from "./MenuSurface";

export interface MenuProps extends PopupProps, TriggerProps, AnchoredProps, SurfaceAttributes {}

/** A list of actions under a button. */
export const Menu: WithHandle<MenuProps> = /* @__PURE__ */ forwardRef<TtlHandle, MenuProps>(function Menu(props, ref) {
  const { trigger, placement, offset, ...rest } = domProps(props);
  const [popup, open, hasOpened] = useController(
    props,
    ref,
    "popup",
    rest["aria-label"] ?? (textOfTrigger(trigger) || "Menu"),
  );
  const id = rest.id ?? popup.id;

  const triggerElement = useTrigger(popup, trigger, {
    ...toggleProps(popup, open, "menu", id),
    onKeyDown(event) {
      if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
      event.preventDefault();
      if (popup.ttl > 0 && popup.surface) enterBy(event.nativeEvent, popup.surface);
      else popup.show("arrow-key", event);
    },
  });

  return (
    <>
      {triggerElement}
      {hasOpened && (
        <MenuSurface
          {...rest}
          id={id}
          root={popup}
          popup={popup}
          open={open}
          behaviour={anchoredLayer(popup, props, "bottom-start")}
          takeFocus={(menu) => enterBy(popup.openedBy, menu)}
        />
      )}
    </>
  );
});

function enterBy(event: Event | undefined, menu: HTMLElement): void {
  if ((event as KeyboardEvent | undefined)?.key === "ArrowUp") focusLastItem(menu);
  else focusFirstItem(menu);
}
