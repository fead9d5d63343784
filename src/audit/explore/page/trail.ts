import { floats } from "../../../observe/dom/boxes";
import { isOnScreen } from "../../../observe/on-screen";
import { holds, lineOf } from "../../../observe/tree";
import { Actor } from "../../../checks/input/actor";
import type { Driver } from "../../../checks/input/driver";
import type { StepId } from "../../../checks/rules";
import { Scene, type Setup } from "../../../checks/scene";
import { DidNotOpen, type Finder, type Patience, type Watched } from "../../../checks/watched-popup";
import type { Move, Route, Sighted } from "../probe";
import { classesOf, elementFor } from "./address";
import { perform } from "./gestures";
import { looksOf, roleOfShown, shownPopups, textOf, type Shown } from "./sighting";

/** What all the trails in one page share. */
export interface Ground extends Patience {
  driver: Driver;
  /** Where triggers are looked for. */
  scope(): Element;
  /** The ids of the popups that are held open. */
  pinned: ReadonlySet<string>;
  /** The last element that each move was known to aim at. */
  targets: Map<string, Element>;
  witness?: Setup["witness"];
  /** Finds the box of the popup that the page's own trigger opens, for someone who has said what it is. */
  locatePopup?: Finder["find"] | undefined;
}

const OPENS_ON_HOVER = "it opens on hover, so the pointer's leaving may rightly close it";
const OPENS_ON_FOCUS = "it opens on focus, not on hover";

/** A route in the present page: its moves can be made again, and its popups found, as often as the checks need. */
export class Trail {
  private readonly actor: Actor;
  private readonly surfaces = new Map<Move, Element>();
  private readonly scenes = new Map<number, Scene>();

  constructor(
    private readonly route: Route,
    private readonly ground: Ground,
  ) {
    this.actor = new Actor(ground.driver);
  }

  /** Makes whichever of the first `count` moves are needed, and returns what holds the next one's target. */
  async walk(count: number = this.route.length, isThere: () => unknown = () => false): Promise<Element> {
    const move = this.route[count - 1];
    if (!move) return this.ground.scope();
    if (move.opens) {
      const { popup } = this.scene(count - 1);
      return (await popup.afterAnimation()) ?? popup.open();
    }
    await this.walk(count - 1);
    if (!isThere()) {
      const target = this.targetOf(move, count - 1);
      if (!target) throw new DidNotOpen(`${move.label} is not on screen`);
      await perform(move, target, this.actor);
      await this.ground.driver.until(isThere, this.ground.timeout);
    }
    return this.scopeOf(count);
  }

  /** The target of a move that comes after the first `count`, if it is on screen. */
  targetOf({ address }: Pick<Move, "address">, count: number = this.route.length): HTMLElement | undefined {
    const scope = this.scopeOf(count);
    const key = JSON.stringify([count, address]);
    const known = this.ground.targets.get(key);
    const target = known && holds(scope, known) ? known : elementFor(address, scope);
    if (!target || !isOnScreen(target)) return undefined;
    this.ground.targets.set(key, target);
    return target as HTMLElement;
  }

  /** The scene for the popup that move `at` opens. With `hasChild`, the next move opens its child. */
  scene(at: number, hasChild = false): Scene {
    const known = hasChild ? undefined : this.scenes.get(at);
    const scene = known ?? new Scene(this.setupOf(at, hasChild), this.ground.driver);
    if (!hasChild) this.scenes.set(at, scene);
    return scene;
  }

  /** Closes the popups of the first `count` moves, innermost first. Returns whether all of them closed. */
  async close(count: number = this.route.length): Promise<boolean> {
    try {
      for (let at = count - 1; at >= 0; at--) if (this.route[at]?.opens) await this.scene(at).close();
      return true;
    } catch {
      return false;
    }
  }

  private setupOf(at: number, hasChild: boolean): Setup {
    const { timeout, watch, witness } = this.ground;
    const first = this.route.findIndex((move) => move.opens);
    const child = hasChild ? this.watched(at + 1) : undefined;
    const firstTrigger = (): Promise<HTMLElement> => this.scene(first).popup.trigger();
    return {
      popup: this.watched(at),
      child: child && { ...child, closesOnOutside: child.kind !== "tooltip" && child.kind !== "modal" },
      level: "all",
      closesOnOutside: true,
      closesOnEscape: true,
      excuses: excusesFor(this.route[at]),
      ancestors: first < at ? { firstTrigger, close: () => this.close(at) } : undefined,
      timeout,
      watch,
      witness,
    };
  }

  private watched(at: number): Watched {
    const move = this.route[at];
    if (!move?.opens) throw new RangeError(`Move ${at} opens no popup.`);
    const { opens, label } = move;
    const locate = at === 0 ? this.ground.locatePopup : undefined;
    const find = async (): Promise<HTMLElement | undefined> => {
      const surface = locate ? await locate() : this.find(move, opens);
      if (surface) this.surfaces.set(move, surface);
      return surface as HTMLElement | undefined;
    };
    return {
      kind: opens.behavesAs,
      trigger: {
        find: async () => this.targetOf(move, at),
        whyMissing: () => `Its trigger, ${label}, is not on screen`,
      },
      popup: { find, whyMissing: () => "It is not on screen" },
      open: (trigger) => perform(move, trigger, this.actor),
      opensOnPress: move.gesture === "click",
      reach: at > 0 ? () => this.walk(at, () => this.targetOf(move, at)) : undefined,
    };
  }

  private scopeOf(count: number): Element {
    const holder = this.route.slice(0, count).findLast((move) => move.opens);
    return (holder && this.surfaces.get(holder)) ?? this.ground.scope();
  }

  private find(move: Move, own: Sighted): Element | undefined {
    const others = this.route.filter((other) => other !== move && other.opens);
    const isOthers = ({ surface, name }: Shown): boolean =>
      others.some(
        (other) => this.surfaces.get(other) === surface || (name !== own.ownName && name === other.opens?.ownName),
      );
    const ranked = shownPopups()
      .filter((popup) => !this.ground.pinned.has(popup.id) && !isOthers(popup))
      .map((popup) => ({ popup, score: likeness(popup, own) }))
      .sort((a, b) => b.score - a.score);
    const [best] = ranked;
    return best && best.score > 0 ? best.popup.surface : this.lookAlike(move, own);
  }

  /** A box with no role is told by the gesture that brought it too, so the observer may miss it when a key opens it. */
  private lookAlike(move: Move, own: Sighted): Element | undefined {
    if (own.role || !own.text) return undefined;
    const root = this.surfaces.get(move)?.getRootNode();
    const isTwin = (element: Element): boolean =>
      classesOf(element) === own.classes &&
      textOf(element) === own.text &&
      lineOf(element).slice(0, 4).some(floats) &&
      isOnScreen(element);
    return [...(root instanceof ShadowRoot ? root : document).querySelectorAll(own.tag)].find(isTwin);
  }
}

/** Its text changes with a choice, and its classes with its state, but seldom both. */
function likeness(popup: Shown, own: Sighted): number {
  const { tag, classes, text } = looksOf(popup);
  if (roleOfShown(popup) !== own.role) return 0;
  if (text === own.text) return 3;
  const isSameSort =
    (popup.kind === "modal") === (own.kind === "modal") && (popup.kind !== "tooltip" || own.behavesAs === "tooltip");
  if (!isSameSort || own.kind === "tooltip")
    return Number(isSameSort && popup.kind === "tooltip" && classes === own.classes);
  return tag === own.tag && classes.split(" ")[0] === own.classes.split(" ")[0] ? 2 : Number(!!own.role);
}

function excusesFor(move: Move | undefined): Partial<Record<StepId, string>> {
  if (move?.gesture === "focus") return { "hover-in": OPENS_ON_FOCUS, "hover-out": OPENS_ON_FOCUS };
  if (move?.gesture !== "hover") return {};
  if (move.opens?.behavesAs === "menu") return { "drag-out": OPENS_ON_HOVER, "drag-in": OPENS_ON_HOVER };
  return move.opens?.kind === "menu" ? { "hover-out": "a menu may stay open when the pointer has left" } : {};
}
