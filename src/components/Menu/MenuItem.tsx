import {
  forwardRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type MouseEvent,
  type ReactNode,
  type RefAttributes,
} from "react";
import { withProps } from "../../react/trigger";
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
}

/** One action in a menu. It can also be the `trigger` of a popup that the menu contains. */
export const MenuItem: ForwardRefExoticComponent<MenuItemProps & RefAttributes<HTMLDivElement>> =
  /* @__PURE__ */ forwardRef<HTMLDivElement, MenuItemProps>(function MenuItem(
    { onSelect, closeOnSelect = true, disabled, danger, hint, children, ...rest },
    ref,
  ) {
    const root = useRootMenu("MenuItem");
    const attributes = withProps<HTMLAttributes<HTMLDivElement>>(rest, {
      role: "menuitem",
      tabIndex: -1,
      className: danger ? "ttl-item ttl-item-danger" : "ttl-item",
      "aria-disabled": disabled || undefined,
      onClick(event) {
        try {
          onSelect?.(event);
        } finally {
          if (closeOnSelect && !event.defaultPrevented && !rest["aria-haspopup"]) root.close("pick", event);
        }
      },
    });
    return (
      <div {...attributes} ref={ref} onClick={disabled ? undefined : attributes.onClick}>
        {children}
        {hint && (
          <span className="ttl-item-hint" aria-hidden>
            {hint}
          </span>
        )}
      </div>
    );
  });

/** A line between groups of items. */
export function MenuSeparator(props: HTMLAttributes<HTMLDivElement>): ReactNode {
  return <div {...withProps(props, { role: "separator", className: "ttl-separator" })} />;
}
