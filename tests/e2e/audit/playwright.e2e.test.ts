import { chromium } from "playwright-core";
import { checkPopups, expectSoundPopups } from "ttl-workbench/playwright";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { ensureBrowser } from "../../../scripts/browser";
import { testFor } from "../../../src/audit/reports/test-code";
import { findingsOf } from "../../../src/audit/results/report";
import { audit } from "./fixtures/command";
import { page as html, serve } from "./fixtures/site";
import { serveWriters } from "./fixtures/writers";

let browser;
beforeAll(async () => void (browser = await chromium.launch({ executablePath: await ensureBrowser("chromium") })));
afterAll(() => browser.close());

async function open(url) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  if (url) await page.goto(url);
  return page;
}
const show = async (body) => open((await serve({ "/": html(body) })).url);
const only = ["opens", "escape"];

test("with no locators it finds the popups, and fails with the fault and its fix", async () => {
  await expect(expectSoundPopups(await show("<script>tooltip({ onLeave() {} })</script>"))).rejects.toThrow(
    /^1 check failed\.\n\nThe tooltip “Saves the draft”: It stays when the pointer has left \[hover-out\][^]*The usual fix/,
  );
});

test("with a trigger it tries nothing else, and leaves the page as it is for a second check", async () => {
  const page = await show("<script>popover(); modal()</script>");
  await page.evaluate("globalThis.isSame = true");
  const options = (name) => ({ trigger: page.getByRole("button", { name }), only });
  expect((await checkPopups(page, options("Notes"))).map(({ name, kind }) => [name, kind])).toEqual([
    ["Notes", "popover"],
  ]);
  await expectSoundPopups(page, options("Edit"));
  expect(await page.evaluate("globalThis.isSame")).toBe(true);
});

test("a box that looks like no popup is checked if it is pointed out", async () => {
  const page = await open();
  const content = '<button onclick="flat.hidden = !flat.hidden">More</button><p id="flat" hidden>Words</p>';
  await page.setContent(content);
  const options = { trigger: page.getByRole("button"), only };
  await expect(expectSoundPopups(page, options)).rejects.toThrow("`trigger` opens no popup");
  await page.setContent(content);
  await expect(expectSoundPopups(page, { ...options, popup: page.locator("#flat") })).rejects.toThrow("[escape]");
});

test("nothing is written, by sockets and workers that were running already either, and the guard then goes", async () => {
  const site = await serveWriters();
  const page = await open(site.url);
  await page.waitForFunction("navigator.serviceWorker.controller");
  await expect.poll(() => site.writes).toEqual(Array(4).fill("SOCKET /live"));
  site.writes.length = 0;
  await checkPopups(page, { only });
  await page.evaluate("fetch('/own', { method: 'POST' })");
  expect(site.reads).toContain("GET /pressed");
  // The page connects again by itself once it has been given back.
  expect(site.writes.filter((write) => write !== "SOCKET /live")).toEqual(["POST /own"]);
});

test("cookies and storage are left as they were, though Sign out has been pressed", async () => {
  const script = `const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    async function drafts(use) {
      const opening = indexedDB.open("app");
      opening.onupgradeneeded = () => opening.result.createObjectStore("drafts");
      const database = await done(opening);
      return done(use(database.transaction("drafts", "readwrite").objectStore("drafts"))).finally(() => database.close());
    }
    out.onclick = () => {
      document.cookie = "sid=; max-age=0";
      document.cookie = "left=1";
      localStorage.clear(), sessionStorage.clear(), indexedDB.deleteDatabase("app"), caches.delete("app");
      out.textContent = "Signed out";
      fetch("/pressed");
    };`;
  const site = await serve({ "/": html(`<button id="out">Sign out</button><script>${script}</script>`) });
  const page = await open(site.url);
  await page.evaluate(`document.cookie = "sid=1"; localStorage.draft = sessionStorage.draft = "work";
    caches.open("app").then((cache) => cache.put("/kept", new Response("work"))).then(() => drafts((store) => store.put(new Blob(["work"]), 1)))`);
  await checkPopups(page);
  expect(site.reads).toContain("GET /pressed");
  const kept = `Promise.all([document.cookie, localStorage.draft, sessionStorage.draft,
    drafts((store) => store.get(1)).then((blob) => blob.text()), caches.match("/kept").then((answer) => answer.text()), out.textContent])`;
  expect(await page.evaluate(kept)).toEqual(["sid=1", "work", "work", "work", "work", "Sign out"]);
  expect(page.context().pages()).toEqual([page]);
});

test("the test that the command writes for a page fails, and passes once the fault is mended", async () => {
  let flaw = "{ onEscape() {} }";
  const site = await serve({ "/": () => html(`<script>popover({ ...${flaw}, name: '"Notes" \${x}' })</script>`) });
  const { report } = await audit([site.url, "--page"]);
  const { code } = testFor(
    findingsOf(report.stories).find(({ check }) => check.id === "escape"),
    report,
  );
  // The two imports are supplied here.
  const pasted = await import(
    `data:text/javascript,${encodeURIComponent(`export default (test, expectSoundPopups) => ${code.replace(/^import .*\n/gm, "").trim()}`)}`
  );
  const play = async () => {
    const page = await open();
    return pasted.default(
      Object.assign((_, body) => body({ page }), { slow() {} }),
      expectSoundPopups,
    );
  };
  await expect(play()).rejects.toThrow("[escape]");
  flaw = "{}";
  await play();
});

test("a selector in place of a locator is refused", async () => {
  await expect(checkPopups(await open(), { trigger: "#open" })).rejects.toThrow("`trigger` must be a locator");
});
