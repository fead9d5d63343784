import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { serve } from "../../src/audit/target/serve";
import type { Report } from "../../src/shots/report";
import { ensureBrowser } from "../browser";
import { auditFaults, checkFromPlaywright } from "./audit";
import { underDevServer } from "./dev-server";
import { explainHandMadePopup, explainTtlPopup, inStorybookUi, play } from "./storybook-ui";
import { OTHER_POPUPS, PLAYWRIGHT, VUE_STORYBOOK_9, type Packages } from "./versions";
import { checkFromSidebar } from "./widget";
import type { Project } from "./workshop";

/** `fixture` holds the files that differ between versions of Storybook. */
export function inStorybook(fixture: string, packages: Packages): (project: Project) => Promise<void> {
  return async (project) => {
    project.copy("storybook");
    project.copy(fixture);
    // As in a real project, Storybook is there first, which makes npm stricter about peers.
    await project.install({ ...packages, ...OTHER_POPUPS });
    await project.install(PLAYWRIGHT, await project.workshop.tarball("."));

    // Each of the three ways to run a story resolves and bundles the package differently.
    await project.step("storybook dev: the panel, the line that closed a hand-made popup, and the testing widget", () =>
      underDevServer(project, async (page, url) => {
        await explainTtlPopup(page, url);
        await explainHandMadePopup(page, url, /<SortMenu>[^]*src\/Others\.stories\.tsx:12 in closeOnOutsidePress/);
        await checkFromSidebar(page, url, project);
      }),
    );
    await project.step("storybook build: the panel, and the contract", async () => {
      await project.run(project.bin("storybook"), ["build", "--test", "--quiet"]);
      const site = await serve(project.path("storybook-static"));
      await inStorybookUi(project, async (page) => {
        await explainTtlPopup(page, site.url);
        await explainHandMadePopup(page, site.url, /file and line cannot be told/);
        await play(page, site.url, "editor--contract");
      }).finally(() => site.close());
    });
    await project.step("a filmstrip of a Radix popover", async () => {
      assert.deepEqual(await shoot(project, "others--radix"), [["Start", "Click Help", "Escape"]]);
    });
    await project.step("the audit finds a hand-made popup's faults, and none in Radix's", async () => {
      assert.deepEqual(await auditFaults(project, "storybook-static", "others"), {
        Sort: ["role", "escape"],
        Help: [],
      });
    });
    await project.step("Vitest: the contract, with real input", async () => {
      const env = { CHROMIUM_PATH: await ensureBrowser("chromium") };
      const output = await project.run(project.bin("vitest"), ["run"], { env });
      assert.match(output, /Tests +5 passed \(5\)/);
      assert.doesNotMatch(output, /needs real input/);
    });
    await project.step("Vitest: the kit, where the addon is not listed", async () => {
      const env = { CHROMIUM_PATH: await ensureBrowser("chromium"), NO_ADDON: "1" };
      assert.match(await project.run(project.bin("vitest"), ["run"], { env }), /Tests +2 passed \(2\)/);
    });
    await project.step("the kit's types hold", () => project.run(project.bin("tsc"), []));
  };
}

export async function inVueStorybook(project: Project): Promise<void> {
  project.copy("vue");
  await project.install({ ...VUE_STORYBOOK_9, ...PLAYWRIGHT }, await project.workshop.tarball("."));
  assert.ok(!existsSync(project.path("node_modules/react")));

  await project.step("storybook dev: the kit, the panel, the listener that closed a Vue popup, and its audit", () =>
    underDevServer(project, async (page, url) => {
      await play(page, url, "kit--matchers");
      await explainHandMadePopup(
        page,
        url,
        /mousedown listener, closeOnOutsidePress, on the document[^]*src\/SortMenu\.vue:11/,
      );
      assert.deepEqual(await auditFaults(project, url, "hand-made"), { Sort: ["role", "escape"] });
    }),
  );
  await project.step("filmstrips of a plain play function, with no addon, in two sets of globals", async () => {
    await project.run(project.bin("storybook"), ["build", "--quiet"], { env: { NO_ADDON: "1" } });
    const captions = ["Start", "Click Sort", "Escape", "Click the page"];
    assert.deepEqual(await shoot(project, "played", "--globals=mode:light", "--globals=mode:dark"), [
      captions,
      captions,
    ]);
    const [light, dark] = stripsOf(project).map(({ after }) => after?.frames[1]);
    assert.notEqual(light?.image, dark?.image);
    assert.equal(light?.step, "Open it");
  });
  await project.step("the Playwright entry", () => checkFromPlaywright(project));
}

/** The captions of each strip. */
async function shoot(project: Project, ...args: string[]): Promise<unknown> {
  const env = { CHROMIUM_PATH: await ensureBrowser("chromium") };
  await project.run(project.bin("ttl-workbench"), ["shots", "storybook-static", ...args], { env });
  return stripsOf(project).map(({ after }) => after?.frames.map(({ caption }) => caption));
}

function stripsOf(project: Project): Report["strips"] {
  return (JSON.parse(project.read("shots/shots.json")) as Report).strips;
}
