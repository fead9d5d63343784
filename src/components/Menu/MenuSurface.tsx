import { createContext, useContext, useState, type Context, type KeyboardEvent, type ReactNode } from "react";
import { isOwnEvent } from "../../react/boundary";
import type { PopupController } from "../../react/controller";
import type { SurfaceProps } from "../../react/LayerView";
import { Surface } from "../../react/Surface";
import { withProps } from "../../react/trigger";
import { Typeahead } from "../parts/typeahead";
import { useTimer } from "../parts/useTimer";
import type { SurfaceAttributes } from "../types";
import { pointerFollower } from "./follow-pointer";
import { itemsOf, linkIn } from "./items";

/** The outermost menu of a chain of submenus. A pick closes that one. */
const RootMenu: Context<PopupController | null> = /* @__PURE__ */ createContext<PopupController | null>(null);

export function useRootMenu(component: string): PopupController {
  const root = useContext(RootMenu);
  if (root) return root;
  throw new Error(`${component} is outside a menu. Put it inside <Menu>, <Submenu> or <ContextMenu>.`);
}

/** The box of a Menu, a Submenu or a ContextMenu: it moves the focus among the items, by key and by pointer. */
export function MenuSurface({ root, ...props }: SurfaceProps & { root: PopupController }): ReactNode {
  const [typeahead] = useState(() => new Typeahead());
  const patience = useTimer();
  const [followPointer] = useState(() => pointerFollower(props.popup, patience));

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (!isOwnEvent(event)) return;
    const items = itemsOf(event.currentTarget);
    const current = items.findIndex((item) => item.contains(event.target as Node));
    // A link in an item is reached with its item, and is no stop of its own.
    if (event.key === "Tab") for (const link of items.map(linkIn)) link?.setAttribute("tabindex", "-1");
    // Each key's index for `at`, where -1 is the last item.
    const moves: Record<string, number> = {
      ArrowDown: (current + 1) % items.length,
      ArrowUp: Math.max(current, 0) - 1,
      Home: 0,
      PageUp: 0,
      End: -1,
      PageDown: -1,
    };
    const move = moves[event.key];
    if (move !== undefined) {
      typeahead.reset();
      items.at(move)?.focus();
    } else if (typeahead.accepts(event)) {
      const match = typeahead.find(event, current, items.length, (index) => items[index]?.textContent ?? "");
      items[match]?.focus();
    } else if (event.key === "Enter" || event.key === " ") {
      // A held Enter would open the menu and pick its first item in one go.
      if (!event.repeat) items[current]?.click();
    } else return;
    event.preventDefault();
  }

  const attributes: SurfaceAttributes = {
    role: "menu",
    "aria-label": props["aria-labelledby"] ? undefined : props.popup.name,
    tabIndex: -1,
    className: "ttl-surface ttl-menu",
    onKeyDown,
    onPointerMove: followPointer,
    onPointerOut: () => patience.cancel(),
    // Windows sends the menu key's event on release, when the focus is here already.
    onContextMenu: (event) => {
      if (isOwnEvent(event)) event.preventDefault();
    },
  };
  return (
    <RootMenu.Provider value={root}>
      <Surface {...props} {...withProps(props, attributes)} />
    </RootMenu.Provider>
  );
}
