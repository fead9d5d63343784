import { Actor } from "./input/actor";
import type { Driver, Until } from "./input/driver";
import { notePage, type PageBefore } from "./page-state";
import { Popup, type Finder, type PopupSpec, type Waits } from "./popup";
import { Probes } from "./probes";
import { freshNotes, type Notes, type WayId } from "./notes";

/** What to check, and how. */
export interface Setup extends Waits {
  popup: PopupSpec;
  child?: (PopupSpec & { closesOnOutside: boolean }) | undefined;
  sibling?: PopupSpec | undefined;
  parent?: Parent | undefined;
  exempt?: Finder | undefined;
  /** A control in the popup that takes away or disables the popup's trigger. */
  remover?: Finder | undefined;
  /** It is held to the ttl protocol, and closed only by the protocol's gestures. */
  isStrict: boolean;
  closesOnOutside: boolean;
  closesOnEscape: boolean;
  close?: ((popup: HTMLElement) => unknown) | undefined;
  /** Whether a check is going to be run, so that what only it needs is gathered. */
  wants(id: string): boolean;
}

/** The popup that another opens from. */
export interface Parent {
  shown(): Promise<HTMLElement | undefined>;
  /** Whether it, or one round it, is on screen. */
  isAnyShown(): Promise<boolean>;
  /** Closes it and those round it, and returns whether they closed. */
  close(): Promise<boolean>;
  /** The trigger of the outermost, which is in the page itself. */
  firstTrigger(): Promise<HTMLElement | undefined>;
  /** The checks that it has failed. */
  failed: readonly string[];
}

/** What a check works with. It lasts as long as its page. */
export interface Context {
  readonly setup: Setup;
  readonly driver: Driver;
  readonly until: Until;
  readonly user: Actor;
  readonly probes: Probes;
  readonly popup: Popup;
  readonly child: Popup | undefined;
  readonly sibling: Popup | undefined;
  notes: Notes;
  /** The page before the popup first opened. */
  page: PageBefore | undefined;
  /** The page, with the popup's parent open in it, before the popup last opened. */
  pageWithParent: PageBefore | undefined;
  /** The way in which it has just been closed. */
  closedBy: WayId | undefined;
  /** The check is being tried a second time, so what was gathered earlier has to be seen again. */
  isRetry: boolean;
}

export function createContext(setup: Setup, driver: Driver): Context {
  const user = new Actor(driver);
  const context: Context = {
    setup,
    driver,
    user,
    until: (ask, milliseconds = setup.timeout) => driver.until(ask, milliseconds),
    probes: new Probes(),
    popup: new Popup(setup.popup, user, setup),
    child: setup.child && new Popup(setup.child, user, setup, "The child"),
    sibling: setup.sibling && new Popup(setup.sibling, user, setup, "The other popup"),
    notes: freshNotes(),
    page: undefined,
    pageWithParent: undefined,
    closedBy: undefined,
    isRetry: false,
  };
  context.popup.listener = {
    opening(trigger) {
      if (setup.parent) context.pageWithParent = notePage(trigger, context.pageWithParent);
      else context.page ??= notePage(trigger);
    },
    opened(box) {
      const { notes, closedBy } = context;
      const closing = closedBy && notes.closings[closedBy];
      if (closing) closing.hasReopened = true;
      context.closedBy = undefined;
      notes.followsTtl ||= box.closest("[data-ttl]") !== null;
    },
  };
  return context;
}
