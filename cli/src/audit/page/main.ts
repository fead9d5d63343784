// Runs in each page that the command opens, before the page's own scripts.
import { noteListeners } from "../../../../src/contract/audit/page/handlers";
import { takeCanvas } from "../../../../src/host";
import { observe } from "../../../../src/observe";
import { connect, node } from "./connect";
import { fastDriver, FAST_PACE } from "./fast-driver";
import { Timers } from "./timers";

function prepare(): void {
  // The browser refuses the request too. This spares opening and closing a window.
  window.open = () => null;
  sessionStorage.clear();
  noteListeners();
  const timers = new Timers();
  const canvas = takeCanvas();
  const story = {
    show(storyId?: string, isRemount?: boolean) {
      timers.hold(false);
      if (!storyId) return canvas.firstStory;
      observe().restart();
      return isRemount ? canvas.remount(storyId) : canvas.show(storyId);
    },
    skips: async () => (canvas.parameters().ttl as { audit?: { skip?: unknown } } | undefined)?.audit?.skip,
  };
  connect(fastDriver(timers, node), FAST_PACE, story, () => timers.hold(true));
}

if (window === window.top && location.protocol.startsWith("http")) prepare();
