import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { CHECK_IDS } from "../../../src/checks/list";
import { testFolder } from "../../support/folder";
import { audit, checksOf, faultsOf, listOf, run, start } from "./fixtures/command";
import { page, serve, skipAllBut, storybook } from "./fixtures/site";

const HANGS = '<button onclick="for (;;);">Hang</button>';
const DEAF = "<script>popover({ onEscape() {} })</script>";

/** Audits with only `opens` and these checks. */
function auditFor(ids, args, cwd = testFolder()) {
  writeFileSync(path.join(cwd, "skips.json"), JSON.stringify(skipAllBut(CHECK_IDS, "opens", ...ids)));
  return audit([...args, "--skips", "skips.json"], { cwd });
}

test("a story that hangs, throws or leaves costs only itself, and fails the run until the baseline holds it", async () => {
  const site = await serve(
    storybook({
      "a--hangs": HANGS,
      "a--throws": { error: "No such <thing>" },
      "a--leaves": `<button onclick="location = 'about:blank'">Back</button><script>menu()</script>`,
      "a--opts-out": { error: "Never loaded", entry: { tags: ["!test"] } },
      "a--leaves:a-test": { entry: { subtype: "test" } },
    }),
  );
  const { code, byName, stories, cwd, read } = await auditFor(
    [],
    [site.url, "--timeout", "10", "--junit", "junit.xml"],
  );
  expect(byName(({ status, detail }) => [status, detail])).toEqual({
    hangs: ["timed out", "It did not answer for 10 seconds."],
    throws: ["not loaded", "No such <thing>"],
    leaves: ["audited", undefined],
    "opts-out": ["skipped", "It has the tag !test"],
  });
  expect([code, stories.flatMap(listOf)]).toEqual([1, ["menu Sort"]]);
  expect(read("junit.xml")).toContain('errors="2"');
  expect((await run(["merge", "report.json", "--baseline", "b.json", "--update-baseline"], { cwd })).code).toBe(0);
  expect((await run(["merge", "report.json", "--baseline", "b.json"], { cwd })).code).toBe(0);
});

test("it exits with 2 if nothing loads, and a page that is blank or leads elsewhere has not loaded", async () => {
  const site = await serve({
    "/broken": page('<script>throw new Error("No bundle")</script>'),
    "/private": (_, response) => void response.writeHead(302, { Location: "/login?next=1" }).end(),
    "/scripted": page('<script>location = "/login"</script>'),
    "/routed": page('<script>history.replaceState(null, "", "/sign-in"); menu()</script>'),
    "/login": page("<script>menu()</script>"),
  });
  const { code, stories } = await audit([
    "--page",
    ...["broken", "private", "scripted", "routed"].map((name) => `${site.url}/${name}`),
  ]);
  expect(stories.map(({ status, detail }) => `${status}: ${detail}`)).toEqual([
    "not loaded: It threw Error: No bundle as it loaded, and no popup was found.",
    ...["login", "login", "sign-in"].map((name) =>
      expect.stringContaining(`not loaded: It redirects to a login page, ${site.url}/${name}.`),
    ),
  ]);
  expect(code).toBe(2);
});

test("a fault that is seen and then not seen is intermittent, and counts", async () => {
  // It ignores the search's Escape and the check's, and no later one.
  const deaf = '<script>popover({ onEscape: () => void fetch("/ignored") })</script>';
  const isMended = () => site.reads.filter((read) => read === "GET /ignored").length >= 2;
  const site = await serve({ "/": () => page(isMended() ? "<script>popover()</script>" : deaf), "/ignored": "" });
  const { code, stories } = await auditFor(["escape"], [site.url, "--page"]);
  expect([code, faultsOf(stories[0])]).toMatchObject([1, [{ id: "escape", isIntermittent: true }]]);
});

test("an error in the audit's own code is neither a fault nor a pass", async () => {
  const site = await serve({ "/": page("<script>popover(); Range.prototype.selectNodeContents = undefined</script>") });
  const { code, stories } = await auditFor(["visible"], [site.url, "--page"]);
  expect(checksOf(stories[0]).find(({ id }) => id === "visible")).toMatchObject({
    status: "not run",
    isOwnError: true,
  });
  expect([code, faultsOf(stories[0])]).toEqual([2, []]);
});

test("a strict policy, Trusted Types and a form for a box hide nothing", async () => {
  const policy = "default-src 'self'; require-trusted-types-for 'script'";
  const site = await serve({
    "/": (_, response) => {
      response.setHeader("Content-Security-Policy", policy);
      return `<!doctype html><html lang="en"><title>Strict</title><button popovertarget="box">Rename</button>
        <form id="box" popover role="dialog" aria-label="Rename"><p>Some words to press on</p><label>First <input name="prepend"></label><label>Last <input name="children"></label></form>`;
    },
  });
  const { code, stories } = await audit([site.url, "--page"]);
  const resultOf = (wanted) => checksOf(stories[0]).find(({ id }) => id === wanted).status;
  expect([code, ...["removed-target", "axe", "iframe"].map((id) => resultOf(id) !== "not run")]).toEqual([
    0,
    true,
    true,
    true,
  ]);
});

test("the page's clocks and animations agree with each other", async () => {
  const script = `const clocks = () => [Date.now(), +new Date(), performance.now(), document.timeline.currentTime];
    go.onclick = () => {
      const [before, animation] = [clocks(), go.animate({ opacity: [1, 0.5] }, 60_000)];
      setTimeout(() => fetch("/" + [...clocks().map((now, at) => now - before[at]), animation.currentTime].map((time) => Math.round(time / 500))), 1500);
    }`;
  const site = await serve({ "/": page(`<button id="go">Go</button><script>${script}</script>`) });
  await audit([site.url, "--page"]);
  expect(site.reads).toContain("GET /3,3,3,3,3");
});

test("a login is used, and no report holds its cookie or its token", async () => {
  const [cookie, token] = ["c00kie-of-the-session", `eyJ${"t0ken".repeat(30)}`];
  const site = await serve({
    "/": (request, response) =>
      request.headers.cookie === `sid=${cookie}`
        ? page(
            "<script>popover({ name: localStorage.token, onEscape() { throw new Error(document.cookie) } })</script>",
          )
        : void response.writeHead(302, { Location: "/login" }).end(),
  });
  const cwd = testFolder();
  const cookies = [{ name: "sid", value: cookie, domain: "127.0.0.1", path: "/", expires: -1 }];
  writeFileSync(
    path.join(cwd, "state.json"),
    JSON.stringify({ cookies, origins: [{ origin: site.url, localStorage: [{ name: "token", value: token }] }] }),
  );
  const outputs = ["--html", "r.html", "--markdown", "r.md", "--junit", "r.xml", "--explain", "--no-pictures"];
  const result = await auditFor(
    ["escape"],
    [`${site.url}/?access_token=abc123xyz`, "--page", "--storage-state", "state.json", ...outputs],
    cwd,
  );
  expect(faultsOf(result.stories[0])).toMatchObject([
    { id: "escape", detail: expect.stringContaining("sid=[hidden]") },
  ]);
  const all = [result.stdout, result.stderr, ...["report.json", "r.html", "r.md", "r.xml"].map(result.read)].join();
  expect(all).not.toMatch(/c00kie|t0ken|abc123xyz/);
});

test("a host that redirects iframe.html is audited, and a global that would be dropped is an error", async () => {
  const { "/iframe.html": canvas, ...rest } = storybook({ "a--one": DEAF });
  const site = await serve({
    ...rest,
    "/iframe": canvas,
    "/iframe.html": (_, response) => void response.writeHead(301, { Location: "/iframe" }).end(),
  });
  expect((await auditFor(["escape"], [site.url, "--globals", "theme:dark"])).code).toBe(1);
  expect(await audit([site.url, "--globals", "thema:dark"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no global "thema"'),
  });
});

test("a story's own skips are shown with their reasons", async () => {
  const skipping = (skip) => ({
    html: DEAF,
    story: JSON.stringify({ parameters: { ttl: { audit: { skip: [skip] } } } }),
  });
  const site = await serve(
    storybook({
      "a--whole": skipping({ reason: "A sketch" }),
      "a--one": skipping({ check: "escape", reason: "It must be answered" }),
    }),
  );
  const { code, stories } = await auditFor(["escape"], [site.url]);
  expect(stories[0]).toMatchObject({ status: "skipped", detail: "A sketch", popups: [] });
  expect(checksOf(stories[1]).find(({ id }) => id === "escape")).toMatchObject({
    status: "not run",
    detail: "skipped: It must be answered",
  });
  expect(code).toBe(0);
});

test("a skipped check makes no other one fail", async () => {
  const site = await serve(
    storybook({
      "a--kept": `<script>
        for (const name of ["Notes", "Hints"]) popover({ name, onOutside() {}, onFocus() {} }).trigger.style.marginRight = "300px";
      </script>`,
      "a--no-backdrop": `<script>
        const days = popover();
        days.box.ariaModal = "true";
      </script>`,
    }),
  );
  const { byName } = await auditFor(["sibling", "inert-page"], [site.url]);
  expect(byName(faultsOf)).toEqual({ kept: [], "no-backdrop": [] });
});

test("two popups that stay open together are a fault, also in a page with no blank place", async () => {
  const site = await serve(
    storybook({
      "a--crowded": `<button style="position:fixed;inset:0;width:100%;height:100%">Map</button><script>
        for (const name of ["Notes", "Hints"])
          popover({ name, onOutside() {}, onFocus() {} }).trigger.style.cssText = "position:relative;margin-right:300px";
      </script>`,
    }),
  );
  const { stories } = await auditFor(["sibling"], [site.url, "--no-pictures"]);
  expect(faultsOf(stories[0]).map(({ id }) => id)).toEqual(["sibling", "sibling"]);
});

test("shards merge into the report of one whole run", async () => {
  const site = await serve(storybook({ "a--one": DEAF, "a--two": "<script>tooltip()</script>", "a--three": "Words" }));
  const cwd = testFolder();
  const args = [site.url, "--no-pictures"];
  for (const index of [1, 2])
    writeFileSync(
      path.join(cwd, `part-${index}.json`),
      (await auditFor(["escape"], [...args, "--shard", `${index}/2`])).read("report.json"),
    );
  const whole = await auditFor(["escape"], args, cwd);
  expect((await run(["merge", "part-*.json", "--json", "merged.json"], { cwd })).code).toBe(1);
  expect(whole.read("merged.json")).toBe(whole.read("report.json"));
});

test.each(["SIGINT", "SIGTERM", "SIGHUP"])("%s leaves no browser behind, and no report", async (signal) => {
  const site = await serve(storybook({ "a--plain": "Words", "a--hangs": HANGS }));
  const cwd = testFolder();
  const { child, output, ended } = start(["audit", site.url, "--json", "report.json"], { cwd });
  await vi.waitFor(() => expect(output.stderr).toContain("[1/2]"), { timeout: 60_000 });
  const processes = () =>
    execFileSync("ps", ["-A", "-o", "ppid=,pgid=,stat="], { encoding: "utf8" })
      .trim()
      .split("\n")
      .map((line) => line.trim().split(/\s+/));
  const [, group] = processes().find(([parent]) => Number(parent) === child.pid);
  child.kill(signal);
  expect((await ended).code).toBe(2);
  expect(output.stderr).not.toContain("[2/2]");
  const alive = () => processes().filter(([, own, state]) => own === group && !state.startsWith("Z"));
  await vi.waitFor(() => expect(alive()).toEqual([]), { timeout: 10_000 });
  expect(existsSync(path.join(cwd, "report.json"))).toBe(false);
});

test("a password that a popup shows is not in the picture of its fault", async () => {
  const showing = (value) =>
    page(`<script>popover({ content: '<p>Key</p><input name="password" value="${value}">', onEscape() {} })</script>`);
  const site = await serve({ "/a": showing("hunter2"), "/b": showing("swordfi") });
  const { stories } = await audit(["--page", `${site.url}/a`, `${site.url}/b`]);
  const [first, second] = stories.map((story) => faultsOf(story).find(({ id }) => id === "escape").pictures.after.jpeg);
  expect(first === second).toBe(true);
});

test("a story with the tag that a pasted test has is skipped, and says why", async () => {
  const site = await serve(
    storybook({ "a--pasted": { html: DEAF, entry: { tags: ["no-audit"] } }, "a--plain": "Words" }),
  );
  const { code, stories } = await audit([site.url]);
  expect([code, stories[0]]).toMatchObject([0, { status: "skipped", detail: "It has the tag no-audit" }]);
});
