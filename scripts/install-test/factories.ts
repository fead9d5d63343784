import { underDevServer } from "./dev-server";
import { explainHandMadePopup, explainTtlPopup } from "./storybook-ui";
import { PLAYWRIGHT, REACT_19, WEBPACK_STORYBOOK_10 } from "./versions";
import { checkFromSidebar } from "./widget";
import type { Project } from "./workshop";

export async function inWebpackWithFactories(project: Project): Promise<void> {
  project.copy("factories");
  await project.install({ ...REACT_19, ...WEBPACK_STORYBOOK_10, ...PLAYWRIGHT }, await project.workshop.tarball("."));
  await project.step("storybook dev: the root, the kit, the panel, the recorder and the testing widget", () =>
    underDevServer(project, async (page, url) => {
      await explainTtlPopup(page, url);
      await explainHandMadePopup(page, url, /<SortMenu>[^]*src\/Others\.stories\.tsx:11 in closeOnOutsidePress/);
      await checkFromSidebar(page, url, project);
    }),
  );
  await project.step("the addon's parameters have types", () => project.run(project.bin("tsc"), []));
}
