import { lineOf } from "../../observe/tree";
import { aimAt } from "../input/aim";
import { poll } from "../input/waiting";
import { isTextField } from "../parts";
import type { Scene } from "../scene";
import { NotRun, type Step } from "../step";
import { ignoresSimulatedInput } from "../ways-out";

const PRESS_EVENTS = ["pointerdown", "mousedown", "pointerup", "mouseup", "click"];
const SCROLLBAR_MIN = 4;

const isPressable = (scene: Scene): boolean => !scene.is("tooltip");
const isLight = (scene: Scene): boolean => isPressable(scene) && !scene.isModal && scene.closesOnOutside;

/** A step that refines another has nothing to add when that one has failed. */
function dependOn(scene: Scene, id: "inside" | "outside"): void {
  if (scene.isLenient && scene.failed.has(id)) throw new NotRun(`a plain press ${id} already fails`);
}

/** A step that presses an awkward element in the page, and expects the popup to close all the same. */
function pressOn<Tag extends "div" | "button" | "iframe">(
  tag: Tag,
  prepare: (element: HTMLElementTagNameMap[Tag]) => unknown,
): Step["run"] {
  return async (scene) => {
    dependOn(scene, "outside");
    const element = scene.stage.addToPage(tag, await scene.popup.trigger());
    await prepare(element);
    await scene.actor.pressAt(scene.beside(element, await scene.open()));
    await scene.popup.expectCloses();
  };
}

function dragging(direction: "out" | "in"): Step["run"] {
  return async (scene) => {
    dependOn(scene, "inside");
    const popup = await scene.open();
    const [inside, outside] = [await scene.inside(popup), await scene.outside(popup)];
    const hands = await scene.driver.hands();
    await (direction === "out" ? hands.drag(inside, outside) : hands.drag(outside, inside));
    // The next press on selected text would drag that text.
    getSelection()?.removeAllRanges();
    await scene.popup.expectStays();
  };
}

/** React runs all of a click's handlers at its root, and removes nothing before then. */
function whereRemovalHappens(element: Element): Element {
  const isReactRoot = (each: Element): boolean => Object.keys(each).some((key) => key.startsWith("_reactListening"));
  return lineOf(element).find(isReactRoot) ?? element;
}

async function exemptRegion({ setup, popup, stage, until }: Scene): Promise<() => Promise<HTMLElement>> {
  const finder = setup.exempt;
  if (finder) {
    return async () => {
      const region = await until(() => finder.find());
      if (!region) throw new Error(finder.whyMissing());
      return region;
    };
  }
  const region = stage.addToPage("div", await popup.trigger());
  region.setAttribute("data-ttl-exempt", "");
  region.style.zIndex = "2147483647";
  return async () => region;
}

/** Makes the page scroll, and returns a line as wide as the page's content. */
export function needPageScrollbar({ stage }: Scene): HTMLElement {
  const line = stage.lengthenPage();
  if (innerWidth - document.documentElement.clientWidth >= SCROLLBAR_MIN) return line;
  const isOverlay = stage.scrollbarWidth() < SCROLLBAR_MIN;
  throw new NotRun(
    isOverlay ? "scrollbars take no room in this browser" : "the page shows no scrollbar, however long it is",
  );
}

/** Rules 1 to 4, for one popup. */
export const PRESS_STEPS: Step[] = [
  {
    id: "outside",
    rule: 4,
    title: ({ closesOnOutside }) => `A press outside ${closesOnOutside ? "closes it" : "leaves it open"}`,
    applies: (scene) => isPressable(scene) || (scene.closesOnOutside && !scene.isLenient),
    async run(scene) {
      const popup = await scene.open();
      await scene.actor.pressAt(await scene.outside(popup));
      if (!scene.closesOnOutside) return scene.popup.expectStays();
      const hasClosed = await scene.popup.closes();
      scene.closesBy.set("outside", hasClosed);
      if (hasClosed) return;
      if (ignoresSimulatedInput(scene, popup)) throw new NotRun("needs real input");
      if (scene.isLenient && scene.isModal) throw new NotRun("it stays open, as a modal may");
      throw new Error("The popup is still on screen");
    },
  },
  {
    id: "inside",
    rule: 1,
    title: "A press inside leaves it open",
    applies: isPressable,
    takesItOpen: true,
    async run(scene) {
      await scene.actor.pressAt(await scene.inside(await scene.open()));
      await scene.popup.expectStays();
    },
  },
  {
    id: "trigger",
    rule: 1,
    title: "A second press on its trigger closes it, and does not open it again",
    applies(scene) {
      const { open, opensOnPress = !open } = scene.setup.popup;
      return opensOnPress && (scene.is("popover", "menu", "dropdown") || (scene.isLenient && scene.is("combobox")));
    },
    async run(scene) {
      const popup = await scene.open();
      const trigger = await scene.popup.trigger();
      if (scene.isLenient && isTextField(trigger))
        throw new NotRun("its trigger is a text field, where a press places the caret");
      if (scene.isLenient && !trigger.checkVisibility()) throw new NotRun("its trigger goes when it opens");
      await scene.actor.pressAt(scene.beside(trigger, popup));
      await scene.popup.expectCloses();
      await scene.popup.expectStaysClosed();
    },
  },
  {
    id: "exempt",
    rule: 1,
    title: "A press on an exempt region, such as a toast, leaves it open",
    applies: (scene) => isPressable(scene) && (scene.followsTtl || !!scene.setup.exempt),
    async run(scene) {
      const region = await exemptRegion(scene);
      await scene.open();
      await scene.actor.click(await region());
      await scene.popup.expectStays();
    },
  },
  {
    id: "hover-in",
    rule: 1,
    title: "The pointer can move on to it",
    applies: (scene) => scene.is("tooltip"),
    async run(scene) {
      await scene.actor.hover(await scene.open());
      await scene.popup.expectStays();
    },
  },
  {
    id: "hover-out",
    rule: 1,
    title: "It closes when the pointer has left it and its trigger",
    applies: (scene) => scene.is("tooltip"),
    async run(scene) {
      await scene.open();
      await scene.actor.unhover(await scene.popup.trigger());
      await scene.popup.expectCloses();
    },
  },
  {
    id: "drag-out",
    rule: 2,
    title: "A drag from inside to outside leaves it open",
    applies: isPressable,
    takesItOpen: true,
    run: dragging("out"),
  },
  {
    id: "drag-in",
    rule: 2,
    title: "A drag from outside to inside leaves it open",
    applies: isPressable,
    takesItOpen: true,
    run: dragging("in"),
  },
  {
    id: "removed-target",
    rule: 2,
    title: "A press on something inside that removes itself leaves it open",
    applies: isPressable,
    takesItOpen: true,
    async run(scene) {
      dependOn(scene, "inside");
      const popup = await scene.open();
      // A list that is all options may take any press in it for a choice.
      if (scene.isLenient) await scene.inside(popup);
      const chip = scene.addInside(popup);
      const remover = scene.isLenient ? whereRemovalHappens(chip) : chip;
      const remove = (): void => chip.remove();
      remover.addEventListener("click", remove);
      scene.stage.afterwards(() => remover.removeEventListener("click", remove));
      const spot = await aimAt(chip, "The contract", scene.until).catch((error: Error) => {
        throw scene.isLenient ? new NotRun("nothing that is added to it can be pressed") : error;
      });
      await scene.actor.pressAt(spot);
      await scene.popup.expectStays();
    },
  },
  {
    id: "scrollbar",
    rule: 2,
    title: "A press on the page's scrollbar leaves it open",
    needsRealInput: true,
    applies: isLight,
    async run(scene) {
      const page = document.documentElement;
      const barWidth = (): number => innerWidth - page.clientWidth;
      needPageScrollbar(scene);
      await scene.open();
      if (barWidth() < SCROLLBAR_MIN || /hidden|clip/.test(getComputedStyle(page).overflowY)) {
        throw new NotRun("the popup hides the page's scrollbar");
      }
      const thumbMiddle = ((scrollY + page.clientHeight / 2) / page.scrollHeight) * page.clientHeight;
      await scene.actor.pressAt({
        x: Math.floor(innerWidth - barWidth() / 2),
        y: Math.floor(thumbMiddle),
        target: page,
      });
      await scene.popup.expectStays();
    },
  },
  {
    id: "stopped-press",
    rule: 3,
    title: "A press on something that stops its events closes it",
    applies: isLight,
    run: pressOn("div", (element) => {
      for (const type of PRESS_EVENTS) element.addEventListener(type, (event) => event.stopPropagation());
    }),
  },
  {
    id: "disabled-target",
    rule: 3,
    title: "A press on a disabled button closes it",
    needsRealInput: true,
    applies: isLight,
    run: pressOn("button", (button) => (button.disabled = true)),
  },
  {
    id: "iframe",
    rule: 3,
    title: "A press in an iframe closes it",
    needsRealInput: true,
    applies: isLight,
    run: pressOn("iframe", (frame) => {
      frame.srcdoc = "<!doctype html><title>Blank</title>";
      return poll(() => frame.contentDocument?.title === "Blank");
    }),
  },
];
