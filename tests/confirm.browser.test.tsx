import { useState } from "react";
import { confirm, ConfirmDialog, ConfirmHost, Menu, MenuItem, Modal } from "ttl-workbench";
import { click, clickOutside, press, pressEscape } from "ttl-workbench/testing";
import { expect, test, vi } from "vitest";
import { expectFocus, expectOpen, get, render, until } from "./support/render";

const CONFIRM = "[role=alertdialog] [data-variant]";

test("it is busy until an async onConfirm settles, and stays open with the error if that rejects", async () => {
  let work = Promise.withResolvers<void>();
  const [onConfirm, onCancel] = [vi.fn(() => work.promise), vi.fn()];
  render(<ConfirmDialog defaultOpen closeOnOutside title="Delete?" onConfirm={onConfirm} onCancel={onCancel} />);
  const button = await get(CONFIRM);
  await click(button);
  await press("Enter");
  await pressEscape();
  await clickOutside();
  await click(await get("[data-autofocus]"));
  await expectOpen("Delete?");
  expect([button.ariaBusy, onConfirm.mock.calls.length]).toEqual(["true", 1]);
  work.reject(new Error("It is <in> use"));
  expect((await get("[role=alert]")).textContent).toBe("It is <in> use");
  work = Promise.withResolvers();
  await click(button);
  expect(document.querySelector("[role=alert]")).toBeNull();
  work.resolve();
  await expectOpen();
  expect(onCancel).not.toHaveBeenCalled();
});

test("work from an earlier opening does not close or block a later one", async () => {
  const work = Promise.withResolvers<void>();
  const onOpenChange = vi.fn();
  const dialog = (open: boolean) => (
    <ConfirmDialog open={open} onOpenChange={onOpenChange} title="Delete?" onConfirm={() => work.promise} />
  );
  const { rerender } = render(dialog(true));
  await click(await get(CONFIRM));
  rerender(dialog(false));
  rerender(dialog(true));
  work.resolve();
  await pressEscape();
  expect(onOpenChange.mock.calls.map(([, { reason }]) => reason)).toEqual(["escape"]);
});

test("confirm() resolves to the answer, over a modal that then has the focus again", async () => {
  const { rerender } = render(
    <>
      <Modal defaultOpen title="Edit">
        <input id="name" aria-label="Name" />
      </Modal>
      <ConfirmHost confirmLabel="Yes" />
    </>,
  );
  await expectFocus("#name");
  const declined = confirm("Discard?");
  await expectOpen("Edit", "Discard?");
  await pressEscape();
  expect(await declined).toBe(false);
  await expectFocus("#name");

  const [work, onAnswer] = [Promise.withResolvers<void>(), vi.fn()];
  void confirm({ title: "Delete?", onConfirm: () => work.promise }).then(onAnswer);
  await click(await get(CONFIRM));
  expect([(await get(CONFIRM)).textContent, onAnswer.mock.calls]).toEqual(["Yes", []]);
  work.resolve();
  await until(() => onAnswer.mock.calls).toEqual([[true]]);

  const abandoned = confirm("Leave?");
  await expectOpen("Edit", "Leave?");
  rerender(null);
  expect(await abandoned).toBe(false);
  await expect(confirm("Anyone?")).rejects.toThrow("Render one <ConfirmHost />");
});

test("asked from the menu of a row that it then removes, it leaves the focus on the next row", async () => {
  function Rows() {
    const [rows, setRows] = useState(["one", "two", "three"]);
    const remove = (row: string) =>
      confirm({ title: "Delete?", onConfirm: async () => setRows(rows.filter((each) => each !== row)) });
    return rows.map((row) => (
      <Menu key={row} trigger={<button id={row}>{row}</button>}>
        <MenuItem onSelect={() => void remove(row)}>Delete</MenuItem>
      </Menu>
    ));
  }
  render(
    <>
      <Rows />
      <ConfirmHost />
    </>,
  );
  await click(await get("#two"));
  await press("Enter");
  await click(await get(CONFIRM));
  await expectFocus("#three");
});
