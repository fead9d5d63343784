import assert from "node:assert/strict";
import * as esbuild from "esbuild";
import * as vite from "vite";
import type { Project } from "./workshop";

const EXTERNAL = ["react", "react-dom", "react/jsx-runtime"];
const NAMES = `CommandPalette ConfirmDialog ConfirmHost Combobox ContextMenu Drawer Dropdown HoverCard Listbox Menu
  MenuCheckboxItem MenuItem MenuRadioGroup Modal Popover PopupSurface Queue RadioContext Submenu Toast Toaster Tooltip
  TtlComponent TtlScope WithTooltip followSwipe inspectTtl setTtl useAsyncOptions`.split(/\s+/);

const BUNDLERS: Record<string, (entry: string, root: string) => Promise<string>> = {
  async esbuild(entry) {
    const options = { bundle: true, format: "esm", external: EXTERNAL } as const;
    const { outputFiles } = await esbuild.build({ ...options, entryPoints: [entry], write: false });
    return outputFiles.map(({ text }) => text).join();
  },
  async Vite(entry, root) {
    const lib: vite.LibraryOptions = { entry, formats: ["es"] };
    const build = { lib, write: false, minify: false, rollupOptions: { external: EXTERNAL } };
    const results = (await vite.build({
      root,
      build,
      configFile: false,
      logLevel: "silent",
    })) as vite.Rollup.RollupOutput[];
    return results.map(({ output }) => output[0].code).join();
  },
};

/** Importing one component must bring that one alone, whether the others are in its module or not. */
export async function checkTreeShaking(project: Project): Promise<void> {
  for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
    const declared = async (exports: string): Promise<string[]> => {
      project.write("entry.js", `export ${exports} from "ttl-workbench";`);
      const code = await bundle(project.path("entry.js"), project.folder);
      return NAMES.filter((name) => new RegExp(`^(?:var|const|let|function|class) ${name}\\b`, "m").test(code));
    };
    await project.step(`${bundler} keeps only what is imported`, async () => {
      assert.deepEqual(await declared("*"), NAMES);
      assert.deepEqual(await declared("{ Modal }"), ["Modal"]);
      assert.deepEqual(
        await declared("{ MenuCheckboxItem }").then((names) => names.filter((name) => name.includes("Radio"))),
        [],
      );
    });
  }
}
