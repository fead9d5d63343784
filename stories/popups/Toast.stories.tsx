import type { Meta, StoryObj } from "@storybook/react";
import { expect, fn } from "@storybook/test";
import { createRef } from "react";
import { Modal, toast, Toast, Toaster, type ToastProps, type TtlHandle } from "ttl-workbench";
import {
  click,
  clickOutside,
  dismissalContract,
  expectTrace,
  getTrace,
  press,
  pressEscape,
} from "ttl-workbench/testing";
import { TextField } from "../support/layout";
import { expectFocus, expectGone, expectShown, find, findText } from "../support/queries";

const meta: Meta<typeof Toast> = {
  title: "Popups/Toast",
  component: Toast,
  args: {
    title: "Build archived",
    description: "Fire long sword",
    variant: "success",
    action: { label: "Undo", onClick: fn() },
    onOpenChange: fn(),
  },
  parameters: { layout: "centered" },
  render: ({ title, ...options }) => (
    <>
      <button className="ttl-button" onClick={() => toast(title, { duration: Infinity, ...options })}>
        Archive
      </button>
      <Toaster />
    </>
  ),
};
export default meta;
type Story = StoryObj<typeof Toast>;

const handle = createRef<TtlHandle>();

export const Resting: StoryObj<ToastProps & { buttonText: string }> = {
  tags: ["resting"],
  args: { defaultOpen: true, buttonText: "Archive" },
  argTypes: { buttonText: { description: "The text of the button that shows it." } },
  render: ({ buttonText, ...args }) => (
    <>
      <button className="ttl-button" onClick={() => handle.current?.makeVisible()}>
        {buttonText}
      </button>
      <Toast {...args} ref={handle} duration={Infinity} />
    </>
  ),
};

export const Variants: Story = {
  render: () => (
    <>
      <Toast defaultOpen duration={Infinity} title="Link copied" />
      <Toast defaultOpen duration={Infinity} variant="info" title="A new catalogue is out" />
      <Toast defaultOpen duration={Infinity} variant="success" title="Build saved" />
      <Toast defaultOpen duration={Infinity} variant="warning" title="Storage is nearly full" />
      <Toast defaultOpen duration={Infinity} variant="error" title="The upload failed" description="You are offline." />
      <Toast defaultOpen variant="loading" title="Uploading…" />
    </>
  ),
  play: () => expectShown("alert"),
};

export const OutlastsGestures: Story = {
  async play({ step, args }) {
    await step("Show it", async () => {
      await click(await find("button", "Archive"));
      await expectShown("status");
    });
    await step("A press outside and Escape leave it", async () => {
      await clickOutside();
      await pressEscape();
      await expect(getTrace().filter(({ reason }) => reason === "apart").length).toBeGreaterThanOrEqual(2);
    });
    await step("Its action runs, and closes it", async () => {
      const box = await find("status");
      await click(await find("button", "Undo"));
      await expectGone(box);
      await expect(args.onOpenChange).toHaveBeenCalledWith(false, expect.objectContaining({ reason: "pick" }));
    });
  },
};

export const TimesOut: Story = {
  render: (args) => <Toast {...args} defaultOpen duration={50} />,
  play: () => expectTrace("Build archived", [1, -1]),
};

export const OverAModal: Story = {
  render: (args) => (
    <Modal defaultOpen title="Edit build">
      <TextField label="Name" defaultValue="Ember Fang" />
      <Toast {...args} defaultOpen duration={Infinity} />
    </Modal>
  ),
  async play({ step }) {
    await step("F8 reaches it, and Tab its action", async () => {
      await findText("Build archived");
      await press("F8");
      await press("Tab");
      await expectFocus(await find("button", "Undo"));
    });
    await step("Escape closes the toast alone, and the focus goes back", async () => {
      const box = await find("status");
      await pressEscape();
      await expectGone(box);
      await expectFocus(await find("textbox", "Name"));
    });
  },
};

export const Contract: Story = {
  // The contract drags out of it, which would be a swipe.
  args: { closeOnSwipe: false },
  play: dismissalContract({
    trigger: { role: "button", name: "Archive" },
    popup: { role: "status" },
    closeOnOutside: false,
    closeOnEscape: false,
    close: () => toast.dismiss(),
    skip: { "focus-in": "a toast takes no focus", trigger: "a second press shows a second toast" },
  }),
};
