import { userEvent } from "@vitest/browser/context";
import { toast } from "ttl-workbench";
import { click, press } from "ttl-workbench/testing";
import { expect, test } from "vitest";
import { expectFocus, get, until } from "../support/render";
import { expectTitles, isReachable, renderToaster, stay } from "./toaster";

test("an error of any shape is shown by its message", async () => {
  renderToaster(null, { limit: 9 });
  const error = { message: "Not allowed", code: 403 } as never;
  toast.error(error, { description: error });
  toast.error({ title: "Not found", status: 404 } as never);
  toast.error([new Error("One"), ", two"] as never);
  toast.error({ code: 1 } as never);
  await toast.promise(Promise.reject(error), { loading: "…", error: (reason) => reason as never }).catch(() => {});
  await expectTitles("Not allowed", "Not found", "One, two", "Something went wrong.", "Not allowed");
});

test("what an action puts in its place is shown", async () => {
  renderToaster();
  const onClick = () => toast.error("Too late", { id: "it", ...stay });
  toast("Archived", { id: "it", action: { label: "Undo", onClick } });
  await click(await get(".ttl-toast .ttl-button"));
  await expectTitles("Too late");
  await click(await get(".ttl-toast .ttl-close"));
  await expectTitles();
});

test("a thousand instant promises mount only a few toasts", async () => {
  renderToaster();
  const seen = new Set<Element>();
  for (let at = 0; at < 1000; at++) {
    await toast.promise(Promise.resolve(), { loading: `Saving ${at}` });
    const now = document.querySelectorAll(".ttl-toast");
    expect(now.length).toBeLessThan(10);
    now.forEach((each) => seen.add(each));
  }
  toast("Done");
  await expectTitles("Done");
  expect(seen.size).toBeLessThan(30);
});

test("tall toasts share the screen, and the keyboard can scroll them", async () => {
  renderToaster();
  for (const title of ["One", "Two", "Three"]) toast(title, { description: <div style={{ height: 2000 }} />, ...stay });
  await expectTitles("One", "Two", "Three");
  await until(() => [...document.querySelectorAll(".ttl-toast-title")].every(isReachable)).toBe(true);
  for (const key of ["F8", "Tab", "End"]) await press(key);
  await until(async () => (await get(".ttl-toast-text")).scrollTop).toBeGreaterThan(1000);
});

test("its words can be selected, and a click on them leaves the focus where it was", async () => {
  renderToaster(<input aria-label="Name" />);
  toast(<span id="code">7f3a91</span>, stay);
  (await get("input")).focus();
  await click(await get("#code"));
  await expectFocus("input");
  await userEvent.dblClick(await get("#code"));
  expect(getSelection()!.toString()).toBe("7f3a91");
  await expectTitles("7f3a91");
});
