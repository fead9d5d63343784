import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { expect, onTestFailed, onTestFinished, test } from "vitest";
import { freePort } from "../../../scripts/free-port";
import { Controls } from "./controls";
import { launch, openUi } from "./ui";

// The examples' page and the props tables are served by other code than builds them.
test("under the dev server too, examples run, props are listed and the controls and the theme work", async () => {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const command = createRequire(import.meta.url)
    .resolve("storybook/package.json")
    .replace(/package\.json$/, "bin/index.cjs");
  const flags = `dev --host 127.0.0.1 --port ${port} --exact-port --ci --disable-telemetry --no-version-updates`;
  // As a user's shell would start it: our Vite config looks for Vitest's variables.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV|TEST$)/.test(name)),
  );
  const server = spawn(process.execPath, [command, ...flags.split(" ")], { env, stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(server, "exit");
  const browser = await launch();
  onTestFinished(async () => {
    await browser.close();
    server.kill();
    await exited;
  });
  let output = "";
  server.stdout.on("data", (text) => (output += text));
  onTestFailed(() => console.error(output));
  await new Promise((resolve, reject) => {
    server.stdout.on("data", (text) => String(text).includes(url) && resolve(undefined));
    void exited.then(() => reject(new Error("The dev server stopped.")));
  });

  const ui = await openUi(browser, url, "popups-dropdown--docs", { query: "globals=theme:dark" });
  const example = ui.canvas.frameLocator("[data-example='Dropdown/Plain'] iframe[aria-busy=false]");
  await example.locator("html[data-ttl-theme=dark] [role=listbox]").waitFor();
  expect(await ui.canvas.locator("[data-props=Dropdown]").textContent()).toContain('Default: "bottom-start"');

  await ui.show("popups-dropdown--resting");
  const controls = new Controls(ui);
  await controls.type("label", "Hello");
  await controls.set("multiple", "true");
  await ui.page.getByRole("tab", { name: "Theme" }).click();
  await ui.page.getByLabel("--ttl-radius", { exact: true }).fill("3");
  expect(await ui.canvas.getByRole("combobox").evaluate((field) => getComputedStyle(field).borderRadius)).toBe("3px");
  expect(await ui.canvas.getByRole("combobox", { name: "Hello" }).textContent()).toContain("Fire");
});
