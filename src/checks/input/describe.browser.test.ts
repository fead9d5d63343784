import { expect, onTestFinished, test } from "vitest";
import { describeElement } from "./describe";

test.each([
  ["<label>Email <input data-it></label>", '<input> "Email"'],
  ["<div data-it role=dialog aria-labelledby=title><h2 id=title>Edit</h2>Fields</div>", '<div role="dialog"> "Edit"'],
  ["<button data-it aria-label=Close>×</button>", '<button> "Close"'],
  ["<p data-it class=note>Not  saved</p>", '<p class="note"> "Not saved"'],
])("%s is named by its accessible name, or else its text", (markup, expected) => {
  const box = document.body.appendChild(document.createElement("div"));
  onTestFinished(() => box.remove());
  box.innerHTML = markup;
  expect(describeElement(box.querySelector("[data-it]"))).toBe(expected);
});

test("an element that has left the page is still described", () => {
  const dialog = Object.assign(document.createElement("div"), { role: "dialog", textContent: "Edit" });
  dialog.setAttribute("aria-labelledby", "title");
  expect(describeElement(dialog)).toBe('<div role="dialog"> "Edit"');
});
