import { coversViewport } from "../../observe/dom/shapes";
import { describe } from "../../observe/names";
import { isOnScreen } from "../../observe/on-screen";
import { closest, focused, holds } from "../../observe/tree";
import { spotOn } from "../input/aim";
import { describeElement } from "../input/describe";
import { settle } from "../input/waiting";
import type { Scene } from "../scene";
import { NotRun, type Step } from "../step";
import { tabStopsFor, tabStopsIn } from "../tab-stops";
import { waysOut } from "../ways-out";

/** Waits for the focus to be where `isRight` wants it. */
export async function expectFocus(
  scene: Scene,
  where: string,
  isRight: (element: Element | null) => boolean,
): Promise<void> {
  if (await scene.until(() => isRight(focused()))) return;
  const focus = focused();
  const plainly = focus?.matches("[data-dismissal-contract]") ? "a button in the page" : describe(focus);
  throw new Error(`The focus is on ${scene.isLenient ? plainly : describeElement(focus)}, not ${where}`);
}

/** A list may leave the focus on its control, and point to an option from there. */
const mayKeepFocus = (scene: Scene): boolean => scene.is("dropdown", "combobox");
const isLight = (scene: Scene): boolean => !scene.isModal && !scene.is("tooltip") && scene.closesOnOutside;

/** The box may be a panel inside the element that has the dialog's role, and which takes the focus. */
export function insideOf(popup: Element, trigger: Element): (element: Element | null) => boolean {
  const dialog = closest(popup, "dialog,[role=dialog],[role=alertdialog]");
  const whole = dialog && !holds(dialog, trigger) ? dialog : popup;
  // A wrapper round the dialog may take the focus for it.
  const isWrapper = (element: Element | null): boolean =>
    element !== document.body && holds(element, popup) && !holds(element, trigger);
  return (element) => holds(whole, element) || isWrapper(element);
}

async function expectFocusIn(scene: Scene): Promise<void> {
  const trigger = await scene.popup.trigger();
  const isInside = insideOf(await scene.open(), trigger);
  await expectFocus(
    scene,
    mayKeepFocus(scene) ? "in the popup or on its control" : "in the popup",
    (element) => isInside(element) || (mayKeepFocus(scene) && holds(trigger, element)),
  );
}

/** Whether the pointer still meets the trigger of an open popup. */
export function canPress(trigger: Element, popup: Element): boolean {
  const isTriggers = (target: Element): boolean =>
    holds(trigger, target) && !holds(popup, target) && !coversViewport(target);
  return getComputedStyle(trigger).pointerEvents !== "none" && !!spotOn(trigger, isTriggers);
}

/** A popup that never had the focus has none to hand back, so it is put inside first. */
async function putFocusIn(scene: Scene, popup: HTMLElement, trigger: HTMLElement): Promise<void> {
  const isInside = insideOf(popup, trigger);
  // Some libraries move the focus a frame or two after opening.
  if (mayKeepFocus(scene) && !tabStopsIn(popup).some((stop) => stop.matches("input, button, a"))) return settle();
  if (await scene.until(() => isInside(focused()), scene.setup.watch)) return;
  tabStopsIn(popup, true)[0]?.focus();
  await settle();
  if (!isInside(focused()) || !(await scene.popup.afterAnimation()))
    throw new NotRun("the focus cannot be put inside it");
}

async function expectFocusBack(scene: Scene): Promise<void> {
  const trigger = await scene.popup.trigger();
  const stops = tabStopsFor(trigger);
  // A region with a context menu need not take the focus, which then goes back to where the press left it.
  const mayGoNowhere = stops.length === 0 && scene.is("context-menu");
  if (stops.length === 0 && scene.isLenient) throw new NotRun("its trigger cannot take the focus");
  const isBack = (element: Element | null): boolean => {
    if (holds(trigger, element) || stops.some((stop) => stop === element)) return true;
    if (mayGoNowhere) return holds(element, trigger);
    // The trigger may have gone or been drawn anew, and an app may move the focus on purpose.
    return scene.isLenient && !!element && element !== document.body && isOnScreen(element);
  };
  // A press outside a light popup rightly puts the focus where it landed.
  const ways = waysOut(scene).filter(
    ({ id }) => id === "own" || id === "escape" || id === "button" || (id === "outside" && scene.isModal),
  );
  const hasBackdrop = !scene.isLenient || !scene.isModal || !canPress(trigger, await scene.open());
  const judged = await scene.afterEachWayOut(
    ways.filter(({ id }) => id !== "outside" || hasBackdrop),
    ({ words }) => expectFocus(scene, `on the trigger, after ${words}`, isBack),
    (popup) => putFocusIn(scene, popup, trigger),
  );
  if (judged > 0) return;
  if (scene.isLenient) throw new NotRun("it has no way of closing after which the focus is owed");
  await putFocusIn(scene, await scene.open(), trigger);
  await scene.close();
  await expectFocus(scene, "on the trigger", isBack);
}

/** Rule 7. */
export const FOCUS_STEPS: Step[] = [
  {
    id: "focus-in",
    rule: 7,
    title: (scene) => (mayKeepFocus(scene) ? "The focus moves in, or stays on its control" : "The focus moves in"),
    applies: (scene) => !scene.is("tooltip"),
    run: expectFocusIn,
  },
  {
    id: "focus-back",
    rule: 7,
    title: "The focus returns on closing",
    applies: (scene) => !scene.is("tooltip"),
    run: expectFocusBack,
  },
  {
    id: "tab-out",
    rule: 7,
    title: "It closes when Tab takes the focus out of it",
    applies: isLight,
    async run(scene) {
      const trigger = await scene.popup.trigger();
      // Without these, Tab might have nowhere to go but the browser's own controls.
      scene.stage.addToPage("button", trigger);
      scene.stage.addEnds();
      const popup = await scene.open();
      await settle();
      if (scene.is("popover")) tabStopsIn(popup).at(-1)?.focus();
      await scene.actor.press("Tab");
      const isHeld = holds(popup, focused()) || holds(trigger, focused());
      if (isHeld && (await scene.popup.afterAnimation())) throw new NotRun("the popup holds on to the focus");
      await scene.popup.expectCloses();
    },
  },
  {
    id: "focus-out",
    rule: 7,
    title: "It closes when code moves the focus out of it",
    applies: isLight,
    async run(scene) {
      const button = scene.stage.addToPage("button", await scene.popup.trigger());
      await scene.open();
      await settle();
      button.focus({ preventScroll: true });
      await settle();
      if (focused() !== button && (await scene.popup.afterAnimation()))
        throw new NotRun("the popup holds on to the focus");
      await scene.popup.expectCloses();
    },
  },
  {
    id: "focus-elsewhere",
    rule: 7,
    title: "A press on a field outside leaves the focus in that field",
    applies: isLight,
    async run(scene) {
      if (scene.isLenient && scene.failed.has("outside")) throw new NotRun("a plain press outside already fails");
      const field = scene.stage.addToPage("input", await scene.popup.trigger());
      const spot = scene.beside(field, await scene.open());
      if (spot.target !== field) throw new NotRun("the popup shields the page from the pointer");
      await scene.actor.pressAt(spot);
      await scene.popup.expectCloses();
      await settle();
      await expectFocus(scene, "in the field", (element) => element === field);
    },
  },
  {
    id: "keyboard-focus",
    rule: 7,
    title: "It opens when Tab reaches its trigger, and closes when the focus leaves",
    // Only a real key makes the focus visible.
    needsRealInput: true,
    applies: (scene) => scene.is("tooltip"),
    async run(scene) {
      const trigger = await scene.popup.trigger();
      if (scene.isLenient && tabStopsIn(trigger, true).length === 0)
        throw new NotRun("its trigger cannot take the focus");
      await scene.actor.unhover(trigger);
      scene.stage.addBefore(trigger).focus();
      await scene.actor.press("Tab");
      await expectFocus(scene, "on the trigger", (element) => holds(trigger, element));
      await scene.popup.expectOpens();
      await scene.actor.press("Shift+Tab");
      await scene.popup.expectCloses();
    },
  },
];
