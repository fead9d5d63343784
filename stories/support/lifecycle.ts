import { expect } from "@storybook/test";
import { createRef, type RefObject } from "react";
import type { TtlHandle } from "ttl-workbench";
import { click, clickOutside, expectTrace, getTrace, pressEscape } from "ttl-workbench/testing";
import { eventually, expectFocus, expectGone, find } from "./queries";

export type Play = (context: {
  step: (title: string, run: () => Promise<void>) => Promise<void> | void;
}) => Promise<void>;

export interface Subject {
  /** The popup's name in the trace. */
  name: string;
  /** The role of its surface. */
  role: string;
  /** The accessible name of its surface, where others have the same role. */
  surfaceName?: string;
  trigger: () => Promise<HTMLElement>;
  /**
   * The gesture that opens it.
   * @default click
   */
  open?: (trigger: HTMLElement) => Promise<void>;
  /** Something inside it that does nothing when clicked. */
  inside: () => Promise<HTMLElement>;
  /** Its own way of closing, and the reason that the trace should give. */
  close: { step: string; reason: string; run: () => Promise<void> };
}

export interface Lifecycle extends Record<
  "opens" | "insideClick" | "outsideClick" | "escape" | "explicitClose" | "openedByCode",
  Play
> {
  /** Give this to the popup in the story that plays `openedByCode`. */
  handle: RefObject<TtlHandle | null>;
}

/** The play functions that every popup has. Each asserts the ttl trace and what is on screen. */
export function lifecycle({ name, role, surfaceName, trigger, open = click, inside, close }: Subject): Lifecycle {
  const handle = createRef<TtlHandle>();
  let surface: HTMLElement;
  let opener: HTMLElement;

  async function expectOpen(trace: Parameters<typeof expectTrace>[1]): Promise<void> {
    await expectTrace(name, trace);
    surface = await find(role, surfaceName);
    await eventually(() => expect(surface).toBeVisible());
    await eventually(() => expect(surface).toHaveAttribute("data-ttl", "1"));
  }

  async function expectClosed(last: 0 | -1, reason: string): Promise<void> {
    await expectTrace(name, [0, 2, 1, last]);
    await expect(getTrace().findLast((transition) => transition.name === name)?.reason).toBe(reason);
    await expectGone(surface);
  }

  const opens: Play = async ({ step }) => {
    await step("Open it: 0 → 2 → 1", async () => {
      await open((opener = await trigger()));
      await expectOpen([0, 2, 1]);
    });
  };

  const thenStep =
    (title: string, run: () => Promise<void>): Play =>
    async (context) => {
      await opens(context);
      await context.step(title, run);
    };
  // A tooltip never had the focus, so it has none to hand back.
  const expectFocusBack = async (): Promise<void> => (role === "tooltip" ? undefined : expectFocus(opener));

  return {
    handle,
    opens,
    insideClick: thenStep("Click inside, and it stays: 1 → 2 → 1", async () => {
      await click(await inside());
      await expectOpen([0, 2, 1, 2, 1]);
    }),
    outsideClick: thenStep("Click outside, and it closes: 1 → 0", async () => {
      await clickOutside();
      await expectClosed(0, "outside");
      await expectFocusBack();
    }),
    escape: thenStep("Press Escape, and it closes: 1 → 0", async () => {
      await pressEscape();
      await expectClosed(0, "escape");
      await expectFocusBack();
    }),
    explicitClose: thenStep(`${close.step}: 1 → -1`, async () => {
      await close.run();
      await expectClosed(-1, close.reason);
    }),
    async openedByCode({ step }) {
      await step("Call makeVisible(), and it settles by itself: 0 → 2 → 1", async () => {
        handle.current?.makeVisible();
        await expect(handle.current?.ttl).toBe(2);
        await expectOpen([0, 2, 1]);
      });
      await step("One Escape closes it: 1 → 0", async () => {
        await pressEscape();
        await expectClosed(0, "escape");
      });
    },
  };
}
