import { readFile } from "node:fs/promises";
import path from "node:path";
import type { Plugin } from "vite";
import { FRAME_PAGE } from "./frame-page";

/** Adds the page that examples run in, beside Storybook's own. It loads nothing of Storybook, so many fit on a page. */
export function framePlugin(root: string): Plugin {
  const file = path.join(root, FRAME_PAGE);
  let isBuild = false;
  return {
    name: "example-frame",
    configResolved: ({ command }) => void (isBuild = command === "build"),
    buildStart() {
      if (isBuild) this.emitFile({ type: "chunk", id: file, name: "example" });
    },
    configureServer(server) {
      server.middlewares.use(`/${FRAME_PAGE}`, (_request, response, next) => {
        readFile(file, "utf8")
          .then((html) => server.transformIndexHtml(`/${FRAME_PAGE}`, html))
          .then((html) => response.setHeader("Content-Type", "text/html").end(html), next);
      });
    },
  };
}
