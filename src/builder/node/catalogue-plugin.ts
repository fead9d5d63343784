import type { Plugin } from "vite";
// Vite's config loads this before the library's name can be resolved, so it keeps clear of the model's index.
import { parseCatalogue } from "../model/catalogue/parse";
import { CatalogueError } from "../model/catalogue/problems";
import { findCatalogueFiles, fromCaller, readCatalogueFolder } from "./read-folder";

const MODULE = "virtual:catalogue";
const RESOLVED = `\0${MODULE}`;

/**
 * Serves `virtual:catalogue`: the files of the folder that `CATALOGUE` names, or null without one.
 * A bad catalogue stops the server or the build from starting, with the same errors as the page gives.
 */
export function cataloguePlugin(setting: string | undefined = process.env.CATALOGUE): Plugin {
  const folder = setting ? fromCaller(setting) : undefined;
  function read(from: string): unknown {
    try {
      const files = readCatalogueFolder(from);
      parseCatalogue(files);
      return files;
    } catch (error) {
      if (!(error instanceof CatalogueError)) throw error;
      // The fault is in the data, so a stack would only hide the message.
      const message = `CATALOGUE=${setting} cannot be used:\n${error.message}`;
      throw Object.assign(new Error(message), { stack: message });
    }
  }
  return {
    name: "ttl-workbench:catalogue",
    configResolved() {
      if (folder) read(folder);
    },
    resolveId: (id) => (id === MODULE ? RESOLVED : undefined),
    load(id) {
      if (id !== RESOLVED) return undefined;
      if (!folder) return "export default null;";
      for (const file of findCatalogueFiles(folder).values()) this.addWatchFile(file.path);
      return `export default ${JSON.stringify(read(folder))};`;
    },
  };
}
