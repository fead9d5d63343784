import {
  createContext,
  useContext,
  useRef,
  useState,
  type Context,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
} from "react";
import { focusFirst } from "../../dom/focus";
import type { PopupController } from "../../react/controller";
import { Surface, type SurfaceProps } from "../../react/Surface";
import { withProps } from "../../react/trigger";
import { Typeahead } from "../parts/typeahead";
import { useTimer } from "../parts/useTimer";
import type { SurfaceAttributes } from "../types";
import { isAimingAt, type Point } from "./aim";
import { ENABLED_ITEM, itemsOf } from "./items";

/** How long the pointer may rest on its way to a submenu before the item under it takes over. */
const AIM_PATIENCE_MS = 300;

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
  const leftSubmenuItemAt = useRef<Point | null>(null);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    // React bubbles events from portalled descendants to here too.
    if (!event.currentTarget.contains(event.target as Node)) return;
    const items = itemsOf(event.currentTarget);
    const current = items.indexOf(event.target as HTMLElement);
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
      items[typeahead.find(event, current, items.length, (index) => items[index]?.textContent ?? "")]?.focus();
    } else if (event.key === "Enter" || event.key === " ") {
      // A held Enter would open the menu and pick its first item in one go.
      if (!event.repeat) items[current]?.click();
    } else return;
    event.preventDefault();
  }

  function onPointerMove(event: PointerEvent<HTMLElement>): void {
    const menu = event.currentTarget;
    if (event.pointerType === "touch" || !menu.contains(event.target as Node)) return;
    const item = (event.target as Element).closest<HTMLElement>(ENABLED_ITEM);
    const point = { x: event.clientX, y: event.clientY };
    const submenu = props.popup.store.open.find((other) =>
      menu.contains((other as PopupController).trigger ?? null),
    ) as PopupController | undefined;
    const from = leftSubmenuItemAt.current;
    const follow = (): void => void focusFirst([item]);
    patience.cancel();
    if (item?.hasAttribute("aria-haspopup") && (!submenu || submenu.trigger === item))
      leftSubmenuItemAt.current = point;
    else if (from && submenu?.surface && isAimingAt(submenu.surface.getBoundingClientRect(), from, point)) {
      return patience.start(follow, AIM_PATIENCE_MS);
    }
    follow();
  }

  const attributes: SurfaceAttributes = {
    role: "menu",
    "aria-label": props["aria-labelledby"] ? undefined : props.popup.name,
    tabIndex: -1,
    className: "ttl-surface ttl-menu",
    onKeyDown,
    onPointerMove,
    onPointerOut: () => patience.cancel(),
    // Windows sends the menu key's event on release, when the focus is here already.
    onContextMenu: (event) => event.currentTarget.contains(event.target as Node) && event.preventDefault(),
  };
  return (
    <RootMenu.Provider value={root}>
      <Surface {...props} {...withProps(props, attributes)} />
    </RootMenu.Provider>
  );
}
