import { expect, onTestFinished, test } from "vitest";
import { freshPage, observersReported, onEveryFrame } from "../../tests/support/page";
import { keepFocusIn } from "./keep-focus";

function setUp() {
  const scene = freshPage(`
    <div id=surface tabindex=-1><button id=first></button><button id=second></button><p id=clock></p></div>`);
  scene.$("first").focus();
  const keep = () => onTestFinished(keepFocusIn(scene.$("surface")));
  return { ...scene, keep, focused: () => scene.document.activeElement?.id };
}

test("the focus comes back although the page changes on every frame", async () => {
  const { $, view, keep, focused } = setUp();
  keep();
  onEveryFrame(view, () => $("clock").replaceChildren(`${performance.now()}`));
  $("first").remove();
  await observersReported();
  expect(focused()).toBe("second");
});

test("a library that restores the focus in the next frame, if it is still lost, comes first", async () => {
  const { $, view, document, keep, focused } = setUp();
  keep();
  $("clock").append("An earlier change in the same frame");
  await Promise.resolve();
  $("clock").tabIndex = -1;
  view.requestAnimationFrame(() => document.activeElement === document.body && $("clock").focus());
  $("first").remove();
  await observersReported();
  expect(focused()).toBe("clock");
});

test("a focus that was lost just before the watch began comes back too", async () => {
  const { $, keep, focused } = setUp();
  $("first").remove();
  keep();
  await observersReported();
  expect(focused()).toBe("surface");
});
