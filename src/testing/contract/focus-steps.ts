import { focused, holds } from "../../observe/tree";
import { tabStopsIn } from "./tab-stops";
import { describeElement } from "../describe";
import { press, unhover } from "../gestures";
import { poll, settle } from "../waiting";
import { NotRun, type Scene, type Step } from "./scene";

/** Waits for the focus to be where `isRight` wants it. */
export async function expectFocus(
  scene: Scene,
  where: string,
  isRight: (element: Element | null) => boolean,
): Promise<void> {
  if (await poll(() => isRight(focused()), scene.popup.timeout)) return;
  throw new Error(`The focus is on ${describeElement(focused())}, not ${where}`);
}

/** A list may leave the focus on its control, and point to an option from there. */
const mayKeepFocus = (scene: Scene): boolean => scene.is("dropdown", "combobox");
const isLight = (scene: Scene): boolean => !scene.isModal && !scene.is("tooltip") && scene.closesOnOutside;

/** The box may be a panel inside the element that has the dialog's role, and which takes the focus. */
export function insideOf(popup: Element, trigger: Element): (element: Element | null) => boolean {
  const dialog = popup.closest("dialog,[role=dialog],[role=alertdialog]");
  const whole = dialog && !dialog.contains(trigger) ? dialog : popup;
  return (element) => holds(whole, element);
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
    async run(scene) {
      const trigger = await scene.popup.trigger();
      // A region with a context menu need not take the focus, which then goes back to where the press left it.
      const isFocusable = trigger.tabIndex >= 0 || !scene.is("context-menu");
      await scene.open();
      await scene.close();
      await expectFocus(
        scene,
        "on the trigger",
        (element) => holds(trigger, element) || (!isFocusable && !!element?.contains(trigger)),
      );
    },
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
      await press("Tab");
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
      const field = scene.stage.addToPage("input", await scene.popup.trigger());
      const spot = scene.beside(field, await scene.open());
      if (spot.target !== field) throw new NotRun("the popup shields the page from the pointer");
      await scene.press(spot);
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
      await unhover(trigger);
      scene.stage.addBefore(trigger).focus();
      await press("Tab");
      await expectFocus(scene, "on the trigger", (element) => holds(trigger, element));
      await scene.popup.expectOpens();
      await press("Shift+Tab");
      await scene.popup.expectCloses();
    },
  },
];
