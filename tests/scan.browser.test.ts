import axe from "axe-core";
import { expect, onTestFinished, test, vi } from "vitest";
import { scan } from "../.storybook/scan";

// The stories' accessibility scan skips a page that it has found clean. That must never hide a violation.

function show(markup: string) {
  const box = document.body.appendChild(document.createElement("div"));
  box.innerHTML = markup;
  onTestFinished(() => box.remove());
  return box;
}

const labelled = (label: string, field: string) => `<label for=${label}>Name</label><input id=${field}>`;

test("the same page is scanned once, whatever numbers React gave its ids", async () => {
  const run = vi.spyOn(axe, "run");
  onTestFinished(() => run.mockRestore());
  const box = show(labelled("_r_1_", "_r_1_"));
  await scan();
  box.innerHTML = labelled("_r_2a_", "_r_2a_");
  await scan();
  expect(run).toHaveBeenCalledOnce();
  box.innerHTML = labelled("_r_3_", "_r_4_");
  await expect(scan()).rejects.toThrow("label: Form elements must have labels");
});

test("a page with a violation fails every time, unless that rule is off", async () => {
  show("<button></button>");
  await scan([{ id: "button-name", enabled: false }]);
  await expect(scan()).rejects.toThrow("button-name");
  await expect(scan()).rejects.toThrow("button-name");
});

test.each([
  ["the focus", (box: Element) => box.querySelector("a")?.focus()],
  ["the theme", () => document.documentElement.setAttribute("data-faint", "")],
  ["a style sheet", () => document.styleSheets[document.styleSheets.length - 1].insertRule("#link { color: #eee }")],
])("it is scanned again after a change of %s", async (name, change) => {
  onTestFinished(() => document.documentElement.removeAttribute("data-faint"));
  const box = show(`<style>a:focus, [data-faint] a { color: #eee }</style><a id=link href=#>About ${name}</a>`);
  await scan();
  change(box);
  await expect(scan()).rejects.toThrow("color-contrast");
});

test("and after a change in a shadow root, which the markup does not show", async () => {
  const shadow = show("").attachShadow({ mode: "open" });
  await scan();
  shadow.innerHTML = "<button></button>";
  await expect(scan()).rejects.toThrow("button-name");
});

test("what is inert is scanned once it can be reached again, and what is beside it meanwhile", async () => {
  const [page, dialog] = [show("<button></button>"), show("<p>Saved</p>")];
  page.inert = true;
  await scan();
  dialog.innerHTML = "<input>";
  await expect(scan()).rejects.toThrow("label: Form elements must have labels");
  dialog.remove();
  page.inert = false;
  await expect(scan()).rejects.toThrow("button-name");
});

test("a body that is hidden from screen readers fails, though it hides every other violation", async () => {
  show("<button></button>");
  document.body.setAttribute("aria-hidden", "true");
  onTestFinished(() => document.body.removeAttribute("aria-hidden"));
  await expect(scan()).rejects.toThrow("aria-hidden-body");
});
