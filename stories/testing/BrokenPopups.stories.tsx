import type { Meta, StoryObj } from "@storybook/react";
import { expect, within } from "@storybook/test";
import { dismissalContract, type StepId } from "ttl-workbench/testing";
import { HandMadePopup } from "../../src/testing/fixtures/HandMadePopup";

/** Each popup breaks one rule on purpose. Its story passes only if the contract stops at that rule's step. */
const meta = { title: "Testing/Broken popups", parameters: { layout: "padded" } } satisfies Meta;
export default meta;

interface Breakage {
  flaw: StepId;
  mistake: string;
  failsAt: string;
  modal?: boolean;
  child?: boolean;
}

const QUICK_TO_FAIL_MS = 1000;

function broken({ flaw, mistake, failsAt, modal = false, child = false }: Breakage): StoryObj {
  const contract = dismissalContract({
    trigger: "Open Notes",
    popup: { role: "dialog", name: "Notes" },
    kind: modal ? "modal" : "popover",
    child: child ? { trigger: "Open Child", popup: { role: "dialog", name: "Child" } } : undefined,
    timeout: QUICK_TO_FAIL_MS,
  });
  return {
    render: () => (
      <div style={{ maxWidth: "60ch" }}>
        <HandMadePopup name="Notes" flaw={flaw} modal={modal} {...(child && { child: "Child" })} />
        <p>{mistake}</p>
        <pre data-testid="verdict" style={{ whiteSpace: "pre-wrap" }} />
      </div>
    ),
    // One of these popups leaves the page locked.
    beforeEach: () => () => document.documentElement.style.removeProperty("overflow"),
    async play({ canvasElement, step }) {
      let failure: Error | undefined;
      await contract({
        canvasElement,
        // An error that left the step would mark the story itself as failed.
        async step(label, play) {
          if (failure) return;
          await step(label, () => play().catch((error: Error) => void (failure = error)));
        },
      });
      const verdict = failure?.message ?? "Every step passed.";
      within(canvasElement).getByTestId("verdict").textContent = verdict;
      await step("That step failed, as it should", () => expect(verdict.split("\n")[0]).toBe(failsAt));
    },
  };
}

export const Rule1ClosesOnAPressInside: StoryObj = broken({
  flaw: "inside",
  mistake: "It does not count its own box as inside.",
  failsAt: "Rule 1: A press inside leaves it open",
});

export const Rule2ClosesWhenADragEndsOutside: StoryObj = broken({
  flaw: "drag-out",
  mistake: "It looks only at where a press ends, so selecting text can close it.",
  failsAt: "Rule 2: A drag from inside to outside leaves it open",
});

export const Rule3MissesAStoppedPress: StoryObj = broken({
  flaw: "stopped-press",
  mistake: "It listens in the bubble phase, where stopPropagation() hides a press from it.",
  failsAt: "Rule 3: A press on something that stops its events closes it",
});

export const Rule4ClosesWithItsChild: StoryObj = broken({
  flaw: "child-outside",
  modal: true,
  child: true,
  mistake: "One press on the backdrop closes both this modal and the popup above it.",
  failsAt: "Rule 4: A press outside both closes only its child",
});

export const Rule5IgnoresEscape: StoryObj = broken({
  flaw: "escape",
  mistake: "It has no handler for Escape.",
  failsAt: "Rule 5: Escape closes it",
});

export const Rule6LeavesThePageLocked: StoryObj = broken({
  flaw: "clean-up",
  modal: true,
  mistake: "It locks the page's scroll, and never unlocks it.",
  failsAt: "Rule 6: Closing leaves nothing behind: no scroll lock, inert page or backdrop",
});

export const Rule7LosesTheFocus: StoryObj = broken({
  flaw: "focus-back",
  mistake: "It does not give the focus back to its trigger.",
  failsAt: "Rule 7: The focus returns on closing",
});

export const Rule8LetsTabOut: StoryObj = broken({
  flaw: "focus-trap",
  modal: true,
  mistake: "It has a backdrop, but Tab walks out into the page.",
  failsAt: "Rule 8: Tab and Shift+Tab never reach the page behind it",
});
