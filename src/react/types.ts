import type { RefObject } from "react";
import type { OpenChangeReason, Ttl, TtlStep } from "../ttl";

/** The second argument of `onOpenChange`. */
export interface OpenChangeDetails {
  /** Why the popup opens or closes. */
  reason: OpenChangeReason;
  /** The browser event behind the change, if there is one. */
  event: Event | undefined;
}

/** The props of a popup's layer. A `TtlRoot` takes them too, for all the popups inside it. */
export interface LayerProps {
  /**
   * The element that the popup is rendered into, or a ref to it. By default that is the body or shadow root that its
   * trigger is in, or another library's dialog that holds the trigger.
   */
  container?: Element | DocumentFragment | RefObject<Element | DocumentFragment | null> | null | undefined;
  /**
   * Keeps the clicks and keys in the popup from its React ancestors, such as a table row with an `onClick`.
   * @default false
   */
  isolateEvents?: boolean | undefined;
}

/** The props that every popup takes. */
export interface PopupProps extends LayerProps {
  /** Controls the popup: it asks through `onOpenChange`, and stays as this says. */
  open?: boolean | undefined;
  /**
   * Whether an uncontrolled popup starts open, at ttl 1.
   * @default false
   */
  defaultOpen?: boolean | undefined;
  /** Called when the popup opens or closes or, if controlled, wants to. */
  onOpenChange?: ((open: boolean, details: OpenChangeDetails) => void) | undefined;
  /**
   * Whether a press outside, or focus leaving, closes it.
   * @default true
   */
  closeOnOutside?: boolean | undefined;
  /**
   * Whether Escape closes it. A popup that refuses Escape shields those beneath it.
   * @default true
   */
  closeOnEscape?: boolean | undefined;
  /** Its name in traces, errors and the inspector. By default its title or label. */
  ttlName?: string | undefined;
}

/** The state that every popup has. */
export interface PopupState {
  /** The rendered copy of the counter. The popup is visible exactly while it is above 0. */
  ttl: Ttl;
}

/** What the `ref` of a popup, a view, a scope or a root gives. */
export interface TtlHandle {
  /** The true value, which changes at once. For a view, a scope or a root: the highest ttl inside it. */
  readonly ttl: Ttl;
  /** Sets the ttl to 2. A view, a scope or a root is always visible, so there it does nothing. */
  makeVisible(): void;
  /** Subtracts `v` if the ttl is above 0, then passes the call on to every descendant. */
  ttlDecr(v: TtlStep): void;
}

/** What the `ref` of a Dropdown or a Combobox gives. A form library calls `focus` on the first field that is invalid. */
export interface FieldHandle extends TtlHandle {
  /** Moves the focus to the control, and does not open the list. */
  focus(options?: FocusOptions): void;
}

/** The props that every view takes. A view is a part of the page that holds popups; its `ref` is a `TtlHandle`. */
export interface ViewProps {
  /** Added to the view's outermost element. */
  className?: string | undefined;
  /** Its name in errors. By default the component's name. */
  ttlName?: string | undefined;
}
