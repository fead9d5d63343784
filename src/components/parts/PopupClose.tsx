import { cloneElement, type MouseEvent, type ReactElement } from "react";
import { useParent } from "../../react/context";
import { mergeProps } from "../../react/trigger";
import type { TtlNode } from "../../ttl";

export interface PopupCloseProps {
  /** One button. Its own `onClick` runs first, and keeps the popup open by calling `preventDefault()`. */
  children: ReactElement;
  /**
   * The reason that `onOpenChange` and the trace get.
   * @default "close-button"
   */
  reason?: "close-button" | "pick" | undefined;
}

/** Makes its child close the popup that it is in. */
export function PopupClose({ children, reason = "close-button" }: PopupCloseProps): ReactElement {
  const parent = useParent("PopupClose");
  const onClick = (event: MouseEvent): void => {
    let popup: TtlNode | null = parent;
    while (popup?.kind === "scope") popup = popup.parent;
    if (popup) parent.store.ttlDecr(popup, 2, { reason, event: event.nativeEvent });
  };
  return cloneElement(children, mergeProps(children.props as object, { onClick }));
}
