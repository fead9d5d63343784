import { toast, Toaster } from "ttl-workbench";
import { click, hover, press, unhover } from "ttl-workbench/testing";
import { expect, test, vi } from "vitest";
import { swipe } from "../support/devices";
import { get, spyOnConsole, stopClock, until } from "../support/render";
import { expectTitles, renderToaster, stay, titles } from "./toaster";

test("shows up to its limit in a live region that was there before, and the rest in turn", async () => {
  renderToaster(null, { limit: 2 });
  const region = await get("[aria-live=polite]");
  const [first, , third] = ["One", "Two", "Three", "Four"].map((title) => toast(title, stay));
  await expectTitles("One", "Two");
  expect(region.textContent).toBe("OneTwo");
  toast.dismiss(third);
  toast.dismiss(first);
  await expectTitles("Two", "Four");
  toast.dismiss();
  await until(() => region.childElementCount).toBe(0);
});

test("an id changes a toast in place, and shows it anew once it has closed", async () => {
  renderToaster();
  toast.loading("Saving", { id: 0 });
  const box = await get(".ttl-toast");
  toast.error(new Error("Disk <b>full</b>") as never, { id: 0, ...stay });
  await expectTitles("Disk <b>full</b>");
  expect([await get(".ttl-toast"), box.role]).toEqual([box, "alert"]);
  toast.dismiss(0);
  toast("Again", { id: 0, ...stay });
  await until(() => box.isConnected).toBe(false);
  await expectTitles("Again");
});

test("a promise's toast goes from loading to its result, and the promise is handed back", async () => {
  renderToaster();
  const [saving, failing] = [Promise.withResolvers<number>(), Promise.withResolvers<number>()];
  const saved = toast.promise(saving.promise, {
    loading: "Saving",
    success: (count) => ({ title: `Saved ${count}`, ...stay }),
  });
  const failed = toast.promise(failing.promise, { loading: "Sending" });
  await expectTitles("Saving", "Sending");
  saving.resolve(3);
  failing.reject(new Error("Offline"));
  await expectTitles("Saved 3", "Offline");
  expect([...document.querySelectorAll<HTMLElement>(".ttl-toast")].map(({ dataset }) => dataset.variant)).toEqual([
    "success",
    "error",
  ]);
  expect(await saved).toBe(3);
  await expect(failed).rejects.toThrow("Offline");
});

test("with no Toaster it warns, and waits for one", async () => {
  const warnings = spyOnConsole("warn");
  toast("Early", stay);
  await until(warnings).toEqual([expect.stringContaining("Render one <Toaster />")]);
  renderToaster(<Toaster />);
  await expectTitles("Early");
});

test("its time runs out, but not under the pointer, with the focus, or in a hidden tab", async () => {
  const reasons: string[] = [];
  renderToaster(<button id="start">Start</button>);
  await click(await get("#start"));
  const advance = stopClock();
  const after = (ms: number) => advance(ms).then(titles);
  toast("Saved", { onOpenChange: (_, { reason }) => reasons.push(reason) });
  await after(0);
  await after(0);
  expect(await after(3000)).toEqual(["Saved"]);
  const box = document.querySelector(".ttl-toast")!;
  await hover(box);
  expect(await after(60_000)).toEqual(["Saved"]);
  await press("F8");
  await unhover(box);
  expect(await after(60_000)).toEqual(["Saved"]);
  const hidden = vi.spyOn(document, "hidden", "get").mockReturnValue(true);
  await press("F8");
  expect(await after(60_000)).toEqual(["Saved"]);
  hidden.mockRestore();
  document.dispatchEvent(new Event("visibilitychange"));
  expect(await after(1999)).toEqual(["Saved"]);
  expect([await after(1), reasons]).toEqual([[], ["timeout"]]);
});

test("a swipe dismisses it, and a short or inward one does not", async () => {
  const onClick = vi.fn();
  const reasons: string[] = [];
  renderToaster();
  toast("Saved", {
    ...stay,
    action: { label: "Undo", onClick },
    onOpenChange: (_, { reason }) => reasons.push(reason),
  });
  const box = await get(".ttl-toast");
  await swipe(box, { y: -120 });
  await swipe(box, { x: 20 });
  await until(() => box.style.translate).toBe("");
  await swipe(await get(".ttl-toast .ttl-button"), { x: -200 });
  await expectTitles();
  expect([reasons, onClick.mock.calls]).toEqual([["swipe"], []]);
});
