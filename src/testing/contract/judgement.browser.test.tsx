import { createRef, useEffect, useLayoutEffect, useRef, useState } from "react";
import { createPortal, flushSync } from "react-dom";
import { Menu, MenuItem, Modal, Popover, Submenu, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { CHECK_IDS } from "../../checks/list";
import { HandMadePopup } from "../fixtures/HandMadePopup";
import { render } from "../fixtures/render";
import { checkDismissal, disableRealInput, dismissalContract } from "../index";

const NOTES = { trigger: { role: "button", name: "Open Notes" }, popup: { role: "dialog" }, timeout: 500 };
const only = (...ids) =>
  Object.fromEntries(CHECK_IDS.filter((other) => !ids.includes(other)).map((other) => [other, "not asked"]));
const judge = async (id, options) =>
  (await checkDismissal({ ...NOTES, ...options, skip: only(id) })).find((result) => result.id === id);
const idsOf = (results, status) => results.filter((result) => result.status === status).map(({ id }) => id);

/** A modal whose fault shows only in one direction, or after one way of closing. */
function Lopsided({ fault }) {
  const [isOpen, setOpen] = useState(false);
  const [trigger, first, last] = [useRef(), useRef(), useRef()];
  function close(way) {
    flushSync(() => setOpen(false));
    if (way !== "backdrop" || fault !== "lock") document.documentElement.style.overflow = "";
    if (way !== "backdrop" || fault !== "focus") trigger.current.focus();
  }
  function onKeyDown(event) {
    if (event.key === "Escape") close("escape");
    const [from, to] = event.shiftKey ? [first, last] : [last, first];
    if (event.key !== "Tab" || event.target !== from.current || fault === (event.shiftKey ? "back" : "forward")) return;
    event.preventDefault();
    to.current.focus();
  }
  useLayoutEffect(() => {
    if (!isOpen) return;
    document.documentElement.style.overflow = "hidden";
    (fault === "box" ? first.current.parentElement : first.current).focus();
  }, [isOpen, fault, first]);
  const dialog = (
    <div style={{ position: "fixed", inset: 0 }} onClick={(e) => e.target === e.currentTarget && close("backdrop")}>
      <div role="dialog" aria-modal="true" tabIndex={-1} style={{ margin: "100px auto", width: 160, padding: 20 }}>
        <input ref={first} />
        <input ref={last} />
      </div>
    </div>
  );
  return (
    <div onKeyDown={onKeyDown}>
      <button ref={trigger} onClick={() => setOpen(true)}>
        Open Notes
      </button>
      {isOpen && createPortal(dialog, document.body)}
    </div>
  );
}

describe("a fault that shows in one way only", () => {
  test.each([
    ["forward", "focus-trap", /after Tab$/],
    ["back", "focus-trap", /after Shift\+Tab$/],
    ["box", "focus-trap", /after Shift\+Tab$/],
    ["lock", "clean-up", /overflow.*after a press outside$/],
    ["focus", "focus-back", /after a press outside$/],
  ])("%s fails %s, which a sound twin passes", async (fault, id, detail) => {
    onTestFinished(() => void (document.documentElement.style.overflow = ""));
    const { rerender } = render(<Lopsided />);
    expect(await judge(id, { kind: "modal" })).toMatchObject({ status: "passed" });
    rerender(<Lopsided fault={fault} />);
    expect(await judge(id, { kind: "modal" })).toMatchObject({
      status: "failed",
      detail: expect.stringMatching(detail),
    });
  });
});

test("focus-back fails for a popup that never takes the focus, and drops it once it has it", async () => {
  function Careless() {
    const [isOpen, setOpen] = useState(false);
    return (
      <div onKeyDown={({ key }) => key === "Escape" && setOpen(false)}>
        <button onClick={() => setOpen(true)}>Open Notes</button>
        {isOpen && (
          <div role="dialog">
            <input />
          </div>
        )}
      </div>
    );
  }
  render(<Careless />);
  expect(await judge("focus-back")).toMatchObject({ status: "failed" });
});

test("a modal that fills the screen fails no step", async () => {
  const style = { position: "fixed", inset: 0, width: "100%", maxWidth: "none", height: "100%", maxHeight: "none" };
  render(
    <TtlRoot>
      <Modal title="Notes" trigger={<button>Open Notes</button>} style={{ ...style, borderRadius: 0 }} />
    </TtlRoot>,
  );
  const results = await checkDismissal({ ...NOTES, timeout: 4000, kind: "modal" });
  expect(idsOf(results, "failed")).toEqual([]);
  expect(results.find(({ id }) => id === "outside").detail).toBe("the popup leaves no blank place outside it");
});

test("with simulated input, a native dialog's Escape is not run", async () => {
  disableRealInput();
  const dialog = createRef();
  render(
    <>
      <button onClick={() => dialog.current.showModal()}>Open Notes</button>
      <dialog ref={dialog}>
        <button>Fine</button>
      </dialog>
    </>,
  );
  expect(await judge("escape", { kind: "confirm" })).toMatchObject({ status: "not run", detail: "needs real input" });
});

describe("the faults level", () => {
  test("passes a popup that only differs from the protocol, and adds the keyboard's checks", async () => {
    render(<HandMadePopup name="Notes" flaw="drag-in" />);
    const results = await checkDismissal({ ...NOTES, level: "faults" });
    expect(idsOf(results, "failed")).toEqual([]);
    expect(idsOf(results, "passed")).toEqual(expect.arrayContaining(["escape", "outside", "keyboard-open", "role"]));
    expect(new Set(results.map(({ severity }) => severity))).toEqual(new Set(["fault"]));
  });

  test("fails a real fault, and no other step for it", async () => {
    render(<HandMadePopup name="Notes" flaw="escape" />);
    expect(idsOf(await checkDismissal({ ...NOTES, level: "faults" }), "failed")).toEqual(["escape"]);
  });

  test.each([
    ["keeps its clicks from the document", "passed", (event) => event.stopPropagation()],
    ["asks the document whether it holds the target", "failed", undefined],
  ])("removed-target: a React popup that %s has %s", async (_, status, onClick) => {
    function Notes() {
      const [isOpen, setOpen] = useState(false);
      const anchor = useRef();
      useEffect(() => {
        const closeIfOutside = ({ target }) => anchor.current.contains(target) || setOpen(false);
        document.addEventListener("click", closeIfOutside);
        return () => document.removeEventListener("click", closeIfOutside);
      }, []);
      return (
        <div ref={anchor}>
          <button onClick={() => setOpen(true)}>Open Notes</button>
          {isOpen && <div role="dialog" style={{ position: "absolute", padding: 40 }} onClick={onClick} />}
        </div>
      );
    }
    render(<Notes />);
    expect(await judge("removed-target", { level: "faults" })).toMatchObject({ status });
  });

  test("lets a popup that opens with it take the first Escape", async () => {
    render(
      <TtlRoot>
        <Modal title="Notes" trigger={<button>Open Notes</button>}>
          <Popover defaultOpen aria-label="Hint" trigger={<button>Hint</button>} />
        </Modal>
      </TtlRoot>,
    );
    const options = { level: "faults", kind: "modal", popup: { role: "dialog", name: "Notes" }, timeout: 4000 };
    expect(await judge("escape", options)).toMatchObject({ status: "passed" });
  });

  test("picks by keys in a menu whose second item opens a submenu", async () => {
    render(
      <TtlRoot>
        <Menu trigger={<button>Open Notes</button>}>
          <MenuItem>Rename</MenuItem>
          <Submenu label="Share" />
        </Menu>
      </TtlRoot>,
    );
    const options = { level: "faults", kind: "menu", popup: { role: "menu", name: "Open Notes" }, timeout: 4000 };
    expect(await judge("keyboard-pick", options)).toMatchObject({ status: "passed" });
  });

  test('"all" reports the difference as advice', async () => {
    render(<HandMadePopup name="Notes" flaw="drag-in" />);
    expect(await judge("drag-in", { level: "all" })).toMatchObject({ status: "failed", severity: "advice" });
  });

  test("a level that does not exist is refused", () => {
    expect(() => dismissalContract({ ...NOTES, level: "fault" })).toThrow('"fault" is not a level');
  });
});

test("reportAll goes on after a failure, and the default stops at it", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  render(<HandMadePopup name="Notes" flaw="tab-out" />);
  const options = { ...NOTES, skip: only("tab-out", "focus-out") };
  const failedIn = (play) => play().catch(({ message }) => message.match(/(?<=\[)[a-z-]+(?=\])/g));
  expect(await failedIn(dismissalContract(options))).toEqual(["tab-out"]);
  expect(await failedIn(dismissalContract({ ...options, reportAll: true }))).toEqual(["tab-out", "focus-out"]);
});
