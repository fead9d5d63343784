import { expect, test } from "vitest";
import { show } from "../../observe/fixtures/watch";
import { maskSecrets } from "./mask";

test("a shown password is dots in a picture, and only then", () => {
  const $ = show(`<input id="user" value="Hinoa"><input id="password" value="QZQ">`);
  const masks = () =>
    ["user", "password"].map((id) => getComputedStyle($(id)).getPropertyValue("-webkit-text-security"));
  const unmask = maskSecrets();
  expect(masks()).toEqual(["none", "disc"]);
  unmask();
  expect(masks()).toEqual(["none", "none"]);
});
