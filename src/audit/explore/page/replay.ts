import { createContext, type Context, type Setup } from "../../../checks/context";
import { Actor } from "../../../checks/input/actor";
import type { Driver } from "../../../checks/input/driver";
import { makeGesture } from "../../../checks/input/gestures";
import { asParent, closeAll } from "../../../checks/nesting";
import type { Finder, PopupSpec, Waits } from "../../../checks/popup";
import { shownPopups, type Shown } from "../../../checks/shown";
import { blocked } from "../../../checks/verdict";
import { floats } from "../../../observe/dom/boxes";
import { isOnScreen } from "../../../observe/on-screen";
import { holds, lineOf } from "../../../observe/tree";
import type { Move, Route, Sighted, Target } from "../route";
import { classesOf, elementFor } from "./address";
import { looksOf, roleOfShown, textOf } from "./sighting";

/** The likeness of two popups that say the same. */
const SAME_TEXT = 3;

/** What all the replays in one page share. */
export interface PageFacts extends Waits {
  driver: Driver;
  /** Where triggers are looked for. */
  scope(): Element;
  /** The ids of the popups that are held open. */
  pinned: ReadonlySet<string>;
  /** The last element that each move was known to aim at. */
  targets: Map<string, Element>;
  /** Finds the box of the popup that the page's own trigger opens, for someone who has said what it is. */
  locatePopup?: Finder["find"] | undefined;
}

/** Who else takes part in a check of the popup at the end of a route. */
export interface Company {
  child?: Move | undefined;
  sibling?: Move | undefined;
  remover?: Target | undefined;
  /** The checks that the popup which holds it has failed. */
  parentFailed: string[];
  /** The checks that are going to be run. */
  wanted: string[];
}

/** A route in the present page: its moves can be made again, and its popups found, as often as the checks need. */
export class Replay {
  private readonly surfaces = new Map<Move, Element>();
  private readonly contexts = new Map<number, Context>();
  private others: Move[];

  constructor(
    private readonly route: Route,
    private readonly page: PageFacts,
  ) {
    this.others = [...route];
  }

  /** Makes whichever of the first `count` moves are needed, and returns what holds the next one's target. */
  async walk(count: number = this.route.length, isThere: () => unknown = () => false): Promise<Element> {
    const move = this.route[count - 1];
    if (!move) return this.page.scope();
    if (move.opens) return this.contextAt(count - 1).popup.open();
    await this.walk(count - 1);
    if (!isThere()) {
      const target = this.targetOf(move, count - 1);
      if (!target) throw blocked(`${move.label} is not on screen`);
      await makeGesture(move, target, new Actor(this.page.driver));
      await this.page.driver.until(isThere, this.page.timeout);
    }
    return this.scopeOf(count);
  }

  /** The target of a move that comes after the first `count`, if it is on screen. */
  targetOf({ address }: Target, count: number = this.route.length): HTMLElement | undefined {
    const scope = this.scopeOf(count);
    const key = JSON.stringify([count, address]);
    const known = this.page.targets.get(key);
    const target = known && holds(scope, known) ? known : elementFor(address, scope);
    if (!target || !isOnScreen(target)) return undefined;
    this.page.targets.set(key, target);
    return target as HTMLElement;
  }

  /** For the last popup among the first `count` moves. */
  lastContext(count: number = this.route.length): Context | undefined {
    const at = this.route.slice(0, count).findLastIndex((move) => move.opens);
    return at < 0 ? undefined : this.contextAt(at);
  }

  /** For checking the popup at the end of the route. */
  contextWith({ child, sibling, remover, parentFailed, wanted }: Company): Context {
    const at = this.route.length - 1;
    this.others = [...this.route, ...[child, sibling].filter((move) => !!move)];
    const childSpec = child && this.specOf(child, at + 1);
    const context = createContext(
      {
        ...this.setupAt(at, parentFailed),
        child: childSpec && {
          ...childSpec,
          closesOnOutside: childSpec.kind !== "tooltip" && childSpec.kind !== "modal",
        },
        sibling: sibling && this.specOf(sibling, at),
        remover: remover && this.finderOf(remover, at + 1),
        wants: (id) => wanted.includes(id),
      },
      this.page.driver,
    );
    this.contexts.set(at, context);
    return context;
  }

  /** Closes its popups. Returns whether they all closed. */
  async close(): Promise<boolean> {
    const context = this.lastContext();
    return !context || closeAll(context);
  }

  private contextAt(at: number): Context {
    const context = this.contexts.get(at) ?? createContext(this.setupAt(at, []), this.page.driver);
    this.contexts.set(at, context);
    return context;
  }

  private setupAt(at: number, parentFailed: readonly string[]): Setup {
    const { timeout, watch } = this.page;
    const parent = this.lastContext(at);
    return {
      popup: this.specOf(this.route[at] as Move, at),
      parent: parent && asParent(parent, parentFailed),
      isStrict: false,
      closesOnOutside: true,
      closesOnEscape: true,
      wants: () => false,
      timeout,
      watch,
    };
  }

  private specOf(move: Move, at: number): PopupSpec {
    const { gesture, text, opens } = move as Move & { opens: Sighted };
    const locate = at === 0 ? this.page.locatePopup : undefined;
    const find = async (): Promise<HTMLElement | undefined> => {
      const surface = locate ? await locate() : this.find(move, opens);
      if (surface) this.surfaces.set(move, surface);
      return surface as HTMLElement | undefined;
    };
    return {
      kind: opens.behavesAs,
      trigger: gesture === "load" ? undefined : this.finderOf(move, at),
      box: { find, whyMissing: () => "It is not on screen" },
      gesture,
      text,
      reach: at > 0 ? () => this.walk(at, () => this.targetOf(move, at)) : undefined,
      isHoverMenu: opens.behavesAs !== opens.kind && (opens.kind === "menu" || opens.isDisclosure),
      isTimed: opens.isTimed,
    };
  }

  private finderOf(target: Target, count: number): Finder {
    return {
      find: async () => this.targetOf(target, count),
      whyMissing: () => `Its trigger, ${target.label}, is not on screen`,
    };
  }

  private scopeOf(count: number): Element {
    const holder = this.route.slice(0, count).findLast((move) => move.opens);
    return (holder && this.surfaces.get(holder)) ?? this.page.scope();
  }

  private find(move: Move, own: Sighted): Element | undefined {
    const others = this.others.filter((other) => other !== move && other.opens);
    const isOthers = ({ surface, name }: Shown): boolean =>
      others.some(
        (other) => this.surfaces.get(other) === surface || (name !== own.ownName && name === other.opens?.ownName),
      );
    const ranked = shownPopups()
      .filter((popup) => this.page.pinned.has(popup.id) === !!own.isPinned && !isOthers(popup))
      .map((popup) => ({ popup, score: likeness(popup, own) }))
      .sort((a, b) => b.score - a.score);
    const [best] = ranked;
    // Nothing opens it again, so once it has been seen, one that only resembles it is another.
    const least =
      move.gesture === "load" && this.surfaces.has(move) && this.surfaces.get(move) !== best?.popup.surface
        ? SAME_TEXT
        : 1;
    return best && best.score >= least ? best.popup.surface : this.lookAlike(move, own);
  }

  /** A box with no role is told by the gesture that brought it too, so the observer may miss it when a key opens it. */
  private lookAlike(move: Move, own: Sighted): Element | undefined {
    if (own.role || !own.text) return undefined;
    const root = this.surfaces.get(move)?.getRootNode();
    const isTwin = (element: Element): boolean =>
      classesOf(element) === own.classes &&
      textOf(element) === own.text &&
      lineOf(element).slice(0, 4).some(floats) &&
      !this.others.some((other) => other !== move && this.surfaces.get(other) === element) &&
      isOnScreen(element);
    return [...(root instanceof ShadowRoot ? root : document).querySelectorAll(own.tag)].find(isTwin);
  }
}

/** Its text changes with a choice, and its classes with its state, but seldom both. */
function likeness(popup: Shown, own: Sighted): number {
  const { tag, classes, text, ownName } = looksOf(popup);
  const isSameBox = tag === own.tag && classes.split(" ")[0] === own.classes.split(" ")[0];
  const role = roleOfShown(popup);
  // It may have been found before its options had come.
  if (role !== own.role) return Number(!own.role && role === "listbox" && isSameBox && own.behavesAs !== "tooltip");
  if (text === own.text) return SAME_TEXT + Number(ownName === own.ownName);
  const isSameSort =
    (popup.kind === "modal") === (own.kind === "modal") && (popup.kind !== "tooltip" || own.behavesAs === "tooltip");
  if (!isSameSort || own.kind === "tooltip")
    return Number(isSameSort && popup.kind === "tooltip" && classes === own.classes);
  return isSameBox ? 2 : Number(!!own.role);
}
