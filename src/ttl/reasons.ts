/** Why a popup opened or closed. `onOpenChange` receives one of these. */
export type OpenChangeReason =
  | "trigger" // its trigger was activated
  | "code" // makeVisible(), ttlDecr() or setTtl() was called
  | "prop" // its `open` prop changed
  | "hover"
  | "hover-out"
  | "focus"
  | "focus-out"
  | "typing"
  | "arrow-key"
  | "context-menu"
  | "outside" // a press began and ended outside it
  | "escape"
  | "close-button"
  | "pick" // an option or a menu item was chosen
  | "swipe"
  | "timeout" // its time ran out
  | "shortcut" // its keyboard shortcut was pressed
  | "parent" // an ancestor closed
  | "unmount";

/** Why a popup was renewed to 2, and so survived a gesture. */
export type SurvivalReason =
  | "inside" // the press began inside it or a descendant
  | "released-inside"
  | "exempt" // the press touched a `data-ttl-exempt` region
  | "scrollbar"
  | "shielded" // a modal is open above it
  | "covered" // another popup above it took the gesture
  | "mounted" // it mounted, already open, during the gesture
  | "apart" // it is a toast, which no gesture closes
  | "refused" // `closeOnOutside` or `closeOnEscape` is false
  | "handled"; // a widget used the Escape

/** Every reason in a trace. "tick" and "settle" bring a 2 to 1, with and without a gesture. */
export type TtlReason = OpenChangeReason | SurvivalReason | "tick" | "settle";

/** What is behind a change. The core passes `event` on and never reads it. */
export interface Cause {
  reason: TtlReason;
  /** The name of the other popup that the reason speaks of. */
  via?: string | undefined;
  event?: unknown;
}
