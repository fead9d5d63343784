import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { ensureBrowser } from "./browser";
import { serve } from "../src/audit/target/serve";

// Runs @storybook/test-runner against a built Storybook. Arguments go on to it.
const folder = process.env.STORYBOOK_STATIC ?? "storybook-static";
if (!existsSync(path.join(folder, "index.json"))) {
  throw new Error(`There is no built Storybook in ${folder}. Run \`npm run build:storybook\` first.`);
}

const command = createRequire(import.meta.url).resolve("@storybook/test-runner/dist/test-storybook.js");
const env = { ...process.env, CHROMIUM_PATH: await ensureBrowser("chromium"), STORYBOOK_DISABLE_TELEMETRY: "1" };
const site = await serve(folder);
const flags = ["--url", site.url, "--index-json", "--maxWorkers", "2", "--testTimeout", "120000"];
const runner = spawn(process.execPath, [command, ...flags, ...process.argv.slice(2)], { env, stdio: "inherit" });
const [status] = (await once(runner, "exit")) as [number | null];
site.close();
process.exitCode = status ?? 1;
