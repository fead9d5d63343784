import { Drawer, type DrawerProps } from "ttl-workbench";
import { expect, test } from "vitest";
import { swipe } from "./support/devices";
import { get, render, until } from "./support/render";

/** A drawer that refuses to close, so that one test can try several swipes. It returns the reasons that it was given. */
function renderDrawer(props: DrawerProps, dir = "ltr") {
  const reasons: string[] = [];
  render(
    <div dir={dir}>
      <Drawer
        open
        title="Filters"
        trigger={<button>Open</button>}
        onOpenChange={(_, { reason }) => reasons.push(reason)}
        {...props}
      />
    </div>,
  );
  return reasons;
}

test.each([
  ["end", "ltr", { x: 160 }, { x: -160 }],
  ["end", "rtl", { x: -160 }, { x: 160 }],
  ["top", "ltr", { y: -60 }, { y: 60 }],
] as const)(
  "a drawer at the %s, in %s, is swiped only towards its edge, and slides back if refused",
  async (side, dir, out, back) => {
    const reasons = renderDrawer({ side, children: "Text" }, dir);
    const drawer = await get("[role=dialog]");
    await swipe(drawer, back);
    expect(reasons).toEqual([]);
    await swipe(drawer, out);
    await until(() => [reasons, drawer.style.translate]).toEqual([["swipe"], ""]);
  },
);

test("a sheet's content scrolls back to its top before the sheet moves", async () => {
  const reasons = renderDrawer({ side: "bottom", children: <div style={{ height: 3000 }} /> });
  const body = await get(".ttl-dialog-body");
  await swipe(body, { y: 350 });
  expect(reasons).toEqual(["swipe"]);
  body.scrollTop = 1500;
  await swipe(body, { y: 350 });
  await until(() => body.scrollTop).toBeLessThan(1500);
  expect(reasons).toEqual(["swipe"]);
});

test.each([
  ["on a slider", { children: <input id="start" type="range" aria-label="Level" /> }],
  ["with closeOnOutside off", { closeOnOutside: false, children: <p id="start">Text</p> }],
])("a swipe %s closes nothing", async (_, props) => {
  const reasons = renderDrawer(props);
  await swipe(await get("#start"), { x: 160 });
  expect(reasons).toEqual([]);
});
