// Runs in each page that the command opens, before the page's own scripts.
import { PageErrors } from "../../checks/page-errors";
import { resumeAnimations, takeCanvas } from "../../host/canvas";
import { observe } from "../../observe";
import { noteListeners } from "../explore/page/handlers";
import { Clock } from "./clock";
import { connect, node } from "./connect";
import { restrain } from "./restrain";
import { idle, woundInput, WOUND_PACE } from "./wound-input";

function prepare(): void {
  restrain();
  sessionStorage.clear();
  noteListeners();
  // Now, so that it keeps the browser's own timers, and is the one that an addon finds.
  observe();
  const clock = new Clock();
  const errors = new PageErrors();
  const canvas = takeCanvas((error) => errors.add(error));
  // A script that does not load tells only its own element.
  const noteScript = ({ target }: Event): void => {
    if (target instanceof HTMLScriptElement) errors.add(`${new URL(target.src).pathname} did not load`);
  };
  addEventListener("error", noteScript, true);

  connect({
    pace: WOUND_PACE,
    errors,
    input({ isTouch = false }) {
      clock.stop();
      resumeAnimations();
      return woundInput(clock, node, isTouch);
    },
    rulesOff: () => canvas.story().rulesOff,
    api: {
      async show({ id, isRemount, withPlay }) {
        clock.run();
        if (id) observe().restart();
        const error = await canvas.show({ id, isRemount, withPlay });
        await Promise.all([idle(), document.fonts.ready]);
        return canvas.shownError() ?? error;
      },
      async playOn() {
        clock.stop();
        return woundInput(clock, node, false).until(() => canvas.endOfPlay(), 1000);
      },
      source: (id, importPath) => canvas.source(id, importPath),
      story: async () => canvas.story(),
    },
  });
}

if (window === window.top && location.protocol.startsWith("http")) prepare();
