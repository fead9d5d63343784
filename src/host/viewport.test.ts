import { expect, test } from "vitest";
import { viewportOf } from "./viewport";

const kiosk = { kiosk: { styles: { width: "600px", height: "100%" } } };

test.each([
  [{ defaultViewport: "mobile1" }, undefined, { width: 320, height: 568 }],
  [{ defaultViewport: "mobile1" }, { value: "tablet", isRotated: true }, { width: 1112, height: 834 }],
  [{ options: kiosk }, { value: "kiosk" }, { width: 600, height: 720 }],
  [{ viewports: kiosk, defaultViewport: "kiosk", disable: true }, undefined, undefined],
  [{ defaultViewport: "responsive" }, undefined, undefined],
  [undefined, "reset", undefined],
])("the parameter %j with the global %j is a canvas of %j", (parameter, global, size) => {
  expect(viewportOf(parameter, global)).toEqual(size);
});
