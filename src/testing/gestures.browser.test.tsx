import { commands, page as vitestPage } from "@vitest/browser/context";
import { Modal, Popover, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { page, render } from "./fixtures/render";
import * as kit from "./index";

function record(...types) {
  const events = [];
  const listening = new AbortController();
  for (const type of types) {
    window.addEventListener(type, (event) => events.push(event), { capture: true, signal: listening.signal });
  }
  onTestFinished(() => listening.abort());
  return events;
}

describe.each(["real", "simulated"])("with %s input", (input) => {
  beforeEach(() => (input === "simulated" ? kit.disableRealInput() : undefined));

  test.each([true, false])("Enter in a field submits once (the button is in the form: %s)", async (isInForm) => {
    const submits = [];
    const button = (
      <button type="submit" form="details">
        Save
      </button>
    );
    render(
      <>
        <form id="details" onSubmit={(event) => (event.preventDefault(), submits.push(event))}>
          <input aria-label="Name" />
          <input aria-label="Email" />
          {isInForm && button}
        </form>
        {!isInForm && button}
      </>,
    );
    await kit.click(page.getByLabelText("Name"));
    await kit.press("Enter");
    expect(submits).toHaveLength(1);
  });

  test("unhover moves twice, for a library that watches where the pointer is heading", async () => {
    render(<button>Go</button>);
    await kit.hover(page.getByText("Go"));
    const events = record("pointermove");
    await kit.unhover(page.getByText("Go"));
    expect(events.length).toBeGreaterThan(1);
  });

  test("a click is one whole press", async () => {
    render(<button>Go</button>);
    const events = record("pointerdown", "mousedown", "pointerup", "mouseup", "click");
    await kit.click(page.getByText("Go"));
    expect(events.map(({ type }) => type)).toEqual(["pointerdown", "mousedown", "pointerup", "mouseup", "click"]);
    expect(events[0].isTrusted).toBe(input === "real");
    expect(kit.hasRealInput()).toBe(input === "real");
  });

  test("a click finds the uncovered part of an element that is scrolled out of view", async () => {
    render(
      <div style={{ marginTop: 3000, position: "relative", width: 200 }}>
        <button style={{ width: 200, height: 40 }}>Go</button>
        <div style={{ position: "absolute", inset: "0 30px 0 0" }} />
      </div>,
    );
    const clicks = record("click");
    await kit.click(page.getByText("Go"));
    expect(clicks.map(({ target }) => target)).toEqual([page.getByText("Go")]);
  });

  test("a click waits for its target to stop moving", async () => {
    render(<button>Go</button>);
    const animation = page.getByText("Go").animate({ translate: ["400px", "0"] }, { duration: 200, delay: 60 });
    let state;
    page.getByText("Go").addEventListener("click", () => (state = animation.playState));
    await kit.click(page.getByText("Go"));
    expect(state).toBe("finished");
  });

  test("a right click and the menu key each bring a contextmenu event", async () => {
    render(<button onContextMenu={(event) => event.preventDefault()}>Go</button>);
    const events = record("contextmenu");
    await kit.rightClick(page.getByText("Go"));
    expect(events.map(({ button }) => button)).toEqual([2]);
    if (input === "real") return;
    page.getByText("Go").focus();
    await kit.press("Shift+F10");
    expect(events).toHaveLength(2);
  });

  test("the pointer leaves one element as it moves to the next", async () => {
    const seen = [];
    const watch = (name) => ({
      onPointerEnter: () => seen.push(`enter ${name}`),
      onPointerLeave: () => seen.push(`leave ${name}`),
    });
    render(
      ["A", "B"].map((name) => (
        <button key={name} {...watch(name)}>
          {name}
        </button>
      )),
    );
    await kit.click(page.getByText("A"));
    await kit.hover(page.getByText("B"));
    await kit.unhover(page.getByText("B"));
    expect(seen).toEqual(["enter A", "leave A", "enter B", "leave B"]);
  });

  test("typing keeps brackets as text, and chords work", async () => {
    render(["A", "B"].map((name) => <input key={name} aria-label={name} />));
    await kit.click(page.getByLabelText("B"));
    await kit.press("Shift+Tab");
    await kit.type("{Enter} [é]");
    await kit.press("Space");
    expect(page.getByLabelText("A").value).toBe("{Enter} [é] ");
  });

  test("clickOutside avoids controls, exempt regions and the popup itself", async () => {
    const band = (top) => ({ position: "fixed", left: 0, width: "100%", top: `${top}%`, height: "25%" });
    render(
      <TtlRoot>
        <div style={band(0)}>
          <Popover aria-label="Help" trigger={<button>Go</button>} style={{ height: 300, width: 300 }} />
        </div>
        <div data-testid="blank" style={band(25)} />
        <div data-ttl-exempt="" style={band(50)} />
        <a href="#gone" style={band(75)} />
      </TtlRoot>,
    );
    await kit.click(page.getByText("Go"));
    const clicks = record("click");
    await kit.clickOutside();
    expect(clicks.map(({ target }) => target)).toEqual([page.getByTestId("blank")]);
    await kit.expectTrace("Help", [0, 2, 1, 0]);
  });

  test("a drag goes down on one element and up on the other", async () => {
    render(
      <TtlRoot>
        <Modal title="Edit" trigger={<button>Go</button>} />
      </TtlRoot>,
    );
    await kit.click(page.getByText("Go"));
    const events = record("pointerdown", "pointerup");
    await kit.drag("outside", page.getByRole("heading"));
    await kit.drag(page.getByRole("heading"), "outside");
    // Firefox sends a release to the box in which text is being selected, so only the position tells.
    const under = events.map(({ clientX, clientY }) => document.elementFromPoint(clientX, clientY));
    expect(under.map((element) => page.getByRole("dialog").contains(element))).toEqual([false, true, true, false]);
  });

  test("each gesture waits for the playback hook first", async () => {
    const hook = Symbol.for("ttl-workbench.beforeGesture");
    const events = record("click", "keydown");
    globalThis[hook] = () => new Promise(requestAnimationFrame).then(() => events.push({ type: "hook" }));
    onTestFinished(() => void Reflect.deleteProperty(globalThis, hook));
    render(<button>Go</button>);
    await kit.click(page.getByText("Go"));
    await kit.pressEscape();
    expect(events.map(({ type }) => type)).toEqual(["hook", "click", "hook", "keydown"]);
  });
});

test("real input hits its mark in a frame that is scaled to fit", async () => {
  const { innerWidth, innerHeight } = window;
  await vitestPage.viewport(2400, 1800);
  onTestFinished(() => vitestPage.viewport(innerWidth, innerHeight));
  render(<button style={{ position: "fixed", left: 2000, top: 1500 }}>Go</button>);
  const clicks = record("click");
  await kit.click(page.getByText("Go"));
  expect(clicks.map(({ target }) => target)).toEqual([page.getByText("Go")]);
});

test("enabling real input again lets go of keys and moves the mouse away", async () => {
  render(<button>Go</button>);
  await kit.click(page.getByText("Go"));
  await kit.sendInput([{ type: "keydown", key: "Shift" }]);
  const events = record("keyup");
  await kit.enableRealInput(commands);
  expect(events.map(({ key }) => key)).toEqual(["Shift"]);
  await expect.poll(() => page.getByText("Go").matches(":hover")).toBe(false);
});

test("enabling real input for the first time moves the mouse from where another file left it", async () => {
  render(<button>Go</button>);
  await kit.hover(page.getByText("Go"));
  kit.disableRealInput();
  await kit.enableRealInput(commands);
  await expect.poll(() => page.getByText("Go").matches(":hover")).toBe(false);
});

describe("a gesture that cannot be made says why", () => {
  test("a covered element", async () => {
    render(
      <>
        <button>Go</button>
        <div id="veil" style={{ position: "fixed", inset: 0 }} />
      </>,
    );
    await expect(kit.click(page.getByText("Go"))).rejects.toThrow(
      'click cannot reach <button> "Go": the pointer meets <div id="veil"> instead.',
    );
  });

  test("a popup that fills the viewport", async () => {
    render(<div role="dialog" style={{ position: "fixed", inset: 0 }} />);
    await expect(kit.clickOutside()).rejects.toThrow('There is no blank point outside <div role="dialog">');
  });

  test.each([
    [() => kit.click(null), "click needs an element, but got null"],
    [() => kit.hover(document.createElement("p")), "no longer in the document"],
    [() => kit.press("{Escape}"), "press takes a key's name"],
    [() => kit.type(document.body, "text"), "type takes only the text"],
    [() => kit.clickOutside("Help"), "takes the popup's element or nothing"],
    [() => kit.enableRealInput({}), 'no "ttlInput" command'],
    [() => (kit.disableRealInput(), kit.sendInput([])), "needs real input"],
  ])("bad input (%#)", (gesture, message) => expect(gesture()).rejects.toThrow(message));
});
