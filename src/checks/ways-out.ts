import { isNative } from "../observe/dom/roles";
import { lineOf } from "../observe/tree";
import { closeButtonIn, isTextField, itemsIn } from "./parts";
import { NotRun } from "./step";
import type { Scene } from "./scene";

/** One way in which a person might close a popup. */
export interface Way {
  id: "own" | "escape" | "outside" | "leave" | "button" | "trigger" | "pick";
  /** Ends a sentence, as in "after Escape". */
  words: string;
  applies(scene: Scene): boolean;
  /** Returns false, or throws `NotRun`, if this popup has no such way. */
  act(scene: Scene, popup: HTMLElement): Promise<unknown>;
}

/** Whether it is the browser's own popup, which answers only real input. */
export function ignoresSimulatedInput({ driver }: Scene, popup: Element): boolean {
  return !driver.send && lineOf(popup).slice(0, 3).some(isNative);
}

const WAYS: Way[] = [
  {
    id: "own",
    words: "`close`",
    applies: ({ setup }) => !!setup.close,
    async act({ setup }, popup) {
      await setup.close?.(popup);
    },
  },
  {
    id: "escape",
    words: "Escape",
    applies: (scene) => scene.closesOnEscape,
    act: (scene, popup) => scene.escape(popup),
  },
  {
    id: "leave",
    words: "the pointer has left",
    applies: (scene) => scene.is("tooltip") && scene.isLenient,
    act: async (scene) => scene.actor.unhover(await scene.popup.trigger()),
  },
  {
    id: "outside",
    words: "a press outside",
    applies: (scene) => scene.closesOnOutside,
    act: async (scene, popup) => scene.actor.pressAt(await scene.outside(popup)),
  },
  {
    id: "button",
    words: "a press on its close button",
    applies: (scene) => scene.isLenient,
    async act({ actor, driver }, popup) {
      const button = closeButtonIn(popup, driver);
      return !!button && actor.click(button);
    },
  },
  {
    id: "trigger",
    words: "a second press on its trigger",
    applies: (scene) => scene.isLenient && !scene.isModal && !scene.is("tooltip"),
    async act(scene, popup) {
      const trigger = await scene.popup.trigger();
      return trigger.isConnected && !isTextField(trigger) && scene.actor.pressAt(scene.beside(trigger, popup));
    },
  },
  {
    id: "pick",
    words: "an item is chosen",
    applies: (scene) => scene.isLenient && scene.is("menu", "dropdown", "combobox"),
    async act({ actor, driver }, popup) {
      const [item] = itemsIn(popup, driver);
      return !!item && actor.click(item);
    },
  },
];

export function waysOut(scene: Scene): Way[] {
  return WAYS.filter((way) => way.applies(scene));
}

/** Whether the popup had that way, and it was taken. */
export async function take(way: Way, scene: Scene, popup: HTMLElement): Promise<boolean> {
  try {
    return (await way.act(scene, popup)) !== false;
  } catch (error) {
    if (error instanceof NotRun || scene.isLenient) return false;
    throw error;
  }
}
