import { elementAt, holds } from "../../observe/tree";
import { aimAt, spotOn, type Spot } from "../aim";
import { pressEscape } from "../gestures";
import { readyHands } from "../hands";
import { aimOutside, isControl } from "../outside";
import { closesOnOutside, isModalKind, type ContractOptions, type Kind, type StepId } from "./options";
import { notePage } from "./page-state";
import { middleOf, Stage } from "./stage";
import { WatchedPopup } from "./watched-popup";

const LISTS: Kind[] = ["menu", "context-menu", "dropdown", "combobox"];
const ESCAPE_PATIENCE_MS = 600;

/** One check of one rule. It begins with the popup closed. */
export interface Step {
  id: StepId;
  /** The number of the protocol's rule. Opening comes before them all. */
  rule: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | undefined;
  title: string | ((scene: Scene) => string);
  needsRealInput?: true;
  applies?(scene: Scene): boolean;
  run(scene: Scene): Promise<void>;
}

/** Thrown by a step that finds it cannot be judged here. The message is the reason. */
export class NotRun extends Error {}

/** What the steps work with. */
export class Scene {
  readonly popup: WatchedPopup;
  readonly stage: Stage;
  readonly kind: Kind;
  readonly isModal: boolean;
  readonly closesOnOutside: boolean;
  readonly closesOnEscape: boolean;
  /** Whether it has shown a `data-ttl`, and so knows of `data-ttl-exempt`. */
  followsTtl = false;
  private readonly watchedChild: WatchedPopup | undefined;
  private pageChange: (() => string | undefined) | undefined;

  constructor(
    readonly options: ContractOptions,
    readonly canvasElement: HTMLElement,
  ) {
    this.popup = new WatchedPopup(options, "The popup", options, canvasElement);
    this.watchedChild = options.child && new WatchedPopup(options.child, "The child", options, canvasElement);
    this.stage = new Stage();
    this.kind = this.popup.kind;
    this.isModal = isModalKind(this.kind);
    this.closesOnOutside = closesOnOutside(options);
    this.closesOnEscape = options.closeOnEscape ?? true;
  }

  get child(): WatchedPopup {
    if (!this.watchedChild) throw new NotRun("no `child` was given");
    return this.watchedChild;
  }

  is(...kinds: Kind[]): boolean {
    return kinds.includes(this.kind);
  }

  async open(): Promise<HTMLElement> {
    this.pageChange ??= notePage(await this.popup.trigger());
    const popup = await this.popup.open();
    this.followsTtl ||= popup.closest("[data-ttl]") !== null;
    return popup;
  }

  /** What differs from the page before the popup first opened. */
  leftBehind(): string | undefined {
    return this.pageChange?.();
  }

  /** Closes the child and the popup, if they are open, in the plainest way that they allow. */
  async close(): Promise<void> {
    if (await this.watchedChild?.afterAnimation()) {
      await pressEscape();
      await this.child.closes();
    }
    const popup = await this.popup.afterAnimation();
    if (!popup) return;
    if (this.options.close) await this.options.close(popup);
    else {
      if (this.closesOnEscape) await pressEscape();
      // A popup may hear Escape only while it has the focus, and the last step may have taken that away.
      const isDone = this.closesOnEscape && (!this.closesOnOutside || (await this.popup.closes(ESCAPE_PATIENCE_MS)));
      const left = isDone ? undefined : await this.popup.afterAnimation();
      if (left) await this.press(await this.outside(left));
    }
    if (!(await this.popup.closes()))
      throw new Error("The popup could not be closed. If it has its own way, give `close`");
  }

  addInside(popup: HTMLElement, kind: Kind = this.kind): HTMLElement {
    return this.stage.addToPopup("div", contentOf(popup, kind));
  }

  /** A point in `popup` where a press does nothing. A list may be all options, and then its padding serves, or a blank is added. */
  async inside(popup: HTMLElement, kind: Kind = this.kind): Promise<Spot> {
    // A pointing hand is all that shows of a click handler on a plain element.
    const blank = spotOn(popup, (target) => !isControl(target) && getComputedStyle(target).cursor !== "pointer");
    if (blank) return blank;
    const content = contentOf(popup, kind);
    const padding = {
      ...middleOf(content),
      x: Math.ceil(content.getBoundingClientRect().left + content.clientLeft + 1),
    };
    if (elementAt(padding.x, padding.y) === content && !isControl(content)) return { ...padding, target: content };
    const added = await aimAt(this.addInside(popup, kind), "The contract");
    if (isControl(added.target)) throw new NotRun("the whole popup is a control");
    return added;
  }

  async outside(popup: HTMLElement, ...others: HTMLElement[]): Promise<Spot> {
    return aimOutside(popup, [await this.popup.trigger(), ...others]);
  }

  /** Where `element` is in the page. A popup's own backdrop may take a press there, but its box must not. */
  beside(element: Element, popup: HTMLElement): Spot {
    const spot = middleOf(element);
    if (holds(popup, spot.target)) throw new NotRun("the popup covers the place to press");
    return spot;
  }

  async press(spot: Spot): Promise<void> {
    await (await readyHands()).click(spot, "left");
  }
}

/** A list may treat a press on itself unlike one on the frame around it. */
function contentOf(popup: HTMLElement, kind: Kind): Element {
  return (LISTS.includes(kind) ? popup.querySelector("[role=listbox],[role=menu]") : null) ?? popup;
}
