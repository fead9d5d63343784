import type { Meta, StoryObj } from "@storybook/react";
import { expect, screen, userEvent, waitFor } from "@storybook/test";
import { inspectTtl, Modal } from "ttl-workbench";

const meta = {
  title: "Popups/Modal",
  component: Modal,
  args: { title: "Edit weapon", trigger: <button>Edit</button>, children: "Hello" },
} satisfies Meta<typeof Modal>;
export default meta;

export const Escape: StoryObj<typeof meta> = {
  async play() {
    await userEvent.click(screen.getByRole("button", { name: "Edit" }));
    await screen.findByRole("dialog");
    await userEvent.keyboard("{Escape}");
    await waitFor(() => expect(screen.queryByRole("dialog")).toBeNull());
    await expect(
      inspectTtl()
        .trace()
        .map(({ to }) => to),
    ).toEqual([2, 1, 0]);
  },
};
