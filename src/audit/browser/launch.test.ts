import { expect, test } from "vitest";
import { findBrowser } from "./launch";

const on = (platform: NodeJS.Platform, env: NodeJS.ProcessEnv, ...files: string[]) => ({
  platform,
  env,
  exists: (file: string) => files.includes(file),
});

test("the setting wins, and a wrong one is an error", () => {
  const env = { CHROMIUM_PATH: "/opt/mine", PATH: "/bin" };
  expect(findBrowser("chromium", on("linux", env, "/opt/mine", "/bin/chromium"))).toBe("/opt/mine");
  expect(() => findBrowser("chromium", on("linux", env, "/bin/chromium"))).toThrow(
    'CHROMIUM_PATH is "/opt/mine", but there is no such file',
  );
});

test.each([
  ["linux", { PATH: "/a:/b" }, "/b/google-chrome"],
  ["darwin", {}, "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"],
  ["darwin", { HOME: "/Users/x" }, "/Users/x/Applications/Chromium.app/Contents/MacOS/Chromium"],
  ["win32", { LOCALAPPDATA: "C:\\Local" }, "C:\\Local\\Google\\Chrome\\Application\\chrome.exe"],
  ["win32", { PATH: "C:\\a;D:\\b" }, "D:\\b\\chrome.exe"],
] as const)("on %s with %o it finds %s", (platform, env, file) => {
  expect(findBrowser("chromium", on(platform, env, file))).toBe(file);
  expect(findBrowser("chromium", on(platform, env))).toBeUndefined();
});

test("the headless shell is preferred, unless the full browser is asked for", () => {
  const machine = on("linux", { PATH: "/bin" }, "/bin/chromium", "/bin/chromium-headless-shell");
  expect(findBrowser("chromium", machine)).toBe("/bin/chromium-headless-shell");
  expect(findBrowser("full chromium", machine)).toBe("/bin/chromium");
});
