import { expect, test } from "vitest";
import { freshPage } from "../../tests/support/page";
import { exitAnimations } from "./exit";

test("an exit is the animations of a surface and its layer that will end", () => {
  const { $ } = freshPage("<div id=layer><div id=surface><p id=content>");
  const fade = (id: string, iterations = 1) => $(id).animate({ opacity: 0 }, { id, duration: 60_000, iterations });
  for (const id of ["layer", "surface", "content"]) fade(id);
  fade("surface", Infinity);
  expect(exitAnimations($("surface")).map(({ id }) => id)).toEqual(["layer", "surface"]);
});

test("there is none without a surface, or where elements have no animations, as in jsdom", () => {
  const { $ } = freshPage("<div id=surface>");
  expect(exitAnimations(null)).toEqual([]);
  expect(exitAnimations(Object.assign($("surface"), { getAnimations: undefined }))).toEqual([]);
});
