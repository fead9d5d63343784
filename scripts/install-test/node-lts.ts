import assert from "node:assert/strict";
import path from "node:path";
import { ensureBrowser } from "../browser";
import { NODE_LTS, PLAYWRIGHT, REACT_19 } from "./versions";
import type { Project } from "./workshop";

const PAGE = '<button popovertarget="p">Help</button><p id="p" popover="manual" role="dialog">Aim for the tail.</p>';

/** The other cases run on the Node that runs them, which in CI is the oldest that `engines` admits. */
export async function onNodeLts(project: Project): Promise<void> {
  const home = path.join(project.workshop.folder, "node");
  await project.run("micromamba", ["create", "-y", "-q", "-p", home, "-c", "conda-forge", `nodejs=${NODE_LTS}`]);
  const env = {
    PATH: [path.join(home, "bin"), "/usr/bin", "/bin"].join(path.delimiter),
    CHROMIUM_PATH: await ensureBrowser("chromium"),
  };
  const run = (command: string, args: string[], exitCode = 0): Promise<string> =>
    project.run(command, args, { env, exitCode });
  assert.match(await run("node", ["--version"]), new RegExp(`^v${NODE_LTS}\\.`));

  project.copy("popups");
  const tarballs = [await project.workshop.tarball("."), await project.workshop.tarball("ratchet")];
  const peers = Object.entries({ ...REACT_19, ...PLAYWRIGHT }).map((each) => each.join("@"));
  await run("npm", ["install", "--engine-strict", "--prefer-offline", "--no-audit", ...peers, ...tarballs]);
  await project.step("the popups render to a string", async () => {
    assert.match(await run("node", ["server.js"]), /^<button [^>]*aria-haspopup="dialog"/);
  });
  await project.step("the audit finds a fault, and Node warns of nothing", async () => {
    project.write("page.html", PAGE);
    const output = await run(project.bin("ttl-workbench"), ["audit", "--page", "page.html"], 1);
    assert.match(output, /Escape does not close it/);
    assert.doesNotMatch(output, /Warning:/);
  });
  await project.step("the ratchet fails on new debt", async () => {
    project.copy("legacy");
    await run(project.bin("ts-ratchet"), ["init"]);
    project.write("src/double.ts", "export const double = (amount) => amount * 2;\n");
    assert.match(await run(project.bin("ts-ratchet"), ["check"], 1), /'amount' implicitly has an 'any' type/);
  });
}
