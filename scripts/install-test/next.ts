import assert from "node:assert/strict";
import { once } from "node:events";
import { setTimeout as pause } from "node:timers/promises";
import type { Locator, Page } from "playwright-core";
import { freePort } from "../free-port";
import { run, start, type Running } from "./run";
import { NEXT, PNPM } from "./versions";
import type { Project } from "./workshop";

type Role = Parameters<Page["getByRole"]>[0];

const env = { NEXT_TELEMETRY_DISABLED: "1" };
const POLL_MS = 100;

export async function inNext(project: Project): Promise<void> {
  const next = project.path("node_modules/next/dist/bin/next");
  project.copy("next");
  await project.step("pnpm installs it", () => installWithPnpm(project));
  await project.step("Next.js builds it", () => project.run(process.execPath, [next, "build"], { env }));

  const port = await freePort();
  const url = `http://127.0.0.1:${port}/`;
  const flags = ["--hostname", "127.0.0.1", "--port", `${port}`];
  const server = start(process.execPath, [next, "start", ...flags], { cwd: project.folder, env });
  const closed = once(server.child, "close");
  try {
    await project.step("the server renders the triggers, some of them from lazy nodes", async () => {
      const html = await firstPage(url, server);
      // One is the async trigger. The others are plain buttons, which React defers once a page is long.
      const lazyTriggers = html.split(String.raw`\"trigger\":\"$L`).length - 1;
      assert.ok(lazyTriggers > 1, `React sent only ${lazyTriggers} of the triggers as lazy nodes`);
      for (const name of ["Open", "Edit 59"]) {
        assert.match(html, new RegExp(`<button [^>]*aria-haspopup="dialog"[^>]*>${name}<`));
      }
    });
    await project.step("it hydrates with no error, and works in Chromium", () =>
      project.withPage(async (page) => {
        await page.goto(url);
        await drive(page);
      }),
    );
  } finally {
    server.child.kill();
    await closed;
  }
}

/** pnpm and its store stay in the workshop, apart from the project and from the user's own. */
async function installWithPnpm(project: Project): Promise<void> {
  const tools = project.workshop.project("pnpm");
  const [tarball] = await Promise.all([project.workshop.tarball("."), tools.install(PNPM)]);
  const specs = Object.entries(NEXT).map(([name, version]) => `${name}@${version}`);
  const settings = [`--store-dir=${tools.path("store")}`, "--config.update-notifier=false"];
  await run(tools.bin("pnpm"), ["add", ...settings, ...specs, tarball], { cwd: project.folder });
}

async function firstPage(url: string, { child, output }: Running): Promise<string> {
  while (child.exitCode === null && child.signalCode === null) {
    const response = await fetch(url).catch(() => undefined);
    if (response) {
      assert.equal(response.status, 200, output());
      return response.text();
    }
    await pause(POLL_MS);
  }
  throw new Error(`The server ended:\n${output()}`);
}

/** Uses fixtures/next/app/page.jsx with a real mouse and keyboard. */
async function drive(page: Page): Promise<void> {
  const get = (role: Role, name?: string): Locator => page.getByRole(role, name ? { name, exact: true } : {});
  const closedTo = async (role: Role, trigger: string): Promise<void> => {
    await get(role).waitFor({ state: "detached" });
    await get("button", trigger).and(page.locator(":focus")).waitFor();
  };
  await page.locator("[data-hydrated=true]").waitFor();

  for (const [trigger, title] of Object.entries({ Open: "Async", "Edit 0": "Row 0", "Edit 59": "Row 59" })) {
    await get("button", trigger).click();
    await get("dialog", title).getByRole("button", { name: "Done" }).click();
    await closedTo("dialog", trigger);
  }

  await get("button", "About 58").click();
  await get("dialog", "About 58").waitFor();
  await page.keyboard.press("Escape");
  await closedTo("dialog", "About 58");

  await get("button", "More 57").click();
  await get("menuitem", "Rename").click();
  await closedTo("menu", "More 57");

  await get("button", "Archive").scrollIntoViewIfNeeded();
  await get("button", "Archive").hover();
  await get("tooltip", "Keeps a copy").waitFor();

  await get("combobox", "Element").click();
  await get("option", "Ice").click();
  await get("listbox").waitFor({ state: "detached" });
  await get("button", "Save").click();
  await page.getByText("Saved ice").waitFor();
  // React resets a form after its action, which must leave a controlled value alone.
  assert.equal(await get("combobox", "Element").textContent(), "Ice");
  assert.equal(
    await page.locator("form").evaluate((form: HTMLFormElement) => new FormData(form).get("element")),
    "ice",
  );
}
