import type { Plugin } from "vite";

/**
 * As a script's first line, this has Chromium compile all of it while it loads. Otherwise the first opening of a picker
 * waits for some 250 functions to be compiled, one by one. Other browsers ignore it.
 */
export const COMPILE_HINT = "//# allFunctionsCalledOnLoad";

/** Adds the hint after minifying, which would remove it. */
export const compileHintPlugin: Plugin = {
  name: "compile-hint",
  generateBundle: {
    order: "post",
    handler(_, bundle) {
      for (const file of Object.values(bundle)) if (file.type === "chunk") file.code = `${COMPILE_HINT}\n${file.code}`;
    },
  },
};
