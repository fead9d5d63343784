import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";

export interface Site {
  url: string;
  close(): void;
}

/** Serves a folder to this machine alone, on a free port. `isLive` spares listing a large one beforehand. */
export async function serve(folder: string, { isLive = false } = {}): Promise<Site> {
  const server = createServer(sirv(folder, { etag: true, maxAge: 3600, dev: isLive }));
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
