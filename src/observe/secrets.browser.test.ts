import { expect, test } from "vitest";
import { click, type } from "../testing";
import { show, watch } from "./fixtures/watch";
import { accessibleName } from "./names";
import { isSecret } from "./secrets";

const HINT = `<div id="hint" role="tooltip" class="sheet below" hidden>Too short</div>`;
const FIELD = `id="f" oninput="$('hint').hidden = false"`;

test.each([
  ["whose type is switched", `<input ${FIELD} type="password">`, "$('f').type = 'text'"],
  [
    "that is replaced",
    `<input id="old" type="password"><input ${FIELD} hidden>`,
    "$('old').remove(); $('f').hidden = false",
  ],
  ["that is shown from the start", `<input ${FIELD} name="new_password">`, ""],
  ["that only styles mask", `<input ${FIELD} style="-webkit-text-security: disc">`, ""],
])("the timeline has dots for a password field %s", async (_, fields, onShow) => {
  const $ = show(
    `<div class="anchor"><input id="user">${fields}<button id="eye" onclick="${onShow}">Show</button>${HINT}</div>`,
  );
  const page = watch();
  await click($("eye"));
  await click($("f"));
  await type("QZQ");
  expect((await page.atRest()).moments.map(({ input }) => input.detail)).toEqual(["•••"]);
  expect(isSecret($("user"))).toBe(false);
});

test("a name that takes in a shown password has dots", () => {
  const $ = show(`<button id="use">Use <input name="password" value="QZQ"></button>`);
  expect(accessibleName($("use"))).toBe("Use •••");
});

test.each(["Secretary", "Search tokens", "Shipping"])("a field labelled %s is no secret", (label) => {
  expect(isSecret(show(`<label>${label} <input id="f"></label>`)("f"))).toBe(false);
});
