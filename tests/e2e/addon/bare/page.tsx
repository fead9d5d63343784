// The inspector's preview side on a page with no Storybook, beside an account of the screen that shares no code with it.
import * as test from "@storybook/test";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { startCulprits } from "../../../../src/addon/preview/culprits/culprits";
import { Recorder } from "../../../../src/addon/preview/recorder/recorder";
import { loadTestLibrary } from "../../../../src/host/test-library";
import { describeInput, explain, History, observe, troublesOf } from "../../../../src/observe";
import * as kit from "../../../../src/testing";
import { LIBRARIES, POPUP_BOXES } from "./libraries";

const observer = observe();
const history = new History({
  popups: () => observer.popups(),
  inputFor: (transition) => observer.inputFor(transition),
  stepAt: () => undefined,
});
observer.subscribe((event) => history.hear(event));
let recorder: Recorder | undefined;

const timers = new Set<number>();
const [startTimer, stopTimer] = [setTimeout.bind(window), clearTimeout.bind(window)];
Object.assign(window, {
  setTimeout(callback, delay = 0, ...args) {
    const id = startTimer(() => (timers.delete(id), callback(...args)), delay);
    if (delay <= 250) timers.add(id);
    return id;
  },
  clearTimeout: (id) => (timers.delete(id), stopTimer(id)),
});

const isShown = (element: Element) =>
  element.checkVisibility({ checkOpacity: true, checkVisibilityCSS: true }) && element.clientHeight > 1;
const boxes = () => [...document.querySelectorAll(POPUP_BOXES)].filter(isShown);
let before: Element[] = [];

const bare = {
  /** `content` is a library's name, or markup. */
  async show(content: string) {
    startCulprits();
    await loadTestLibrary();
    const root = document.body.appendChild(document.createElement("div"));
    root.style.cssText = "display: flex; gap: 40px; align-items: start; margin: 40px";
    const Library = LIBRARIES[content];
    if (Library) flushSync(() => createRoot(root).render(<Library />));
    else root.setHTMLUnsafe(content);
    await bare.rest();
  },
  record: () => void (recorder = new Recorder(observer, () => {})),
  recording: () => (recorder!.stop(), recorder!.read().code),

  async rest() {
    for (let calm = 0; calm < 3;) {
      await new Promise(requestAnimationFrame);
      const isMoving = document.getAnimations().some(({ playState }) => playState === "running");
      calm = isMoving || timers.size > 0 || !observer.isSettled ? 0 : calm + 1;
    }
  },

  /** The middle of each thing that a person might press, whether or not something covers it. */
  targets: (selector: string) =>
    [...document.querySelectorAll(selector)].filter(isShown).map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const name = element.ariaLabel ?? (element.textContent || element.id || element.localName);
      return { name, x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
    }),

  /** What a recording has to repeat. */
  state: () => ({
    popups: boxes().map(({ textContent }) => textContent),
    values: [...document.querySelectorAll<HTMLInputElement>("input:not([type=hidden], [aria-hidden])")].map(
      ({ value }) => value,
    ),
    chosen: [...document.querySelectorAll(":not(input)[role=combobox], .select__single-value")].map(
      ({ textContent }) => textContent,
    ),
  }),

  /** The screen, and how many popups have left it since the last call, beside the inspector's account. */
  compare() {
    const now = boxes();
    const gone = before.filter((box) => !now.includes(box)).length;
    before = now;
    const open = observer.popups().filter(({ ttl }) => ttl > 0);
    const unseen = now.filter((box) => !open.some(({ surface }) => surface?.contains(box) || box.contains(surface)));
    const { lanes, moments } = history.read();
    return {
      onScreen: now.length,
      gone,
      unseen: unseen.map(({ textContent }) => textContent),
      inTree: lanes.filter(({ mounted, ttl }) => mounted && ttl > 0).length,
      columns: moments.map(({ id, input, changes }) => ({
        id,
        type: input.type,
        closings: changes.filter(({ from, to }) => from > 0 && to <= 0).length,
      })),
    };
  },

  /** Such as "Escape | Sort closed: Escape, on keydown". */
  story() {
    const { lanes, moments } = history.read();
    return moments.flatMap((moment) => [
      ...lanes.flatMap((lane) => {
        const sentence = explain(moment, lane, lanes)?.sentence;
        return sentence ? [`${describeInput(moment.input)} | ${lane.name} ${sentence}`] : [];
      }),
      ...troublesOf(moment, lanes).map(({ id }) => `problem: ${id}`),
    ]);
  },
  modules: { "@storybook/test": test, "ttl-workbench/testing": kit },
};

export type Bare = typeof bare;
Object.assign(window, { bare });
