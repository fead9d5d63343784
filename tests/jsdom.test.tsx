// @vitest-environment jsdom
import { cleanup, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import {
  Combobox,
  CommandPalette,
  confirm,
  ConfirmHost,
  Dropdown,
  HoverCard,
  toast,
  Toaster,
  TtlRoot,
  useAsyncOptions,
} from "ttl-workbench";
import { afterEach, expect, test, vi } from "vitest";

afterEach(cleanup);

const users = Array.from({ length: 300 }, (_, at) => ({ value: at, label: `User ${at}` }));

test("a long list renders its rows, though nothing has a size", async () => {
  const onValueChange = vi.fn();
  render(<Dropdown label="User" options={users} onValueChange={onValueChange} />, { wrapper: TtlRoot });
  await userEvent.click(screen.getByRole("combobox"));
  await userEvent.click(screen.getByText("User 299"));
  expect(onValueChange.mock.calls).toEqual([[299]]);
});

test("a further page is loaded by its row", async () => {
  function Search() {
    const search = useAsyncOptions<(typeof users)[0], number>(async (_, { cursor = 0 }) => ({
      options: [users[cursor]],
      cursor: cursor + 1,
    }));
    return <Combobox label="User" {...search} />;
  }
  render(<Search />, { wrapper: TtlRoot });
  await userEvent.click(screen.getByRole("combobox"));
  await userEvent.click(await screen.findByText("Load more"));
  await screen.findByText("User 1");
  expect(screen.getAllByRole("option").map(({ textContent }) => textContent)).toEqual([
    "User 0",
    "User 1",
    "Load more",
  ]);
});

test("a palette, a question, a toast and a hover card work with no set-up", async () => {
  const undo = vi.fn();
  const remove = async () =>
    (await confirm("Delete?")) && toast("Deleted", { action: { label: "Undo", onClick: undo } });
  render(
    <>
      <CommandPalette commands={[{ label: "Delete", onSelect: () => void remove() }]} />
      <HoverCard delay={0} trigger={<a href="#ada">Ada</a>}>
        Her posts
      </HoverCard>
      <ConfirmHost />
      <Toaster />
    </>,
    { wrapper: TtlRoot },
  );
  await userEvent.keyboard("{Control>}k{/Control}del{Enter}");
  await userEvent.click(await screen.findByRole("button", { name: "Confirm" }));
  await userEvent.click(await screen.findByRole("button", { name: "Undo" }));
  expect([undo.mock.calls.length, screen.queryByText("Deleted")]).toEqual([1, null]);
  await userEvent.hover(screen.getByText("Ada"));
  expect((await screen.findByRole("dialog", { name: "Ada" })).textContent).toBe("Her posts");
});
