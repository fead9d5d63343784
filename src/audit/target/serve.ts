import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";

export interface Site {
  url: string;
  close(): void;
}

interface Serving {
  /** Spares listing a large folder beforehand. */
  isLive?: boolean;
  /** A path under which the folder is served as well as at the root. */
  base?: string | undefined;
}

/** Serves a folder to this machine alone, on a free port. */
export async function serve(folder: string, { isLive = false, base }: Serving = {}): Promise<Site> {
  const files = sirv(folder, { etag: true, maxAge: 3600, dev: isLive });
  const server = createServer((request, response) => {
    if (base && request.url?.startsWith(`${base}/`)) request.url = request.url.slice(base.length);
    files(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
