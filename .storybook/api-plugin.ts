import { execFile } from "node:child_process";
import path from "node:path";
import { promisify } from "node:util";
import type { Plugin } from "vite";

const NAME = "virtual:api-tables";
const ID = `\0${NAME}`;

/** Serves the props tables, which the docs pages and the controls are both made from. */
export function apiPlugin(root: string): Plugin {
  let tables: Promise<string> | undefined;
  // The compiler takes seconds, so it has a process of its own.
  const read = async (): Promise<string> => {
    const command = ["--import", "tsx", "scripts/docs/print-api-tables.ts"];
    return (await promisify(execFile)(process.execPath, command, { cwd: root, maxBuffer: 2 ** 24 })).stdout;
  };
  return {
    name: "api-tables",
    resolveId: (id) => (id === NAME ? ID : undefined),
    load: async (id) => (id === ID ? `export default ${await (tables ??= read())}` : undefined),
    configureServer(server) {
      // Every story needs them, so they are read while Vite bundles its dependencies. `load` reports a failure.
      (tables ??= read()).catch(() => {});
      // Most edits change no type, and should not wait for the compiler or reload the page.
      async function refresh(): Promise<void> {
        const [before, now] = await Promise.all([tables, read()]);
        const module = server.moduleGraph.getModuleById(ID);
        if (before === now || !module) return;
        tables = Promise.resolve(now);
        await server.reloadModule(module);
      }
      let queue = Promise.resolve();
      let isWaiting = false;
      server.watcher.on("change", (file) => {
        if (!tables || isWaiting || !/^src[\\/].*\.tsx?$/.test(path.relative(root, file))) return;
        isWaiting = true;
        queue = queue
          .then(() => void (isWaiting = false))
          .then(refresh)
          .catch((error: unknown) => server.config.logger.error(String(error)));
      });
    },
  };
}
