import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import type { Page } from "playwright-core";
import { ensureBrowser } from "../browser";
import { serve } from "../../cli/src/shared/serve";
import { start } from "./run";
import type { Packages } from "./versions";
import type { Project } from "./workshop";

/** `fixture` holds the files that differ between versions of Storybook. */
export function inStorybook(fixture: string, packages: Packages): (project: Project) => Promise<void> {
  return async (project) => {
    project.copy("storybook");
    project.copy(fixture);
    await project.install(packages, await project.workshop.tarball("."));

    // Each of the three ways to run a story resolves and bundles the package differently.
    await project.step("storybook dev: the panel, and the contract", () => underDevServer(project));
    await project.step("storybook build: the panel, and the contract", async () => {
      await project.run(project.bin("storybook"), ["build", "--test", "--quiet"]);
      const site = await serve(project.path("storybook-static"));
      await driveStorybook(project, site.url).finally(() => site.close());
    });
    await project.step("Vitest: the contract, with real input", async () => {
      const env = { CHROMIUM_PATH: await ensureBrowser("chromium") };
      const output = await project.run(project.bin("vitest"), ["run"], { env });
      assert.match(output, /Tests +3 passed \(3\)/);
      assert.doesNotMatch(output, /needs real input/);
    });
    await project.step("the kit's types hold", () => project.run(project.bin("tsc"), []));
  };
}

async function underDevServer(project: Project): Promise<void> {
  const port = String(await freePort());
  const args = ["dev", "--ci", "--host", "127.0.0.1", "--port", port, "--exact-port", "--no-version-updates"];
  const { child, output } = start(project.bin("storybook"), args, { cwd: project.folder });
  const exited = once(child, "exit");
  try {
    await new Promise<void>((resolve, reject) => {
      child.stdout?.on("data", () => output().includes("Local:") && resolve());
      exited.then(() => reject(new Error("storybook dev stopped.")), reject);
    });
    await driveStorybook(project, `http://127.0.0.1:${port}`);
  } catch (error) {
    throw new Error(`${String(error)}\n\nThe server's output:\n${output()}`);
  } finally {
    child.kill();
    await exited;
  }
}

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

function driveStorybook(project: Project, url: string): Promise<void> {
  // Storybook's UI asks for optional files, and on a busy machine gives up waiting for its own stores.
  const isStorybooksOwn = (message: string): boolean =>
    /^Failed to load resource|UniversalStore follower with id: 'storybook\//.test(message);
  return project.withPage(async (page) => {
    await page.goto(`${url}/?path=/story/editor--escape`);
    await playEnds(page);
    await page.getByRole("tab", { name: "ttl", exact: true }).click();
    await page.getByRole("button", { name: "Element, Escape" }).click();
    await page.getByRole("region", { name: "Explanation" }).getByText("closed: Escape").first().waitFor();

    await page.goto(`${url}/?path=/story/editor--contract`);
    await playEnds(page);
  }, isStorybooksOwn);
}

/** Each play function of the fixture leaves its outcome on the canvas. */
async function playEnds(page: Page): Promise<void> {
  const ended = page.frameLocator("#storybook-preview-iframe").locator("body[data-outcome], body.sb-show-errordisplay");
  await ended.waitFor({ state: "attached" });
  assert.equal((await ended.getAttribute("data-outcome")) ?? (await ended.innerText()), "passed");
}
