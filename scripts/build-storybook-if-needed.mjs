// Builds the Storybook, unless STORYBOOK_STATIC names one that is built already.
import { spawnSync } from "node:child_process";

if (!process.env.STORYBOOK_STATIC) {
  process.exitCode = spawnSync("npm run build:storybook", { shell: true, stdio: "inherit" }).status ?? 1;
}
