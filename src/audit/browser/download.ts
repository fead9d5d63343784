import type { BrowserContextOptions } from "playwright-core";
import { UsageError } from "../errors";
import { playwright } from "./launch";

/** Cookies and storage, in Playwright's format. */
export type StorageState = object;

export function withState(storageState: StorageState | undefined): Pick<BrowserContextOptions, "storageState"> {
  return storageState ? { storageState: { cookies: [], origins: [], ...storageState } } : {};
}

export interface Download {
  /** Where it was found, after any redirect. */
  url: string;
  status: number;
  text: string;
}

const ANSWER_MS = 30_000;

/** A GET from Node, with the cookies of `storageState` if there is one. */
export async function download(url: string, storageState?: StorageState): Promise<Download> {
  const client = await (await playwright()).request.newContext(withState(storageState));
  try {
    const response = await client.get(url, { timeout: ANSWER_MS });
    return { url: response.url(), status: response.status(), text: new TextDecoder().decode(await response.body()) };
  } catch (error) {
    // The rest of Playwright's message lists the request's headers.
    const cause = (error as Error).message.split("\n")[0]?.replace(/^\S+: /, "");
    throw new UsageError(`${new URL(url).origin} did not answer (${cause}). Is it running?`);
  } finally {
    await client.dispose();
  }
}
