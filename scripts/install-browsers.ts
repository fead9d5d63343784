// Installs each browser that the tests use and this machine lacks.
import { ensureBrowser } from "./browser";
import { DESKTOP_PACKAGES } from "./desktop/desktop";
import { ensureCommands } from "./desktop/packages";

ensureCommands({
  ...DESKTOP_PACKAGES,
  WebKitWebDriver: "webkit2gtk-driver",
  // The full browser would do, but takes longer.
  "chromium-headless-shell": "chromium-headless-shell",
});
await ensureBrowser("full chromium");
await ensureBrowser("firefox");
