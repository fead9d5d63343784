import { expect, test } from "vitest";
import { audit, checksOf } from "./fixtures/command";
import { page, serve } from "./fixtures/site";
import { serveWriters } from "./fixtures/writers";

test("nothing that could change a server leaves the browser, and the reports say what was refused", async () => {
  const site = await serveWriters();
  const { stories, stdout, read } = await audit([site.url, "--page", "--html", "r.html"]);
  expect(site.reads).toEqual(expect.arrayContaining(["GET /pressed", "GET /shared.js", "GET /service.js"]));
  expect(site.writes).toEqual([]);
  const refused = stories[0].refused.map(({ method, url }) => `${method} ${url}`);
  expect(refused).toEqual(
    expect.arrayContaining(["POST /post", "POST /form", "POST /worker-post", `SOCKET ws://${site.host}/live`]),
  );
  expect(stdout).toContain("The guard refused:");
  expect(read("r.html")).toContain("POST /post (without --allow-writes)");
});

test("with --allow-writes each of those ways does write", async () => {
  const site = await serveWriters();
  await audit([site.url, "--page", "--allow-writes"]);
  const sockets = ["/stream", "/worker-socket", "/shared-socket", "/blob-socket"].map((path) => `SOCKET ${path}`);
  expect(site.writes).toEqual(
    expect.arrayContaining([
      ...sockets,
      "MESSAGE page-open",
      "POST /post",
      "POST /framed",
      "POST /shared-post",
      "POST /beacon",
    ]),
  );
});

test("only a dev server's own sockets pass", async () => {
  const paths = ["/?token=1", "/storybook-server-channel", "/live"];
  const site = await serve({
    "/@vite/client": "vite-hmr",
    "/": page(
      `<script>for (const path of ${JSON.stringify(paths)}) new WebSocket("ws://" + location.host + path); tooltip()</script>`,
    ),
  });
  await audit([site.url, "--page"]);
  expect(new Set(site.writes)).toEqual(new Set(["SOCKET /?token=1", "SOCKET /storybook-server-channel"]));
});

test("other origins are read unless it is offline, and no link is followed", async () => {
  const other = await serve();
  const site = await serve({
    "/": page(`<button onclick="fetch('${other.url}/data', { mode: 'no-cors' }); fetch('/to-other', { mode: 'no-cors' })">Read</button>
      <button onclick="location = '/away'">Go</button><a role="button" href="/away" target="_blank">Tab</a>`),
    "/to-other": (_, response) => void response.writeHead(302, { Location: `${other.url}/redirected` }).end(),
  });
  await audit([site.url, "--page", "--offline"]);
  expect(other.reads).toEqual([]);
  await audit([site.url, "--page"]);
  expect(new Set(other.reads)).toEqual(new Set(["GET /data", "GET /redirected"]));
  expect(site.reads).not.toContain("GET /away");
});

test("what follows from a refused request is not run, and names the request and the option", async () => {
  const site = await serve({
    "/": page(`<script>
      const sort = menu({ onTrigger: () => fetch("/graphql", { method: "POST" }).then(sort.open) });
      const notes = popover({ onEscape: () => fetch("/draft", { method: "PUT" }).then(() => notes.close()) });
    </script>`),
  });
  const { code, stories } = await audit([site.url, "--page"]);
  const details = checksOf(stories[0]).flatMap(({ id, status, detail }) =>
    status === "not run" ? [`${id}: ${detail}`] : [],
  );
  expect(details).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^escape: .*PUT \S*\/draft, which the guard refused without --allow-writes/),
      expect.stringMatching(/^opens: .*POST \S*\/graphql, which the guard refused without --allow-writes/),
    ]),
  );
  expect(code).toBe(0);
});
