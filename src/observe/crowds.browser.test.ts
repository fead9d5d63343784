import { expect, onTestFinished, test, vi } from "vitest";
import { click, hover } from "../testing";
import { show, watch } from "./fixtures/watch";

const ROWS = 100;
/** The row that the tests use. Its turn to be asked does not come while they run. */
const OWN = 70;

const STYLE = `<style>
  .row { position: relative; display: inline-block; margin: 0 4px 24px; font-size: 10px }
  .note { position: absolute; top: 100%; left: 0; width: 40px; padding: 4px; background: #fff; border: 1px solid }
</style>`;

/** Rows that each show a note from the start, which is no popup until it has gone and come back. */
async function crowd(css = "", more = "") {
  const row = (at: number) =>
    `<div class="row" data-at="${at}"><input type="checkbox" aria-label="Note ${at}"><button>Open</button><div class="note">Note</div></div>`;
  const rows = Array.from({ length: ROWS }, (_, at) => row(at)).join("");
  const page = watch();
  const $ = show(`${STYLE}<style>${css}</style><div id="before">${more}</div><div id="list">${rows}</div>`);
  expect(await page.open()).toEqual([]);
  const own = $("list").children[OWN] as HTMLElement;
  return { page, $, own, button: own.querySelector("button")! };
}

test("a gesture elsewhere does not ask every box of a crowd", async () => {
  const { page, $ } = await crowd(
    "",
    `<div class="anchor"><button id="t" onclick="$('p').hidden = false">Sort</button><div id="p" class="sheet below" hidden>One</div></div>`,
  );
  const asks = vi.spyOn(Element.prototype, "checkVisibility");
  onTestFinished(() => asks.mockRestore());
  await click($("t"));
  expect(await page.open()).toEqual(["popup Sort"]);
  const asked = new Set((asks.mock.contexts as Element[]).filter((element) => element.matches(".note")));
  expect(asked.size).toBeLessThan(ROWS / 4);
});

test.each([
  ["its own class", `.note.off`, `[data-at="${OWN}"] .note`],
  ["its row's class", `.off .note`, `[data-at="${OWN}"]`],
  ["its sibling's class", `.off ~ .note`, `[data-at="${OWN}"] input`],
  ["the class of the row before", `.off + .row .note`, `[data-at="${OWN - 1}"]`],
  ["the list's class", `.off [data-at="${OWN}"] .note`, "#list"],
])("one of a crowd that %s hides is found when it comes back", async (_, hidden, switched) => {
  const { page, button } = await crowd(`${hidden} { visibility: hidden }`);
  const { classList } = document.querySelector(switched)!;
  classList.add("off");
  await page.atRest();
  button.onclick = () => classList.remove("off");
  await click(button);
  expect(await page.open()).toEqual(["popup Open"]);
});

test("one of a crowd that only styles hide is found when it comes back", async () => {
  const { page, own } = await crowd(`:checked ~ .note { height: 0; padding: 0; border: 0; overflow: hidden }`);
  await click(own.querySelector("input")!);
  await page.atRest();
  await click(own.querySelector("input")!);
  expect(await page.open()).toEqual([`popup Note ${OWN}`]);
});

test("a crowd that something far off hides turns out to be tooltips", async () => {
  const { page, $, button } = await crowd(
    `:has(.ready) .row:not([data-at="${OWN}"]:hover) .note { opacity: 0 }`,
    "<p id='far'></p>",
  );
  $("far").className = "ready";
  await page.atRest();
  await hover(button);
  expect(await page.open()).toEqual(["tooltip Note"]);
});

test("one of a crowd that a new style sheet hides is found when the sheet goes", async () => {
  const { page, $, button } = await crowd();
  $("before").innerHTML = `<style>[data-at="${OWN}"] .note { display: none }</style>`;
  await page.atRest();
  button.onclick = () => $("before").replaceChildren();
  await click(button);
  expect(await page.open()).toEqual(["popup Open"]);
});

test("a hidden box that looks like those of a crowd is found, however far off its cause is", async () => {
  const { page, button } = await crowd(`body:not(:has(#before.on)) [data-at="${OWN}"] .note { visibility: hidden }`);
  button.setAttribute("onclick", "$('before').className = 'on'");
  await click(button);
  expect(await page.open()).toEqual(["popup Open"]);
});
