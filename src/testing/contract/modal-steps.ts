import { tabStopsIn } from "./tab-stops";
import { click, press } from "../gestures";
import { moveTo } from "../hands";
import { sendInput } from "../real-input";
import { poll } from "../waiting";
import { expectFocus, insideOf } from "./focus-steps";
import { NotRun, type Scene, type Step } from "./scene";
import { middleOf } from "./stage";

const SCROLL_WATCH_MS = 200;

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
      const isInside = insideOf(popup, trigger);
      const stops = tabStopsIn(popup);
      // The focus may visit the browser's own controls. From a native dialog it really does, and the page reports `body`.
      const isHeld = (element: Element | null): boolean =>
        isInside(element) ||
        ends.some((end) => end === element) ||
        (element === document.body && popup.closest(":modal") !== null);
      for (const [edge, key] of [
        [stops.at(-1), "Tab"],
        [stops[0], "Shift+Tab"],
      ] as const) {
        edge?.focus();
        await press(key);
        await expectFocus(scene, `in the popup, after ${key}`, isHeld);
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
      const button = scene.stage.addToPage("button", await scene.popup.trigger());
      const popup = await scene.open();
      if (middleOf(button).target === button) throw new Error("A button in the page can still be pressed");
      const isUnread = (): unknown =>
        button.closest("[inert],[aria-hidden=true]") ?? popup.closest(":modal,[aria-modal=true]");
      if (!(await poll(isUnread, scene.popup.timeout))) {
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
      await sendInput([moveTo(spot), { type: "wheel", deltaY: before > 0 ? -120 : 120 }]);
      if (await poll(() => scrollY !== before, SCROLL_WATCH_MS)) throw new Error("The page scrolled");
    },
  },
  {
    id: "no-shift",
    rule: 8,
    title: "Opening it does not shift the page's layout",
    applies,
    async run(scene) {
      const line = scene.stage.lengthenPage();
      if (innerWidth === document.documentElement.clientWidth)
        throw new NotRun("scrollbars take no room in this browser");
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
      if (!(await poll(() => middleOf(overlay).target === overlay, scene.popup.timeout))) {
        throw new Error("The pointer cannot reach the overlay");
      }
      await click(overlay);
      await scene.popup.expectStays();
    },
  },
];
