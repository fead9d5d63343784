import { observe } from "../observe";
import { isOnScreen } from "../observe/on-screen";
import { elementAt, holds, lineOf } from "../observe/tree";
import { Actor } from "./input/actor";
import { aimAt, spotOn, type Spot } from "./input/aim";
import type { Driver, Until } from "./input/driver";
import { aimOutside, NoBlankPoint, reactsToPress } from "./input/outside";
import { notePage } from "./page-state";
import { isPressable } from "./parts";
import { isModalKind, type Kind, type Level, type StepId } from "./rules";
import { middleOf, Stage } from "./stage";
import { NotRun } from "./step";
import { WatchedPopup, type Finder, type Patience, type Watched } from "./watched-popup";
import { ignoresSimulatedInput, take, waysOut, type Way } from "./ways-out";

const LISTS: Kind[] = ["menu", "context-menu", "dropdown", "combobox"];
/** A popup may hear Escape only while it has the focus, so the next way is soon tried. */
const PATIENCE_FOR_ONE_WAY_MS = 600;

/** What to check, and how. */
export interface Setup extends Patience {
  popup: Watched;
  child?: (Watched & { closesOnOutside: boolean }) | undefined;
  exempt?: Finder | undefined;
  level: Level;
  closesOnOutside: boolean;
  closesOnEscape: boolean;
  close?: ((popup: HTMLElement) => unknown) | undefined;
  skip?: Partial<Record<StepId, string>> | undefined;
  /** Steps that would misjudge this popup, each with the reason. */
  excuses?: Partial<Record<StepId, string>> | undefined;
  /** Awaited when the popup has opened, and when a step has failed. */
  witness?: { opened(): Promise<void>; failed(): Promise<void> } | undefined;
  /** Set for a popup that opens from another. */
  ancestors?: { firstTrigger(): Promise<HTMLElement>; close(): Promise<boolean> } | undefined;
}

/** What earlier steps have shown of a popup, as plain data. */
export interface Memory {
  closesBy: [Way["id"], boolean][];
  failed: StepId[];
  followsTtl: boolean;
}

/** What the steps work with. */
export class Scene {
  readonly popup: WatchedPopup;
  readonly actor: Actor;
  readonly until: Until;
  readonly stage: Stage = new Stage();
  readonly kind: Kind;
  readonly isModal: boolean;
  readonly closesOnOutside: boolean;
  readonly closesOnEscape: boolean;
  /** Whether a popup may differ from this library's rules by design, so that only what hurts its users fails. */
  readonly isLenient: boolean;
  /** Whether it has shown a `data-ttl`, and so knows of `data-ttl-exempt`. */
  followsTtl = false;
  /** What is known of each way out. */
  closesBy: Map<Way["id"], boolean> = new Map();
  /** The steps that have failed, since one fault must not be reported as several. */
  failed: Set<StepId> = new Set();
  private readonly watchedChild: WatchedPopup | undefined;
  private pageChange: (() => string | undefined) | undefined;

  constructor(
    readonly setup: Setup,
    readonly driver: Driver,
  ) {
    this.actor = new Actor(driver);
    this.until = (ask, milliseconds = setup.timeout) => driver.until(ask, milliseconds);
    this.popup = new WatchedPopup(setup.popup, "The popup", setup, this.actor);
    this.watchedChild = setup.child && new WatchedPopup(setup.child, "The child", setup, this.actor);
    this.kind = setup.popup.kind;
    this.isModal = isModalKind(this.kind);
    this.closesOnOutside = setup.closesOnOutside;
    this.closesOnEscape = setup.closesOnEscape;
    this.isLenient = setup.level !== "protocol";
  }

  get child(): WatchedPopup {
    if (!this.watchedChild) throw new NotRun("no `child` was given");
    return this.watchedChild;
  }

  is(...kinds: Kind[]): boolean {
    return kinds.includes(this.kind);
  }

  memory(): Memory {
    return { closesBy: [...this.closesBy], failed: [...this.failed], followsTtl: this.followsTtl };
  }

  /** Takes up what was learnt of the popup in an earlier page. */
  recall({ closesBy, failed, followsTtl }: Memory): void {
    this.closesBy = new Map(closesBy);
    this.failed = new Set(failed);
    this.followsTtl = followsTtl;
  }

  /** Takes the page as it is now for the normal one, unless that has been done. */
  async notePage(): Promise<void> {
    this.pageChange ??= notePage(await (this.setup.ancestors?.firstTrigger() ?? this.popup.trigger()));
  }

  async open(): Promise<HTMLElement> {
    await this.notePage();
    const popup = (this.isLenient && (await this.popup.shown())) || (await this.popup.open());
    this.followsTtl ||= popup.closest("[data-ttl]") !== null;
    await this.setup.witness?.opened();
    return popup;
  }

  /** What differs from the page before the popup first opened. */
  leftBehind(): string | undefined {
    return this.pageChange?.();
  }

  /** Presses Escape for the popup. A tooltip or a list that opened with it rightly takes the first one. */
  async escape(popup: Element): Promise<void> {
    for (const surface of this.isLenient ? openInside(popup) : []) {
      await this.actor.press("Escape");
      await this.until(() => !isOnScreen(surface), PATIENCE_FOR_ONE_WAY_MS);
      if (!(await this.popup.afterAnimation())) return;
    }
    await this.actor.press("Escape");
  }

  /** Closes the child and the popup, if they are open, in the plainest way that they allow. */
  async close(): Promise<void> {
    if (await this.watchedChild?.afterAnimation()) {
      await this.actor.press("Escape");
      await this.child.closes();
    }
    const ways = waysOut(this).filter(({ id }) => id === "own" || !this.setup.close);
    // A way that is known not to work is left to the last.
    ways.sort((a, b) => Number(this.closesBy.get(a.id) === false) - Number(this.closesBy.get(b.id) === false));
    for (const way of ways) {
      const popup = await this.popup.afterAnimation();
      if (!popup) return;
      if (way.id === "escape" && ignoresSimulatedInput(this, popup)) closeAsTheBrowserWould(popup);
      else if (!(await take(way, this, popup))) continue;
      if (await this.popup.closes(way === ways.at(-1) ? undefined : PATIENCE_FOR_ONE_WAY_MS)) return;
    }
    if (!(await this.popup.closes()))
      throw new CouldNotClose("The popup could not be closed. If it has its own way, give `close`");
  }

  /** Opens it and takes each way out that works, with `prepare` before and `judge` after. Returns how many did. */
  async afterEachWayOut(
    ways: readonly Way[],
    judge: (way: Way) => Promise<void>,
    prepare?: (popup: HTMLElement) => Promise<void>,
  ): Promise<number> {
    let judged = 0;
    for (const way of ways) {
      if (this.closesBy.get(way.id) === false) continue;
      const popup = await this.open();
      await prepare?.(popup);
      const hasClosed = (await take(way, this, popup)) && (await this.popup.closes(PATIENCE_FOR_ONE_WAY_MS));
      if (!hasClosed) continue;
      await judge(way);
      judged++;
    }
    return judged;
  }

  addInside(popup: HTMLElement, kind: Kind = this.kind): HTMLElement {
    return this.stage.addToPopup("div", contentOf(popup, kind));
  }

  /** A point in `popup` where a press does nothing. A list may be all options, and then its padding serves, or a blank is added. */
  async inside(popup: HTMLElement, kind: Kind = this.kind): Promise<Spot> {
    const isBlank = (target: Element): boolean => {
      if (reactsToPress(target) || getComputedStyle(target).cursor === "pointer") return false;
      const within = lineOf(target).slice(0, lineOf(target).indexOf(popup));
      const isItem = (each: Element): boolean =>
        isPressable(each, this.driver) || (LISTS.includes(kind) && each.matches("li"));
      // A wrapper that is nearly the whole popup has a handler only to keep presses in.
      return !this.isLenient || !within.some((each) => isItem(each) && each.clientHeight < popup.clientHeight * 0.7);
    };
    const blank = spotOn(popup, isBlank);
    if (blank) return blank;
    const content = contentOf(popup, kind);
    const { left, top } = content.getBoundingClientRect();
    const middle = middleOf(content);
    const edges = [{ x: Math.ceil(left + content.clientLeft + 1) }, { y: Math.ceil(top + content.clientTop + 1) }];
    const padding = edges.map((edge) => ({ ...middle, ...edge })).find(({ x, y }) => elementAt(x, y) === content);
    if (padding && !reactsToPress(content)) return { ...padding, target: content };
    if (this.isLenient) throw new NotRun("it has no blank place to press");
    const added = await aimAt(this.addInside(popup, kind), "The contract", this.until);
    if (reactsToPress(added.target)) throw new NotRun("the whole popup is a control");
    return added;
  }

  async outside(popup: HTMLElement, ...others: HTMLElement[]): Promise<Spot> {
    try {
      return await aimOutside(popup, [await this.popup.trigger(), ...others]);
    } catch (error) {
      throw error instanceof NoBlankPoint ? new NotRun("the popup leaves no blank place outside it") : error;
    }
  }

  /** Where `element` is in the page. A popup's own backdrop may take a press there, but its box must not. */
  beside(element: Element, popup: HTMLElement): Spot {
    const spot = spotOn(element, (target) => !holds(popup, target)) ?? middleOf(element);
    if (holds(popup, spot.target)) throw new NotRun("the popup covers the place to press");
    return spot;
  }
}

export class CouldNotClose extends Error {}

/** The boxes of the popups that are open from a trigger in `popup`. */
function openInside(popup: Element): Element[] {
  const observer = observe();
  observer.look();
  const inside = observer.popups().filter(({ ttl, trigger }) => ttl > 0 && holds(popup, trigger));
  return inside.flatMap(({ surface }) => (surface && !holds(surface, popup) ? [surface] : []));
}

function closeAsTheBrowserWould(popup: Element): void {
  popup.closest("dialog")?.close();
  popup.closest<HTMLElement>(":popover-open")?.hidePopover();
}

/** A list may treat a press on itself unlike one on the frame around it. */
function contentOf(popup: HTMLElement, kind: Kind): Element {
  return (LISTS.includes(kind) ? popup.querySelector("[role=listbox],[role=menu]") : null) ?? popup;
}
