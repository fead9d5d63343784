import { Popover, TtlRoot } from "ttl-workbench";
import { click, press } from "ttl-workbench/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { get, render } from "../../tests/support/render";

const trigger = <button>Open</button>;

test.each([
  { root: undefined, popup: undefined, heard: ["click", "keydown"] },
  { root: undefined, popup: true, heard: [] },
  { root: true, popup: undefined, heard: [] },
  { root: true, popup: false, heard: ["click", "keydown"] },
])("with isolateEvents $root on the root and $popup on the popup, a row hears $heard", async (given) => {
  const byRow: string[] = [];
  const note = ({ type }) => byRow.push(type);
  const onDocumentClick = vi.fn();
  document.addEventListener("click", onDocumentClick);
  onTestFinished(() => document.removeEventListener("click", onDocumentClick));
  render(
    <TtlRoot isolateEvents={given.root}>
      <div onClick={note} onKeyDown={note}>
        <Popover defaultOpen isolateEvents={given.popup} trigger={trigger}>
          <input id="field" aria-label="Name" />
        </Popover>
      </div>
    </TtlRoot>,
    { bare: true },
  );
  await click(await get("#field"));
  await press("a");
  expect(byRow).toEqual(given.heard);
  expect(onDocumentClick).toHaveBeenCalledOnce();
});

test("a popup's isolateEvents does not pass to the popups inside it", async () => {
  const [onParentClick, onRowClick] = [vi.fn(), vi.fn()];
  render(
    <div onClick={onRowClick}>
      <Popover defaultOpen isolateEvents trigger={trigger} onClick={onParentClick}>
        <Popover defaultOpen trigger={trigger}>
          <button id="inner">Inner</button>
        </Popover>
      </Popover>
    </div>,
  );
  await click(await get("#inner"));
  expect(onParentClick).toHaveBeenCalledOnce();
  expect(onRowClick).not.toHaveBeenCalled();
});

test("a form in a popup is submitted and reset without the form that holds the trigger", async () => {
  const heard: string[] = [];
  const handlers = (form: string) => {
    const note = (event) => {
      event.preventDefault();
      heard.push(`${form} ${event.type}`);
    };
    return { onSubmit: note, onReset: note };
  };
  render(
    <form {...handlers("outer")}>
      <Popover defaultOpen trigger={trigger}>
        <form {...handlers("inner")}>
          <button id="submit">Submit</button>
          <button id="reset" type="reset">
            Reset
          </button>
        </form>
      </Popover>
    </form>,
  );
  await click(await get("#submit"));
  await click(await get("#reset"));
  expect(heard).toEqual(["inner submit", "inner reset"]);
});
