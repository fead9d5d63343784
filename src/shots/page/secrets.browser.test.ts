import { expect, test } from "vitest";
import { show } from "../../observe/fixtures/watch";
import { withSecretsMasked } from "../../audit/page/mask";

test("a shown password is dots in a picture, and only then", async () => {
  const $ = show(`<input id="user" value="Hinoa"><input id="password" value="QZQ">`);
  const masks = () =>
    ["user", "password"].map((id) => getComputedStyle($(id)).getPropertyValue("-webkit-text-security"));
  await withSecretsMasked(async () => expect(masks()).toEqual(["none", "disc"]));
  expect(masks()).toEqual(["none", "none"]);
});
