// The steps to undo and redo. They are in session storage, which outlasts a reload and belongs to one tab.
import * as z from "zod";
import type { History } from "../model";
import { browserStorage } from "../views";

const KEY = "ttl-workbench.builder.history.v1";
const stored = z.object({ past: z.array(z.string()), present: z.string(), future: z.array(z.string()) });

export function recallHistory(): History<string> | undefined {
  try {
    return stored.parse(JSON.parse(browserStorage("sessionStorage").getItem(KEY) ?? ""));
  } catch {
    return undefined;
  }
}

export function rememberHistory(builds: History<string>): void {
  const storage = browserStorage("sessionStorage");
  try {
    storage.setItem(KEY, JSON.stringify(builds));
  } catch {
    // The build is still in the address bar, and an older copy here must not pass for it.
    storage.removeItem(KEY);
  }
}
