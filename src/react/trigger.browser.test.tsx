import { createRef } from "react";
import { Popover, Tooltip } from "ttl-workbench";
import { expect, test, vi } from "vitest";
import { get, render } from "../../tests/support/render";
import { mergeProps } from "./trigger";

test("their handler runs before ours, and skips it by preventing the default", () => {
  const calls: string[] = [];
  const theirs = (event) => {
    calls.push("theirs");
    if (event.type === "veto") event.preventDefault();
  };
  const { onClick } = mergeProps({ onClick: theirs }, { onClick: (_event) => calls.push("ours") });
  onClick(new Event("allow", { cancelable: true }));
  onClick(new Event("veto", { cancelable: true }));
  expect(calls).toEqual(["theirs", "ours", "theirs"]);
});

test("classes and styles are joined, and in all else theirs wins unless it is undefined", () => {
  const theirs = { className: "wide", style: { color: "red" }, role: "link", tabIndex: undefined };
  const ours = { className: "ttl-item", style: { color: "blue", top: 0 }, role: "menuitem", tabIndex: -1 };
  expect(mergeProps(theirs, ours)).toEqual({
    className: "ttl-item wide",
    style: { color: "red", top: 0 },
    role: "link",
    tabIndex: -1,
  });
});

test("a trigger keeps its own description beside a tooltip's", () => {
  const tooltip = (open: boolean) => (
    <Tooltip id="tip" open={open} trigger={<button aria-describedby="own">Save</button>}>
      Tip
    </Tooltip>
  );
  const { container, rerender } = render(tooltip(false));
  const described = () => container.querySelector("button").getAttribute("aria-describedby");
  expect(described()).toBe("own");
  rerender(tooltip(true));
  expect(described()).toBe("tip own");
});

test("a trigger names the surface that it controls only while that is open", async () => {
  const { container } = render(<Popover id="surface" trigger={<button>Help</button>} />);
  const trigger = container.querySelector("button");
  expect(trigger.hasAttribute("aria-controls")).toBe(false);
  trigger.click();
  await get("#surface");
  expect(trigger.getAttribute("aria-controls")).toBe("surface");
});

test("a fragment round a trigger is taken off", () => {
  const trigger = (
    <>
      <button>Help</button>
    </>
  );
  const { container } = render(<Popover trigger={trigger} />);
  const button = container.querySelector("button");
  expect(button.ariaHasPopup).toBe("dialog");
  expect(button.type).toBe("button");
});

test("when a trigger's ref is replaced, the old one is released and the new one gets the element", () => {
  const cleanup = vi.fn();
  const callback = vi.fn(() => cleanup);
  const object = createRef<HTMLButtonElement>();
  const popover = (ref) => <Popover trigger={<button ref={ref}>Help</button>} />;
  const { container, rerender } = render(popover(callback));
  const button = container.querySelector("button");
  expect(callback).toHaveBeenLastCalledWith(button);

  rerender(popover(object));
  expect(object.current).toBe(button);
  // Strict Mode attaches it twice.
  expect(cleanup).toHaveBeenCalledTimes(callback.mock.calls.length);
  rerender(null);
  expect(object.current).toBeNull();
});
