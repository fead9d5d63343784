import { readFileSync } from "node:fs";
import path from "node:path";

export interface Contender {
  name: string;
  /** Its module in this folder, which exports a `Library`. */
  file: string;
  version: string;
}

function contender(name: string, file: string, folder: string): Contender {
  const manifest = readFileSync(path.join(import.meta.dirname, "..", folder, "package.json"), "utf8");
  const { version } = JSON.parse(manifest) as { version: string };
  return { name, file: path.join(import.meta.dirname, `${file}.tsx`), version };
}

export const OURS: Contender = contender("ttl-workbench", "ttl-workbench", "..");

/** No library, and no peer: it has only a Popover, which shows what React and the browser cost. */
export const FLOOR: Contender = contender("Floor", "bare", "..");

export const CONTENDERS: readonly Contender[] = [
  OURS,
  contender("Radix", "radix", "node_modules/radix-ui"),
  contender("Base UI", "base-ui", "node_modules/@base-ui/react"),
  contender("React Aria", "react-aria", "node_modules/react-aria-components"),
  contender("Headless UI", "headless-ui", "node_modules/@headlessui/react"),
];
