import axe from "axe-core";
import { createRef } from "react";
import { Menu, MenuItem, Modal, Popover, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { HandMadePopup, HandMadeTooltip } from "../fixtures/HandMadePopup";
import { page, render } from "../fixtures/render";
import { checkDismissal, click, disableRealInput, dismissalContract } from "../index";
import { CHECK_IDS, PROTOCOL } from "../../checks/list";

const NOTES = { trigger: { role: "button", name: "Open Notes" }, popup: { role: "dialog", name: "Notes" } };
const CHILD = { trigger: "Open Child", popup: "Child" };
const TIP = { trigger: "Open Tip", popup: "tooltip", kind: "tooltip" };
const TOOLTIP_STEPS = ["hover-in", "hover-out", "keyboard-focus"];
const MODAL_STEPS = [
  "clean-up",
  "focus-trap",
  "inert-page",
  "scroll-lock",
  "no-shift",
  "late-overlay",
  "child-outside",
];

const only = (...ids) =>
  Object.fromEntries(CHECK_IDS.filter((other) => !ids.includes(other)).map((other) => [other, "not asked"]));
const notPassed = (results) => results.filter(({ status }) => status !== "passed");
// Firefox on Linux draws its scrollbars over the page.
const isForWantOfScrollbars = ({ detail }) => detail === "scrollbars take no room in this browser";

function renderHandMade(modal, flaw) {
  render(
    <>
      <HandMadePopup name="Notes" child="Child" modal={modal} flaw={flaw} />
      {!modal && <p data-toast="">Saved</p>}
    </>,
  );
  return { ...NOTES, child: CHILD, kind: modal ? "modal" : "popover", ...(!modal && { exempt: "[data-toast]" }) };
}

function silenceWarnings() {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return warn;
}

describe("a sound popup from outside the library", () => {
  test.each([false, true])("passes every step (modal: %s)", async (modal) => {
    const results = await checkDismissal(renderHandMade(modal));
    expect(notPassed(results).filter((result) => !isForWantOfScrollbars(result))).toEqual([]);
    expect(new Set(results.map(({ rule }) => rule))).toEqual(new Set([undefined, 1, 2, 4, 5, 6, 7, modal ? 8 : 3]));
    expect(document.querySelector("[data-dismissal-contract]")).toBeNull();
  });

  test("passes as a tooltip", async () => {
    render(<HandMadeTooltip />);
    const results = await checkDismissal(TIP);
    expect(notPassed(results)).toEqual([]);
    expect(results.map(({ id }) => id)).toEqual(expect.arrayContaining(TOOLTIP_STEPS));
  });

  test("passes as a native dialog, but for the rules that showModal() cannot keep", async () => {
    const dialog = createRef();
    render(
      <>
        <button onClick={() => dialog.current.showModal()}>Open Notes</button>
        <dialog ref={dialog} aria-label="Notes" closedby="closerequest" style={{ padding: 40 }}>
          <button>Fine</button>
        </dialog>
      </>,
    );
    const results = await checkDismissal(
      { ...NOTES, kind: "confirm", timeout: 300 },
      { reset: () => dialog.current.close() },
    );
    const failed = results.filter(({ status }) => status === "failed").map(({ id }) => id);
    expect(failed).toEqual(["scroll-lock", "late-overlay"]);
  });
});

// The audit's own tests cover the checks that are no part of the protocol.
const PROTOCOL_STEPS = PROTOCOL.map(({ id }) => id);

test.each(PROTOCOL_STEPS)("the step %s fails for a popup with that flaw", async (id) => {
  const options = TOOLTIP_STEPS.includes(id)
    ? (render(<HandMadeTooltip flaw={id} />), TIP)
    : renderHandMade(MODAL_STEPS.includes(id), id);
  const results = await checkDismissal({ ...options, skip: only(id), timeout: 400 });
  const result = results.find((candidate) => candidate.id === id);
  expect(result.status).toBe(isForWantOfScrollbars(result) ? "not run" : "failed");
  expect(result.detail).toMatch(
    {
      opens: /did not open/,
      "clean-up": /<html> still has overflow/,
      "inert-page": /neither inert/,
      "scroll-lock": /page scrolled/,
      "no-shift": /moved by \d+ px|no room/,
      "keyboard-focus": /did not open/,
    }[id] ?? /^The ((popup|child) (closed|is still on screen)|focus is on)|no room/,
  );
});

describe("the play function", () => {
  test("names each step, and says which were not run without real input", async () => {
    disableRealInput();
    const warn = silenceWarnings();
    const labels = [];
    const step = (label, play) => (labels.push(label), play());
    await dismissalContract({ ...renderHandMade(false), skip: { "drag-in": "by design" } })({ step });
    expect(labels).toContain("Rule 5: Escape closes it");
    expect(labels.filter((label) => label.startsWith("Not run"))).toEqual([
      "Not run (skipped: by design). Rule 2: A drag from outside to inside leaves it open",
      "Not run (needs real input). Rule 2: A press on the page's scrollbar leaves it open",
      "Not run (needs real input). Rule 3: A press on a disabled button closes it",
      "Not run (needs real input). Rule 3: A press in an iframe closes it",
      "Not run (needs real input). Rule 5: Escape held down closes only its child",
    ]);
    expect(warn.mock.calls[0][0]).toContain("A press in an iframe closes it (needs real input)");
  });

  test("fails with the step, what was seen and the trace", async () => {
    render(
      <TtlRoot>
        <Popover aria-label="Notes" closeOnOutside={false} trigger={<button>Open Notes</button>}>
          Text
        </Popover>
      </TtlRoot>,
    );
    await expect(dismissalContract({ ...NOTES, skip: only("outside"), timeout: 400 })()).rejects.toThrow(
      /^Rule 4: A press outside closes it\nFailed: The popup is still on screen\. \[outside\][^]*Notes +1 → 2 +refused/,
    );
  });

  test("takes a popup that starts open and refuses both ways out", async () => {
    render(
      <TtlRoot>
        <Modal
          title="Notes"
          defaultOpen
          closeOnEscape={false}
          closeOnOutside={false}
          trigger={<button>Open Notes</button>}
        />
      </TtlRoot>,
    );
    const results = await checkDismissal({
      ...NOTES,
      kind: "modal",
      closeOnEscape: false,
      closeOnOutside: false,
      skip: only("opens", "escape", "clean-up", "outside"),
      close: () => click(page.getByRole("button", { name: "Close" })),
    });
    expect(results.filter(({ status }) => status === "failed")).toEqual([]);
    expect(results.map(({ name }) => name)).toContain("Rule 5: Escape leaves it open");
  });
});

test.each([{ role: "row", "aria-selected": false }, { style: { cursor: "pointer" } }])(
  "the press inside avoids a row that picks (%#)",
  async (props) => {
    const pick = vi.fn();
    render(
      <TtlRoot>
        <Popover aria-label="Notes" trigger={<button>Open Notes</button>}>
          <div {...props} onClick={pick}>
            Long sword
          </div>
        </Popover>
      </TtlRoot>,
    );
    const results = await checkDismissal({ ...NOTES, skip: only("inside") });
    expect(results.find(({ id }) => id === "inside").status).toBe("passed");
    expect(pick).not.toHaveBeenCalled();
  },
);

test("what the contract adds to a menu and its page gives axe nothing to report", async () => {
  render(
    <TtlRoot>
      <Menu trigger={<button>More</button>}>
        <MenuItem>Rename</MenuItem>
      </Menu>
    </TtlRoot>,
  );
  const hook = Symbol.for("ttl-workbench.beforeGesture");
  const scans = [];
  const runOnly = ["aria-prohibited-attr", "aria-required-children", "button-name", "frame-title", "label"];
  globalThis[hook] = async () => scans.push(await axe.run(document.body, { runOnly, iframes: false }));
  onTestFinished(() => void Reflect.deleteProperty(globalThis, hook));
  const skip = only("removed-target", "stopped-press", "iframe", "focus-elsewhere", "tab-out");
  await checkDismissal({ trigger: "More", popup: "menu", kind: "menu", skip });
  expect(scans.length).toBeGreaterThan(8);
  expect(scans.flatMap(({ violations }) => violations.map(({ id }) => id))).toEqual([]);
});

describe("ways to name the trigger and the popup", () => {
  test.each([
    ["selectors", "button", "[role=dialog]"],
    ["roles", "button", "dialog"],
    ["names", "Open Notes", "Notes"],
    ["patterns", /open/i, /notes/i],
    ["getBy functions", () => page.getByText("Open Notes"), () => page.getByRole("dialog")],
    ["findBy functions", () => page.findByText("Open Notes"), () => page.findByRole("dialog")],
    ["the given queries", ({ canvas }) => canvas.getByRole("button"), (body) => body.queryByRole("dialog")],
  ])("%s", async (_, trigger, popup) => {
    const { container } = render(<HandMadePopup name="Notes" />);
    const results = await checkDismissal({ trigger, popup, skip: only("escape") }, { canvasElement: container });
    expect(results.find(({ id }) => id === "escape")).toMatchObject({ status: "passed" });
  });

  test.each([
    [{ trigger: "#nope" }, 'The trigger "#nope" is not on screen'],
    [{ popup: () => page.getByRole("menu") }, /Its function threw: Unable to find .* "menu"/],
    [{ popup: "div" }, /The popup "div" matches \d+ elements on screen/],
  ])("one that finds nothing, or too much, fails with the cause (%#)", async (wrong, message) => {
    render(
      <div>
        <HandMadePopup name="Notes" />
      </div>,
    );
    await expect(dismissalContract({ ...NOTES, ...wrong, timeout: 100 })()).rejects.toThrow(message);
  });
});

test.each([
  [undefined, "`trigger` is missing"],
  [{ ...NOTES, child: { popup: "a" } }, "`child.trigger` is missing"],
  [{ ...NOTES, kind: "toast" }, '"toast" is not a kind'],
  [{ ...NOTES, skip: { iframes: "typo" } }, 'there is no step "iframes"'],
  [{ ...NOTES, kind: "confirm", closeOnEscape: false }, "it needs `close`"],
])("bad options are refused at once (%#)", (options, message) => {
  expect(() => dismissalContract(options)).toThrow(message);
});
