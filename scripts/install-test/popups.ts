import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { serve } from "../../src/audit/target/serve";
import { drivePopups } from "./drive-popups";
import { followReadme } from "./readme";
import { checkTreeShaking } from "./tree-shaking";
import { REACT_18, REACT_19, type Packages } from "./versions";
import { CHECKOUT, type Project } from "./workshop";

export function fromTarball(react: Packages): (project: Project) => Promise<void> {
  return async (project) => {
    project.copy("popups");
    await project.install(react, await project.workshop.tarball("."));
    await checkFootprint(project);
    await checkTypes(project, "esnext", "bundler");
    await checkTypes(project, "node16", "node16");
    await project.step("Node imports it unbundled, and renders it to a string", async () => {
      assert.match(
        await project.run(process.execPath, ["server.js"]),
        /^<button [^>]*aria-haspopup="dialog"[^>]*>Edit</,
      );
    });
    await checkTreeShaking(project);
    await checkInBrowser(project, react);
  };
}

export async function fromGit(project: Project): Promise<void> {
  await followReadme(project);
  project.copy("popups");
  await project.install(REACT_19);
  await checkTypes(project, "esnext", "bundler");
  await checkInBrowser(project, REACT_19);
  await project.install(REACT_18);
  await checkInBrowser(project, REACT_18);
}

function checkFootprint(project: Project): Promise<void> {
  return project.step("it installs nothing but itself", () => {
    const ofReact = /^(\.|@types$|csstype$|js-tokens$|loose-envify$|react$|react-dom$|scheduler$)/;
    const installed = readdirSync(project.path("node_modules")).filter((name) => !ofReact.test(name));
    assert.deepEqual(installed, ["ttl-workbench"]);
    assert.ok(!readdirSync(project.path("node_modules/ttl-workbench")).includes("node_modules"));
  });
}

/** With the checkout's compiler, as the project must have none. The package's own declarations are checked too. */
function checkTypes(project: Project, module: string, resolution: string): Promise<void> {
  const tsc = path.join(CHECKOUT, "node_modules/typescript/bin/tsc");
  return project.step(`its types hold under ${resolution} resolution`, () =>
    project.run(process.execPath, [tsc, "--module", module, "--moduleResolution", resolution]),
  );
}

function checkInBrowser(project: Project, { react = "" }: Packages): Promise<void> {
  return project.step(`the popups and the classes work in Chromium on React ${react}`, async () => {
    // A development build, so that any warning of React's fails the case.
    await build({ absWorkingDir: project.folder, entryPoints: ["app.tsx"], bundle: true, outdir: "out" });
    const site = await serve(project.folder);
    try {
      await project.withPage(async (page) => {
        await page.goto(site.url);
        await drivePopups(page, react);
      });
    } finally {
      site.close();
    }
  });
}
