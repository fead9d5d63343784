import { Component, createRef, type ReactNode } from "react";
import { renderToString } from "react-dom/server";
import {
  callTtlDecr,
  doTtlDecr,
  inspectTtl,
  Popover,
  setTtl,
  TtlComponent,
  TtlScope,
  type TtlHandle,
  type TtlRefs,
  type TtlStep,
} from "ttl-workbench";
import { click, clickOutside, drag, expectTrace, pressEscape } from "ttl-workbench/testing";
import { expect, test, vi } from "vitest";
import { expectFocus, expectOpen, get, render, spyOnConsole, until } from "./support/render";

class Classic extends Component<{ ttlName: string; refs?: TtlRefs; children?: ReactNode }, { ttl: number }> {
  _ttl = 0;
  state = { ttl: 0 };
  myRefs = this.props.refs ?? {};
  makeVisible() {
    setTtl(this, 2);
  }
  ttlDecr(v: TtlStep) {
    doTtlDecr(this, v);
    callTtlDecr(this.myRefs, v);
  }
  render() {
    return <div onClick={() => this.makeVisible()}>{this.props.children}</div>;
  }
}

class Panel extends TtlComponent<{ children?: ReactNode; backdrop?: boolean }> {
  render() {
    return (
      <>
        <button id="open" aria-label="Open" onClick={() => this.makeVisible()} />
        {this.state.ttl > 0 && (
          <div style={this.props.backdrop ? { position: "fixed", inset: 0 } : {}}>
            <p id="inside">Inside</p>
            {this.props.children}
          </div>
        )}
      </>
    );
  }
}

test("classes and hooks in one tree are each decremented once, however many refs lead to them", () => {
  const [outer, inner, hook] = [createRef<Classic>(), createRef<Classic>(), createRef<TtlHandle>()];
  const foreign = { current: { ttlDecr: vi.fn() } };
  render(
    <Classic
      ttlName="outer"
      ref={outer}
      refs={{ inner, hook, again: inner, foreign, empty: createRef(), plain: { current: {} } }}
    >
      <Classic ttlName="inner" ref={inner} refs={[hook, foreign]}>
        <Popover ref={hook} aria-label="hook" trigger={<button>Open</button>} />
      </Classic>
    </Classic>,
  );
  const ttls = () => [outer.current?._ttl, inner.current?._ttl, hook.current?.ttl];
  for (const ref of [outer, inner, hook]) ref.current?.makeVisible();
  outer.current?.ttlDecr(1);
  expect(ttls()).toEqual([1, 1, 1]);
  outer.current?.ttlDecr(1);
  expect(ttls()).toEqual([0, 0, 0]);
  expect(foreign.current.ttlDecr.mock.calls).toEqual([[1], [1]]);
});

test("a class written by hand is reached from the root with no ref, and leaves when it unmounts", async () => {
  const { rerender } = render(
    <Classic ttlName="classic">
      <p id="inside">Inside</p>
    </Classic>,
  );
  await click(await get("#inside"));
  await clickOutside(await get("#inside"));
  await click(await get("#inside"));
  rerender(null);
  await expectTrace("classic", [0, 2, 1, 0, 2, 1, -1]);
  expect(inspectTtl().popups()).toEqual([]);
});

test("a scope makes its popups the descendants of a class written by hand", async () => {
  class Owner extends Classic {
    render() {
      return <TtlScope owner={this}>{this.props.children}</TtlScope>;
    }
  }
  const owner = createRef<Owner>();
  render(
    <Owner ttlName="owner" ref={owner}>
      <Popover defaultOpen aria-label="hook" trigger={<button>Open</button>} />
    </Owner>,
  );
  owner.current?.makeVisible();
  owner.current?.ttlDecr(2);
  await expectOpen();
});

test("with no root, the helpers are a bare counter that checks its input and its copy", async () => {
  const errors = spyOnConsole("error");
  const ref = createRef<Classic>();
  render(<Classic ttlName="Bare" ref={ref} />, { bare: true });
  const bare = ref.current!;
  bare.makeVisible();
  bare.ttlDecr(1);
  expect([bare._ttl, bare.state.ttl]).toEqual([1, 0]);
  await until(() => bare.state.ttl).toBe(1);
  expect(() => bare.ttlDecr(0 as 1)).toThrow("Bare: ttlDecr(v) got 0");
  expect(() => setTtl(bare, 3 as 2)).toThrow("Bare: a ttl is an integer from -2 to 2, not 3");
  expect(errors()).toEqual([]);
  bare.makeVisible();
  bare.setState({ ttl: 0 });
  await until(errors).toEqual([expect.stringContaining("Bare: state.ttl is 0 but _ttl is 2")]);
});

test.each([false, true])(
  "a TtlComponent follows the protocol with no handler of its own (backdrop: %s)",
  async (backdrop) => {
    const onOpenChange = vi.fn();
    render(
      <Panel backdrop={backdrop} onOpenChange={onOpenChange}>
        <Popover aria-label="hook" trigger={<button id="hook">Open</button>} />
      </Panel>,
    );
    await click(await get("#open"));
    await click(await get("#hook"));
    await pressEscape();
    await expectOpen("Panel");
    await clickOutside(await get("#inside"));
    await expectTrace("Panel", [0, 2, 1, 2, 1, 2, 1, 0]);
    expect(onOpenChange.mock.calls.map(([open, { reason }]) => `${open} ${reason}`)).toEqual([
      "true code",
      "false outside",
    ]);
  },
);

test("a TtlComponent hands the focus back when it closes", async () => {
  render(
    <Panel>
      <input id="field" aria-label="Field" />
    </Panel>,
  );
  await click(await get("#open"));
  await click(await get("#field"));
  await pressEscape();
  await expectFocus("#open");
});

test("a closed TtlComponent hears every tick if it has refs to pass it on to", async () => {
  const foreign = { current: { ttlDecr: vi.fn() } };
  class View extends TtlComponent {
    myRefs = { foreign };
    render() {
      return <Popover aria-label="hook" trigger={<button id="hook">Open</button>} />;
    }
  }
  render(<View />);
  await click(await get("#hook"));
  await pressEscape();
  await expectTrace("hook", [0, 2, 1, 0]);
  expect(foreign.current.ttlDecr.mock.calls).toEqual([[1], [1]]);
});

test("a TtlComponent with state of its own still starts open", async () => {
  class Counter extends Panel {
    state = { ttl: 0 as const };
  }
  render(<Counter defaultOpen />);
  expect((await get("#inside")).textContent).toBe("Inside");
});

test("a TtlComponent can be controlled, and needs a root", async () => {
  const { rerender } = render(<Panel open />);
  await pressEscape();
  await expectOpen("Panel");
  rerender(<Panel open={false} />);
  await expectOpen();
  expect(() => renderToString(<Panel />)).toThrow("Panel is outside a <TtlRoot>");
});

const parts = (ttl: number, open: () => void) => (
  <>
    <button id="open" aria-label="Open" onClick={open} />
    {ttl > 0 && <p id="inside">Inside</p>}
  </>
);

class ByArrow extends TtlComponent<{ ttlName: string }> {
  render = () => parts(this.state.ttl, () => this.makeVisible());
}

class ByHelpers extends Component<{ ttlName: string }, { ttl: number }> {
  _ttl = 0;
  state = { ttl: 0 };
  render() {
    return parts(this.state.ttl, () => setTtl(this, 2));
  }
}

test.each([
  ["an arrow for its render", ByArrow, ["it"]],
  ["the helpers, which leave a click inside to the class", ByHelpers, []],
])("a drag into or out of a class with %s keeps it open", async (_, Class, afterClick) => {
  render(<Class ttlName="it" />);
  await click(await get("#open"));
  await drag(await get("#inside"), "outside");
  await drag("outside", await get("#inside"));
  await expectOpen("it");
  await click(await get("#inside"));
  await expectOpen(...afterClick);
});
