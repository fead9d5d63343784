import { once } from "node:events";
import type { Page } from "playwright-core";
import { ensureBrowser } from "../browser";
import { freePort } from "../free-port";
import { start } from "./run";
import { inStorybookUi } from "./storybook-ui";
import type { Project } from "./workshop";

export async function underDevServer(
  project: Project,
  drive: (page: Page, url: string) => Promise<void>,
): Promise<void> {
  const port = String(await freePort());
  const args = ["dev", "--ci", "--host", "127.0.0.1", "--port", port, "--exact-port", "--no-version-updates"];
  const env = { CHROMIUM_PATH: await ensureBrowser("chromium") };
  const { child, output } = start(project.bin("storybook"), args, { cwd: project.folder, env });
  const exited = once(child, "exit");
  try {
    await new Promise<void>((resolve, reject) => {
      child.stdout?.on("data", () => output().includes("Local:") && resolve());
      exited.then(() => reject(new Error("storybook dev stopped.")), reject);
    });
    await inStorybookUi(project, (page) => drive(page, `http://127.0.0.1:${port}`));
  } catch (error) {
    throw new Error(`${String(error)}\n\nThe server's output:\n${output()}`);
  } finally {
    child.kill();
    await exited;
  }
}
