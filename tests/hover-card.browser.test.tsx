import { HoverCard, Menu, MenuItem, type HoverCardProps } from "ttl-workbench";
import { click, hover, press, pressEscape, unhover } from "ttl-workbench/testing";
import { expect, test, vi } from "vitest";
import { centreOf, moveMouse, tap } from "./support/devices";
import { expectFocus, expectOpen, get, render, stopClock } from "./support/render";

function renderCard(props: Partial<HoverCardProps> = {}) {
  render(
    <div style={{ padding: 200 }}>
      <button id="before">Before</button>
      <HoverCard
        delay={0}
        trigger={
          <a id="link" href="#ada">
            Ada
          </a>
        }
        style={{ width: 300 }}
        {...props}
      >
        {props.children ?? (
          <>
            <a id="first" href="#posts">
              Posts
            </a>{" "}
            <a id="last" href="#teams">
              Teams
            </a>
          </>
        )}
      </HoverCard>
      <button id="after">After</button>
    </div>,
  );
}

const isOpen = () => !!document.querySelector(".ttl-hover-card[data-state=open]");

test("Tab goes through its links and on, and Shift+Tab comes back to the trigger", async () => {
  renderCard();
  (await get("#before")).focus();
  await press("Tab");
  await get("#first");
  for (const [key, id] of [
    ["Tab", "#first"],
    ["Shift+Tab", "#link"],
    ["Tab", "#first"],
    ["Tab", "#last"],
  ]) {
    await press(key);
    await expectFocus(id);
    await expectOpen("Ada");
  }
  await press("Tab");
  await expectFocus("#after");
  await expectOpen();
});

test("Escape from a link in it hands the focus back, and it does not open again", async () => {
  renderCard();
  (await get("#link")).focus();
  await get("#first");
  await press("Tab");
  await pressEscape();
  await expectFocus("#link");
  await stopClock()(1000);
  expect(isOpen()).toBe(false);
});

test("Tab passes a trigger on which it has not rested", async () => {
  renderCard({ delay: 500 });
  (await get("#before")).focus();
  const advance = stopClock();
  await press("Tab");
  await press("Tab");
  await advance(1000);
  expect([isOpen(), document.activeElement!.id]).toEqual([false, "after"]);
});

test("it waits for a slow pointer that is on its way, and not for one that goes elsewhere", async () => {
  renderCard({ offset: 80 });
  const link = await get("#link");
  await hover(link);
  const [from, to] = [await centreOf(link), await centreOf(await get(".ttl-hover-card"))];
  const advance = stopClock();
  for (const share of [0.25, 0.4, 0.55, 0.7, 1]) {
    await moveMouse({ x: from.x + 120 * share, y: from.y + (to.y - from.y) * share });
    await advance(250);
  }
  await advance(5000);
  expect(isOpen()).toBe(true);
  for (const further of [100, 200]) {
    await moveMouse({ x: to.x, y: to.y + further });
    await advance(200);
  }
  expect([isOpen(), document.activeElement]).toEqual([false, document.body]);
});

test("it stays while a menu that has opened from it is in use", async () => {
  renderCard({
    children: (
      <Menu trigger={<button id="more">More</button>}>
        <MenuItem>Block</MenuItem>
      </Menu>
    ),
  });
  await hover(await get("#link"));
  await click(await get("#more"));
  const menu = await get("[role=menu]");
  const advance = stopClock();
  await unhover(menu);
  await advance(5000);
  expect(isOpen()).toBe(true);
});

test("a tap on a trigger with an action of its own does only that", async () => {
  const onClick = vi.fn();
  renderCard({ trigger: <button id="edit" onClick={onClick} /> });
  await tap(await get("#edit"));
  await vi.waitFor(() => expect(onClick).toHaveBeenCalledOnce());
  expect(isOpen()).toBe(false);
});
