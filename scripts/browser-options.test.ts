import { expect, test } from "vitest";
import { chooseEngine } from "./browser-options";

test("the mode chooses the browser, then the setting, and a wrong setting is an error", () => {
  expect(chooseEngine("webkit", "firefox")).toBe("webkit");
  expect(chooseEngine("test", "firefox")).toBe("firefox");
  expect(chooseEngine("test", undefined)).toBe("chromium");
  expect(() => chooseEngine("test", "safari")).toThrow('TTL_BROWSER is "safari", but must be one of');
});
