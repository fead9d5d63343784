import {
  forwardRef,
  useId,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type MouseEvent,
  type ReactNode,
  type RefAttributes,
} from "react";
import { isOwnEvent } from "../../react/boundary";
import { requireElement } from "../../react/one-element";
import { useJoinedRef } from "../../react/refs";
import { refOf, withProps } from "../../react/trigger";
import { linkIn } from "./items";
import { useRootMenu } from "./MenuSurface";

export interface MenuItemProps extends Omit<HTMLAttributes<HTMLDivElement>, "onSelect"> {
  /** Called when it is chosen, by pointer or key. Calling `preventDefault()` keeps the menu open. */
  onSelect?: ((event: MouseEvent) => void) | undefined;
  /**
   * Whether choosing it closes the menu. An item that is another popup's trigger leaves the menu open.
   * @default true
   */
  closeOnSelect?: boolean | undefined;
  /**
   * A disabled item is shown, skipped by the keys, and cannot be chosen.
   * @default false
   */
  disabled?: boolean | undefined;
  /**
   * Whether the action destroys something.
   * @default false
   */
  danger?: boolean | undefined;
  /** Shown at the end of the row, such as a keyboard shortcut. */
  hint?: ReactNode;
  /**
   * Makes its one child the item, such as a link or your router's link. The child must pass on its props and a ref.
   * @default false
   */
  asChild?: boolean | undefined;
}

/** One action in a menu. It can also be the `trigger` of a popup that the menu contains. */
export const MenuItem: ForwardRefExoticComponent<MenuItemProps & RefAttributes<HTMLDivElement>> =
  /* @__PURE__ */ forwardRef<HTMLDivElement, MenuItemProps>(function MenuItem(
    { onSelect, closeOnSelect = true, disabled, danger, hint, asChild, ...given },
    ref,
  ) {
    const root = useRootMenu("MenuItem");
    const hintId = useId();
    const child = asChild ? requireElement(given.children, "MenuItem", "child") : undefined;
    const itemRef = useJoinedRef(ref, child && (refOf(child) as typeof ref));
    const own = child?.props as typeof given | undefined;
    const rest = own ? { ...withProps(own, given), onClick: given.onClick, children: own.children } : given;
    const attributes = withProps<HTMLAttributes<HTMLDivElement>>(rest, {
      role: "menuitem",
      tabIndex: -1,
      className: danger ? "ttl-item ttl-item-danger" : "ttl-item",
      "aria-disabled": disabled || undefined,
      // As a description it is read out, and the item's name stays its label.
      "aria-describedby": hint ? hintId : undefined,
      onClick(event) {
        if (!isOwnEvent(event)) return;
        try {
          onSelect?.(event);
        } finally {
          if (closeOnSelect && !event.defaultPrevented && !rest["aria-haspopup"]) root.close("pick", event);
        }
      },
    });

    function onClick(event: MouseEvent<HTMLDivElement>): void {
      own?.onClick?.(event);
      const link = linkIn(event.currentTarget);
      // A router's link prevents the browser's own navigation, which is no wish to keep the menu open.
      if (link?.contains(event.target as Node)) Object.assign(event, { defaultPrevented: false });
      attributes.onClick?.(event);
    }

    /** The whole row is the link, for a key as for a click beside the link's text. */
    function onClickCapture(event: MouseEvent<HTMLDivElement>): void {
      rest.onClickCapture?.(event);
      const link = linkIn(event.currentTarget);
      const isBlocked = disabled && (link ?? child);
      const isBesideLink = link && !link.contains(event.target as Node);
      const intercepts = isBlocked || isBesideLink;
      if (!intercepts || !isOwnEvent(event)) return;
      event.preventDefault();
      event.stopPropagation();
      // A copy of the click keeps its modifier keys, which may ask for a new tab.
      if (!disabled) link?.dispatchEvent(new globalThis.MouseEvent("click", event.nativeEvent));
    }

    const Tag = (child?.type ?? "div") as "div";
    return (
      <Tag {...attributes} ref={itemRef} onClick={disabled ? undefined : onClick} onClickCapture={onClickCapture}>
        {rest.children}
        {hint && (
          <span id={hintId} className="ttl-item-hint" aria-hidden>
            <bdi>{hint}</bdi>
          </span>
        )}
      </Tag>
    );
  });

/** A line between groups of items. */
export function MenuSeparator(props: HTMLAttributes<HTMLDivElement>): ReactNode {
  return <div {...withProps(props, { role: "separator", className: "ttl-separator" })} />;
}
