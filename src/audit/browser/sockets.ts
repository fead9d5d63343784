import type { CDPSession } from "playwright-core";
import { UsageError } from "../errors";
import { download, type StorageState } from "./download";

// The browser's protocol cannot pause a WebSocket as it does a request, so there are two other holds on them. A tab is
// taken offline for sockets, which covers its frames and workers, and those that are open already. And each document and
// worker that loads gets a content security policy, which covers shared workers, service workers and other sites' frames.

const DEV_CHANNELS = ["/storybook-server-channel", "/_next/webpack-hmr", "/_next/hmr"];

/** The addresses of a dev server's own sockets, which a running Storybook needs. */
export async function devChannelsOf(origin: string, storageState?: StorageState): Promise<string[]> {
  if (!origin.startsWith("http")) return [];
  const client = await download(`${origin}/@vite/client`, storageState).catch(() => undefined);
  const paths = client?.text.includes("vite-hmr") ? [...DEV_CHANNELS, "/"] : DEV_CHANNELS;
  return paths.map((path) => origin.replace("http", "ws") + path);
}

export function policyHeader(channels: readonly string[]): { name: string; value: string } {
  return { name: "Content-Security-Policy", value: `connect-src http: https: data: blob: ${channels.join(" ")}` };
}

/** The parameters of `Network.emulateNetworkConditionsByRule`. The first rule that matches counts. */
export function socketRules(channels: readonly string[]): object {
  const rule = (urlPattern: string, offline: boolean): object => ({
    urlPattern,
    offline,
    latency: 0,
    downloadThroughput: -1,
    uploadThroughput: -1,
  });
  // A colon in a pattern's host is an IPv6 address's.
  const exact = (url: string): string => url.replace(/\[.*\]/, (host) => host.replaceAll(":", "\\:"));
  return {
    matchedNetworkConditions: [
      ...channels.map((url) => rule(exact(url), false)),
      rule("ws://*:*/*", true),
      rule("wss://*:*/*", true),
    ],
  };
}

export async function holdSockets(session: CDPSession, channels: readonly string[]): Promise<void> {
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditionsByRule", socketRules(channels) as never).catch((error: Error) => {
    if (!/wasn't found|Invalid parameters/.test(error.message)) throw error;
    throw new UsageError(
      "This browser is too old to hold back a page's sockets. Update it, or set CHROMIUM_PATH to a newer one.",
    );
  });
}
