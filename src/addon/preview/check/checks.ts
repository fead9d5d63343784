import { auditPage } from "../../../audit/explore/audit";
import { PageProbe, REAL_PACE } from "../../../audit/explore/page/page-probe";
import type { Venue } from "../../../audit/explore/probe";
import { readSkips, reasonToSkipStory } from "../../../audit/results/skips";
import type { Driver } from "../../../checks/input/driver";
import { poll } from "../../../checks/input/waiting";
import * as host from "../../../host";
import type { Check } from "../../messages";
import type { Channel } from "../storybook";
import { plainHands } from "./plain-hands";
import { noteLocks, restrain } from "./restraints";

/** The audit of the story on the canvas. It mounts the story again and again, so it outlives any one session. */
class Checks {
  /** Told of every change to the findings. */
  onChange: () => void = () => {};
  private latest: { storyId: string; check: Check; stop: AbortController } | undefined;

  /** The findings so far, if they are this story's. */
  of(storyId: string): Check | undefined {
    return this.latest?.storyId === storyId ? this.latest.check : undefined;
  }

  /** Another story on the canvas ends the check. */
  show(storyId: string): void {
    if (this.latest?.storyId !== storyId) this.close();
  }

  stop(): void {
    this.latest?.stop.abort();
  }

  close(): void {
    this.stop();
    this.latest = undefined;
  }

  async run(channel: Channel, storyId: string, skip: unknown): Promise<void> {
    if (this.latest?.check.isRunning) return;
    const stop = new AbortController();
    const check: Check = { isRunning: true, note: "Looking for popups…", popups: [] };
    const tell = (news: Partial<Check>): void => {
      Object.assign(check, news);
      this.onChange();
    };
    this.latest = { storyId, check, stop };
    tell({});
    try {
      const skips = readSkips(skip, "parameters.ttl.audit.skip");
      const reason = reasonToSkipStory(skips);
      if (reason) return tell({ note: `This story is skipped: ${reason}` });
      restrain(stop.signal);
      const venue = await venueFor(channel, storyId, stop.signal);
      await auditPage(venue, {
        skips,
        withPictures: false,
        onStart: (name, at, total) => tell({ note: `Checking “${name}”, ${at + 1} of ${total}…` }),
        onResult: (popup) => tell({ popups: [...check.popups, popup] }),
      });
      await venue.reset("mount");
      tell({ note: "" });
    } catch (error) {
      tell({ note: stop.signal.aborted ? "Stopped." : `It could not go on: ${(error as Error).message}` });
    } finally {
      stop.abort();
      tell({ isRunning: false });
    }
  }
}

export const checks: Checks = new Checks();

async function venueFor(channel: Channel, storyId: string, signal: AbortSignal): Promise<Venue> {
  const hands = plainHands();
  const driver: Driver = {
    send: undefined,
    async hands() {
      signal.throwIfAborted();
      return hands;
    },
    async until(ask, milliseconds = REAL_PACE.timeout) {
      signal.throwIfAborted();
      return poll(ask, milliseconds);
    },
  };
  const mount = async (): Promise<void> => {
    signal.throwIfAborted();
    await host.remountWithoutPlay(channel, storyId);
    // Popups hear keys only while the canvas has the focus.
    window.focus();
  };
  await mount();
  const unlock = noteLocks();
  const probe = new PageProbe({ driver, pace: REAL_PACE, scope: () => document.body });
  const reset = async (): Promise<void> => {
    await mount();
    unlock();
    await probe.begin();
  };
  return { probe, reset };
}
