import type { PointerEvent } from "react";
import { focusFirst } from "../../dom/focus";
import type { PagePopup } from "../../dom/page";
import { isOwnEvent } from "../../react/boundary";
import type { Timer } from "../parts/useTimer";
import { isAimingAt, type Point } from "./aim";
import { ENABLED_ITEM } from "./items";

/** How long the pointer may rest on its way to a submenu before the item under it takes over. */
const AIM_PATIENCE_MS = 300;

/** A menu's `onPointerMove`: the focus follows the pointer, unless that is on its way to an open submenu. */
export function pointerFollower(popup: PagePopup, patience: Timer): (event: PointerEvent<HTMLElement>) => void {
  let leftSubmenuItemAt: Point | undefined;
  return (event) => {
    if (event.pointerType === "touch" || !isOwnEvent(event)) return;
    const menu = event.currentTarget;
    const item = (event.target as Element).closest<HTMLElement>(ENABLED_ITEM);
    const point = { x: event.clientX, y: event.clientY };
    const submenu = (popup.store.open as PagePopup[]).find((other) => menu.contains(other.trigger ?? null));
    const follow = (): void => void focusFirst([item]);
    patience.cancel();
    if (item?.hasAttribute("aria-haspopup") && (!submenu || submenu.trigger === item)) leftSubmenuItemAt = point;
    else if (leftSubmenuItemAt && submenu?.surface) {
      const isOnItsWay = isAimingAt(submenu.surface.getBoundingClientRect(), leftSubmenuItemAt, point);
      if (isOnItsWay) return patience.start(follow, AIM_PATIENCE_MS);
    }
    follow();
  };
}
