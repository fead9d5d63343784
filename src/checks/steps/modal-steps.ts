import { closest, focused } from "../../observe/tree";
import { moveTo } from "../input/driver";
import type { Scene } from "../scene";
import { middleOf } from "../stage";
import { NotRun, type Step } from "../step";
import { tabStopsIn } from "../tab-stops";
import { ignoresSimulatedInput } from "../ways-out";
import { canPress, expectFocus, insideOf } from "./focus-steps";
import { needPageScrollbar } from "./press-steps";

const SCROLL_WATCH_MS = 200;
/** A longer modal is tabbed through from this many stops before its end. */
const MOST_STOPS = 30;

const applies = ({ isModal }: Scene): boolean => isModal;

/** Rule 8. */
export const MODAL_STEPS: Step[] = [
  {
    id: "focus-trap",
    rule: 8,
    title: "Tab and Shift+Tab never reach the page behind it",
    applies,
    async run(scene) {
      const trigger = await scene.popup.trigger();
      scene.stage.addToPage("button", trigger);
      const ends = scene.stage.addEnds();
      const popup = await scene.open();
      if (ignoresSimulatedInput(scene, popup)) throw new NotRun("needs real input");
      const isInside = insideOf(popup, trigger);
      const stops = tabStopsIn(popup);
      // The focus may visit the browser's own controls. From a native dialog it really does, and the page reports `body`.
      const isHeld = (element: Element | null): boolean =>
        isInside(element) ||
        ends.some((end) => end === element) ||
        (element === document.body && closest(popup, ":modal") !== null);
      // Many traps watch only the first and the last stop, although the focus starts on the box itself.
      if (await scene.until(() => isInside(focused()), scene.setup.watch)) {
        await scene.actor.press("Shift+Tab");
        await expectFocus(scene, "in the popup, after Shift+Tab", isHeld);
      }
      for (const key of ["Tab", "Shift+Tab"]) {
        const order = key === "Tab" ? stops : stops.toReversed();
        const round = order.slice(-MOST_STOPS);
        round[0]?.focus();
        // Two more than once round, since the way back in leads past the browser's own controls.
        for (let presses = 0; presses < round.length + 2; presses++) {
          const [start, end] = key === "Tab" ? ends : ends.toReversed();
          if (focused() === end) start?.focus();
          await scene.actor.press(key);
          await expectFocus(scene, `in the popup, after ${key}`, isHeld);
        }
      }
      stops[0]?.focus();
      await scene.popup.expectStays();
    },
  },
  {
    id: "inert-page",
    rule: 8,
    title: "The page behind it is out of reach of the pointer and of screen readers",
    applies,
    async run(scene) {
      const trigger = await scene.popup.trigger();
      const button = scene.stage.addToPage("button", trigger);
      const popup = await scene.open();
      // A button that was added last would be drawn over a backdrop that has no z-index, as the page's own are not.
      const isPressable = scene.isLenient ? canPress(trigger, popup) : middleOf(button).target === button;
      if (isPressable && scene.isLenient && scene.closesBy.get("outside") && closest(popup, "[aria-modal=true]")) {
        throw new NotRun("it has no backdrop, and a press on the page closes it, as a date picker's may");
      }
      if (isPressable) throw new Error("A button in the page can still be pressed");
      const isUnread = (): unknown =>
        closest(button, "[inert],[aria-hidden=true]") ??
        closest(trigger, "[inert],[aria-hidden=true]") ??
        closest(popup, ":modal,[aria-modal=true]") ??
        popup.querySelector("[aria-modal=true]");
      if (!(await scene.until(isUnread))) {
        throw new Error("The page is neither inert nor aria-hidden, and the popup has no aria-modal");
      }
    },
  },
  {
    id: "scroll-lock",
    rule: 8,
    title: "The wheel does not scroll the page behind it",
    needsRealInput: true,
    applies,
    async run(scene) {
      scene.stage.lengthenPage();
      const spot = await scene.outside(await scene.open());
      const before = scrollY;
      await scene.driver.send?.([moveTo(spot), { type: "wheel", deltaY: before > 0 ? -120 : 120 }]);
      if (await scene.until(() => scrollY !== before, SCROLL_WATCH_MS)) throw new Error("The page scrolled");
    },
  },
  {
    id: "no-shift",
    rule: 8,
    title: "Opening it does not shift the page's layout",
    applies,
    async run(scene) {
      const line = needPageScrollbar(scene);
      const before = line.getBoundingClientRect();
      await scene.open();
      const after = line.getBoundingClientRect();
      const shift = Math.max(Math.abs(after.left - before.left), Math.abs(after.right - before.right));
      if (shift >= 1) throw new Error(`The page's content moved by ${Math.round(shift)} px`);
    },
  },
  {
    id: "late-overlay",
    rule: 8,
    title: "An overlay added to the page, such as a password manager's, can be pressed and leaves it open",
    applies,
    async run(scene) {
      const overlay = scene.stage.addOver(await scene.open());
      if (!(await scene.until(() => middleOf(overlay).target === overlay))) {
        throw new Error("The pointer cannot reach the overlay");
      }
      await scene.actor.click(overlay);
      await scene.popup.expectStays();
    },
  },
];
