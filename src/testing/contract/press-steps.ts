import { aimAt } from "../aim";
import { click, hover, unhover } from "../gestures";
import { readyHands } from "../hands";
import { poll } from "../waiting";
import { Finder } from "./locate";
import { NotRun, type Scene, type Step } from "./scene";

const PRESS_EVENTS = ["pointerdown", "mousedown", "pointerup", "mouseup", "click"];
const SCROLLBAR_MIN = 4;

const isPressable = (scene: Scene): boolean => !scene.is("tooltip");
const isLight = (scene: Scene): boolean => isPressable(scene) && !scene.isModal && scene.closesOnOutside;

/** A step that presses an awkward element in the page, and expects the popup to close all the same. */
function pressOn<Tag extends "div" | "button" | "iframe">(
  tag: Tag,
  prepare: (element: HTMLElementTagNameMap[Tag]) => unknown,
): Step["run"] {
  return async (scene) => {
    const element = scene.stage.addToPage(tag, await scene.popup.trigger());
    await prepare(element);
    await scene.press(scene.beside(element, await scene.open()));
    await scene.popup.expectCloses();
  };
}

function dragging(direction: "out" | "in"): Step["run"] {
  return async (scene) => {
    const popup = await scene.open();
    const [inside, outside] = [await scene.inside(popup), await scene.outside(popup)];
    const hands = await readyHands();
    await (direction === "out" ? hands.drag(inside, outside) : hands.drag(outside, inside));
    await scene.popup.expectStays();
  };
}

async function exemptRegion({ options, popup, stage, canvasElement }: Scene): Promise<() => Promise<HTMLElement>> {
  if (options.exempt) {
    const finder = new Finder(options.exempt, "exempt region", canvasElement);
    return async () => {
      const region = await poll(() => finder.find(), popup.timeout);
      if (!region) throw new Error(finder.whyMissing());
      return region;
    };
  }
  const region = stage.addToPage("div", await popup.trigger());
  region.setAttribute("data-ttl-exempt", "");
  region.style.zIndex = "2147483647";
  return async () => region;
}

/** Rules 1 to 4, for one popup. */
export const PRESS_STEPS: Step[] = [
  {
    id: "outside",
    rule: 4,
    title: ({ closesOnOutside }) => `A press outside ${closesOnOutside ? "closes it" : "leaves it open"}`,
    applies: (scene) => isPressable(scene) || scene.closesOnOutside,
    async run(scene) {
      await scene.press(await scene.outside(await scene.open()));
      await (scene.closesOnOutside ? scene.popup.expectCloses() : scene.popup.expectStays());
    },
  },
  {
    id: "inside",
    rule: 1,
    title: "A press inside leaves it open",
    applies: isPressable,
    async run(scene) {
      await scene.press(await scene.inside(await scene.open()));
      await scene.popup.expectStays();
    },
  },
  {
    id: "trigger",
    rule: 1,
    title: "A second press on its trigger closes it, and does not open it again",
    applies: (scene) => scene.is("popover", "menu", "dropdown") && !scene.options.open,
    async run(scene) {
      const popup = await scene.open();
      await scene.press(scene.beside(await scene.popup.trigger(), popup));
      await scene.popup.expectCloses();
      await scene.popup.expectStaysClosed();
    },
  },
  {
    id: "exempt",
    rule: 1,
    title: "A press on an exempt region, such as a toast, leaves it open",
    applies: (scene) => isPressable(scene) && (scene.followsTtl || !!scene.options.exempt),
    async run(scene) {
      const region = await exemptRegion(scene);
      await scene.open();
      await click(await region());
      await scene.popup.expectStays();
    },
  },
  {
    id: "hover-in",
    rule: 1,
    title: "The pointer can move on to it",
    applies: (scene) => scene.is("tooltip"),
    async run(scene) {
      await hover(await scene.open());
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
      await unhover(await scene.popup.trigger());
      await scene.popup.expectCloses();
    },
  },
  {
    id: "drag-out",
    rule: 2,
    title: "A drag from inside to outside leaves it open",
    applies: isPressable,
    run: dragging("out"),
  },
  {
    id: "drag-in",
    rule: 2,
    title: "A drag from outside to inside leaves it open",
    applies: isPressable,
    run: dragging("in"),
  },
  {
    id: "removed-target",
    rule: 2,
    title: "A press on something inside that removes itself leaves it open",
    applies: isPressable,
    async run(scene) {
      const chip = scene.addInside(await scene.open());
      chip.addEventListener("click", () => chip.remove());
      await scene.press(await aimAt(chip, "The contract"));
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
      scene.stage.lengthenPage();
      if (barWidth() < SCROLLBAR_MIN) throw new NotRun("scrollbars take no room in this browser");
      await scene.open();
      if (barWidth() < SCROLLBAR_MIN || /hidden|clip/.test(getComputedStyle(page).overflowY)) {
        throw new NotRun("the popup hides the page's scrollbar");
      }
      const thumbMiddle = ((scrollY + page.clientHeight / 2) / page.scrollHeight) * page.clientHeight;
      await scene.press({ x: Math.floor(innerWidth - barWidth() / 2), y: Math.floor(thumbMiddle), target: page });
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
