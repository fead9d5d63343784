import type { PopupKind, Ttl, TtlEvent, TtlStep } from "../ttl";

export type PopupRole = "dialog" | "alertdialog" | "menu" | "listbox" | "tooltip";

/** A popup on the page, whichever library made it. */
export interface SeenPopup {
  id: string;
  name: string;
  kind: PopupKind;
  /** The id of the popup that it opened from. */
  parent: string | null;
  /** Another library's popup has no counter, so it is given 1 while it is on screen and 0 afterwards. */
  ttl: Ttl;
  trigger: Element | null;
  /** Its box, without any backdrop. */
  surface: Element | null;
  /** Set if all that is known of it comes from watching the page. */
  inferred?: { role: PopupRole | null };
  /** Only a ttl popup can be called. */
  handle?: { makeVisible(): void; ttlDecr(v: TtlStep): void };
}

/** What set something off. The changes of one gesture share one such object. */
export interface Input {
  type:
    | "click"
    | "right-click"
    | "drag"
    | "key"
    | "type"
    | "hover"
    | "leave"
    | "focus"
    | "scroll"
    | "panel"
    | "code"
    | "mount";
  /** The element's label, the key, a run of typed text, or the call that the panel made. */
  detail: string;
}

/** When something happened, in the terms of the gesture behind it. */
export interface Cause {
  input: Input;
  /** When the gesture began, on the clock of `performance.now()`. */
  time: number;
  /** The event that the page was handling, such as "pointerdown". */
  event?: string;
  /** It came some time after that event, as from a timer. */
  isLate?: true;
}

/** Where a press was, from one popup's point of view. A child is a popup that opened from it. */
export type Place = "inside" | "child" | "trigger" | "outside";

/** What a tool that listens to the page's code found out about a closing. Stacks are as the browser gives them. */
export interface Culprit {
  /** The calls that led to the closing, innermost first. */
  stack?: string;
  /** The event handler or timer that was running, and the calls that set it up. */
  callback?: { name: string; event: string; target: string; stack: string };
  component?: string;
  /** The event that was being handled when the state changed, or "timer". The page may have changed later. */
  event?: string;
  /** The browser closed its own dialog or popover. */
  byBrowser?: true;
}

/** What watching the page showed of one opening, closing or staying. */
export interface Sighting extends Pick<Cause, "event" | "isLate"> {
  /** Where the press began and, if it was a drag, where it ended. */
  press?: { began: Place; ended?: Place };
  /** Escape was simulated, and the browser's own dialogs and popovers hear only a real one. */
  needsRealKey?: true;
  culprit?: Culprit;
}

/** What a closing left. */
export interface Aftermath {
  /** Where the focus is, such as `its trigger` or `the button “Save”`. */
  focus: string;
  /** The focus had a place, and now has none. */
  isFocusLost?: true;
  /** Such as "the page still cannot scroll". */
  leftBehind?: string;
}

/** What the DOM source reports. A later aftermath of the same closing corrects the earlier one. */
export type DomEvent =
  | { type: "opened" | "closed" | "stayed"; popup: SeenPopup; cause: Cause; sighting: Sighting }
  | { type: "aftermath"; popup: SeenPopup; aftermath: Aftermath };

export type PageEvent = TtlEvent | DomEvent;
