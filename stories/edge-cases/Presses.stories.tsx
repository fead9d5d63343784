import type { Meta, StoryObj } from "@storybook/react";
import { expect } from "@storybook/test";
import { useRef, useState, type ReactNode } from "react";
import { Modal, Popover, type TtlHandle } from "ttl-workbench";
import { click, clickOutside, drag, expectTrace, pressEscape } from "ttl-workbench/testing";
import { button, Row } from "../support/layout";
import { expectFocus, expectGone, expectShown, find, findText } from "../support/queries";
import { auditSkips } from "../support/audit";

const meta: Meta = { title: "Edge cases/Presses and keys" };
export default meta;

/** An open popover, with something on the page beside it. */
function Notes({ inside = <p>Bring traps.</p>, beside }: { inside?: ReactNode; beside?: ReactNode }): ReactNode {
  return (
    <Row>
      <Popover defaultOpen aria-label="Notes" placement="bottom-start" trigger={button("Notes")}>
        {inside}
      </Popover>
      {beside}
    </Row>
  );
}

async function expectStayed(): Promise<void> {
  await expectTrace("Notes", [1, 2, 1]);
  await expectShown("dialog");
}

export const DragFromInsideToOutside: StoryObj = {
  render: () => <Notes />,
  play: ({ step }) =>
    step("Selecting text past the edge closes nothing", async () => {
      await drag(await findText("Bring traps."), "outside");
      await expectStayed();
    }),
};

export const PressOutsideReleaseInside: StoryObj = {
  render: () => <Notes />,
  play: ({ step }) =>
    step("The press ended inside, so it stays", async () => {
      await drag("outside", await findText("Bring traps."));
      await expectStayed();
    }),
};

export const LabelClickTicksOnce: StoryObj = {
  render: () => (
    <Notes
      inside={
        <label>
          <input type="checkbox" /> <span>Packed</span>
        </label>
      }
    />
  ),
  play: ({ step }) =>
    step("A label fires two clicks, but it is one gesture", async () => {
      await click(await findText("Packed"));
      await expect(await find("checkbox")).toBeChecked();
      await expectStayed();
    }),
};

function stopEverything(element: HTMLElement | null): void {
  for (const type of ["pointerdown", "mousedown", "pointerup", "mouseup", "click"]) {
    element?.addEventListener(type, (event) => event.stopImmediatePropagation());
  }
}

export const OutsideElementStopsPropagation: StoryObj = {
  render: () => <Notes beside={<input ref={stopEverything} className="ttl-input" aria-label="Search" />} />,
  play: ({ step }) =>
    step("It closes all the same, and the focus stays where the user put it", async () => {
      const dialog = await find("dialog");
      await click(await find("textbox"));
      await expectTrace("Notes", [1, 0]);
      await expectGone(dialog);
      await expectFocus(await find("textbox"));
    }),
};

function Vanishing(): ReactNode {
  const [isGone, setGone] = useState(false);
  return isGone ? (
    <p>Done.</p>
  ) : (
    <button className="ttl-button" onPointerDown={() => setGone(true)}>
      Tick off every item on this list
    </button>
  );
}

export const InsideButtonRemovesItself: StoryObj = {
  render: () => <Notes inside={<Vanishing />} />,
  play: ({ step }) =>
    step("The press is judged where it began", async () => {
      await click(await find("button", /Tick off/));
      await findText("Done.");
      await expectStayed();
    }),
};

export const InnerWidgetUsesEscape: StoryObj = {
  parameters: auditSkips("escape", "The field that has the focus takes every Escape"),
  render: () => (
    <Notes
      inside={
        <input
          className="ttl-input"
          aria-label="Note"
          onKeyDown={(event) => event.key === "Escape" && event.preventDefault()}
        />
      }
    />
  ),
  play: ({ step }) =>
    step("preventDefault() keeps it open", async () => {
      await expectFocus(await find("textbox"));
      await pressEscape();
      await expectStayed();
    }),
};

export const InnerWidgetOnlyStopsEscape: StoryObj = {
  render: () => (
    <Notes inside={<input className="ttl-input" aria-label="Note" onKeyDown={(event) => event.stopPropagation()} />} />
  ),
  play: ({ step }) =>
    step("stopPropagation() cannot hide the gesture", async () => {
      await expectFocus(await find("textbox"));
      await pressEscape();
      await expectTrace("Notes", [1, 0]);
    }),
};

function Reminder(): ReactNode {
  const modal = useRef<TtlHandle>(null);
  return (
    <>
      <button className="ttl-button" onClick={() => setTimeout(() => modal.current?.makeVisible(), 200)}>
        Remind me
      </button>
      <Modal ref={modal} title="Reminder" />
    </>
  );
}

export const OpenedByATimer: StoryObj = {
  render: () => <Reminder />,
  async play({ step }) {
    await step("One Escape closes it", async () => {
      await click(await find("button", "Remind me"));
      await expectTrace("Reminder", [0, 2, 1]);
      await pressEscape();
      await expectTrace("Reminder", [0, 2, 1, 0]);
    });
    await step("So does one click", async () => {
      await click(await find("button", "Remind me"));
      await expectShown("dialog");
      await clickOutside();
      await expectTrace("Reminder", [0, 2, 1, 0, 2, 1, 0]);
    });
  },
};

function MountedByAClick(): ReactNode {
  const [isMounted, setMounted] = useState(false);
  return (
    <>
      <button className="ttl-button" onPointerDown={() => setMounted(true)}>
        Show
      </button>
      {isMounted && <Modal open title="Notes" onOpenChange={setMounted} />}
    </>
  );
}

export const TheOpeningClickReachesTheDocument: StoryObj = {
  parameters: auditSkips("keyboard-open", "It is about opening on pointerdown"),
  render: () => <MountedByAClick />,
  play: ({ step }) =>
    step("The press that mounted it does not close it", async () => {
      await click(await find("button", "Show"));
      await expectStayed();
    }),
};
