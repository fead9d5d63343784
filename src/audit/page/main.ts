// Runs in each page that the command opens, before the page's own scripts.
import { noteListeners } from "../explore/page/handlers";
import { takeCanvas } from "../../host/canvas";
import { observe } from "../../observe";
import { REPLY, SIGNAL, TO_NODE } from "./bridge";
import { connect, node } from "./connect";
import { fastDriver, FAST_PACE, idle } from "./fast-driver";
import { Timers } from "./timers";

/** The page's end of the line that line.ts opens. */
function openLine(): void {
  const waiting = new Map<number, (value: unknown) => void>();
  let count = 0;
  const call = (name: string, args: unknown[]): Promise<unknown> =>
    new Promise((resolve) => {
      waiting.set(++count, resolve);
      Reflect.get(globalThis, SIGNAL)(JSON.stringify([count, name, args]));
    });
  const reply = ([id, value]: [number, unknown]): void => {
    waiting.get(id)?.(value);
    waiting.delete(id);
  };
  Object.assign(globalThis, { [TO_NODE]: call, [REPLY]: reply });
}

function prepare(): void {
  openLine();
  // The system's drag and drop would take the pointer from the page.
  addEventListener("dragstart", (event) => event.preventDefault(), true);
  // The browser refuses the request too. This spares opening and closing a window.
  window.open = () => null;
  sessionStorage.clear();
  noteListeners();
  const timers = new Timers();
  const canvas = takeCanvas();
  const story = {
    async show(storyId?: string, isRemount?: boolean) {
      timers.hold(false);
      if (storyId) observe().restart();
      const error = await (!storyId ? canvas.firstStory : isRemount ? canvas.remount(storyId) : canvas.show(storyId));
      await idle();
      return canvas.shownError() ?? error;
    },
    skips: async () => (canvas.parameters().ttl as { audit?: { skip?: unknown } } | undefined)?.audit?.skip,
  };
  connect(fastDriver(timers, node), FAST_PACE, story, () => timers.hold(true));
}

if (window === window.top && location.protocol.startsWith("http")) prepare();
