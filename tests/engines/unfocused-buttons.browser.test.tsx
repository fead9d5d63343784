import { Dropdown, Menu, MenuItem } from "ttl-workbench";
import { click, press, pressEscape } from "ttl-workbench/testing";
import { beforeEach, expect, test, vi } from "vitest";
import { options } from "../real-input/scenery";
import { FAMILY } from "../support/family";
import { expectFocus, expectOpen, get, render, until } from "../support/render";

/** Safari gives a pressed button no focus, unless it has a tabindex. The focus goes to what is around it, or nowhere. */
function pressAsSafariDoes(event: MouseEvent) {
  const button = (event.target as Element).closest("button:not([tabindex])");
  if (!button || event.defaultPrevented) return;
  event.preventDefault();
  const around = button.closest<HTMLElement>("[tabindex]");
  if (around) around.focus();
  else (document.activeElement as HTMLElement).blur();
}

beforeEach(() => {
  addEventListener("mousedown", pressAsSafariDoes);
  return () => removeEventListener("mousedown", pressAsSafariDoes);
});

test("the imitation leaves a clicked button without the focus", async () => {
  render(
    <>
      <input autoFocus />
      <button>Plain</button>
    </>,
  );
  await click(await get("button"));
  expect(document.activeElement).toBe(document.body);
});

const OPENED_BY_A_BUTTON = ["Modal", "Drawer", "ConfirmDialog", "Popover", "Menu", "Dropdown"];

test.each(OPENED_BY_A_BUTTON)("a clicked %s hands the focus to its trigger when it closes", async (name) => {
  const { Popup } = FAMILY[name];
  render(
    <>
      <input autoFocus />
      <Popup />
    </>,
  );
  await click(await get("#trigger"));
  await expectOpen("popup");
  await pressEscape();
  await expectOpen();
  await expectFocus("#trigger");
});

test.each(["Popover", "Menu", "Dropdown"])("a second click on its trigger closes a %s", async (name) => {
  const { Popup } = FAMILY[name];
  render(<Popup />);
  await click(await get("#trigger"));
  await expectOpen("popup");
  await click(await get("#trigger"));
  await expectOpen();
});

test("keys work a list that a click opened", async () => {
  const onValueChange = vi.fn();
  render(
    <Dropdown id="trigger" aria-label="list" options={options} defaultValue="Fire" onValueChange={onValueChange} />,
  );
  await click(await get("#trigger"));
  await expectOpen("list");
  await press("ArrowDown");
  await press("Enter");
  await until(() => onValueChange.mock.calls.map(([value]) => value)).toEqual(["Water"]);
  await expectFocus("#trigger");
});

test("keys work a menu that a click opened", async () => {
  const onSelect = vi.fn();
  render(
    <Menu trigger={<button id="trigger">menu</button>}>
      <MenuItem>First</MenuItem>
      <MenuItem onSelect={onSelect}>Last</MenuItem>
    </Menu>,
  );
  await click(await get("#trigger"));
  await expectOpen("menu");
  await press("End");
  await press("Enter");
  await until(() => onSelect.mock.calls.length).toBe(1);
  await expectFocus("#trigger");
});
