import type { Meta, StoryObj } from "@storybook/react";
import { expect } from "@storybook/test";
import { Component, createRef, type CSSProperties, type ReactNode } from "react";
import {
  callTtlDecr,
  doTtlDecr,
  Dropdown,
  PopupSurface,
  setTtl,
  TtlComponent,
  usePopup,
  type PopupState,
  type TtlStep,
} from "ttl-workbench";
import { click, clickOutside, expectTrace, expectTtl, pressEscape } from "ttl-workbench/testing";
import { elements } from "../support/data";
import { Row, Stack } from "../support/layout";
import { expectGone, expectShown, find, findText } from "../support/queries";

const BOX: CSSProperties = { position: "absolute", top: "calc(100% + 6px)", width: "max-content", maxWidth: "50vw" };

function Box({ name, children, onClick }: { name: string; children: ReactNode; onClick?: () => void }): ReactNode {
  return (
    <div role="dialog" aria-label={name} className="ttl-surface ttl-popover" style={BOX} onClick={onClick}>
      <Stack>{children}</Stack>
    </div>
  );
}

/** The classic form, written by hand: it renews itself on a click inside, and passes `ttlDecr` on to its refs. */
class HandWritten extends Component<{ ttlName: string; child?: string }, PopupState> {
  _ttl = 0;
  override state: PopupState = { ttl: 0 };
  myRefs = { child: createRef<HandWritten>() };

  makeVisible(): void {
    setTtl(this, 2);
  }

  ttlDecr(v: TtlStep): void {
    doTtlDecr(this, v);
    callTtlDecr(this.myRefs, v);
  }

  override render(): ReactNode {
    const { ttlName, child } = this.props;
    return (
      <div style={{ position: "relative" }}>
        <button className="ttl-button" onClick={() => this.makeVisible()}>
          {ttlName}
        </button>
        {this.state.ttl > 0 && (
          <Box name={ttlName} onClick={() => this.makeVisible()}>
            {child ? (
              <HandWritten ttlName={child} ref={this.myRefs.child} />
            ) : (
              <Dropdown label="Element" options={elements} />
            )}
          </Box>
        )}
      </div>
    );
  }
}

/** The same with `TtlComponent`, which needs only `render`. */
class Inherited extends TtlComponent {
  override render(): ReactNode {
    return (
      <div style={{ position: "relative" }}>
        <button className="ttl-button" onClick={() => this.makeVisible()}>
          TtlComponent
        </button>
        {this.state.ttl > 0 && <Box name="TtlComponent">Nothing here handles a click.</Box>}
      </div>
    );
  }
}

function Hook(): ReactNode {
  const popup = usePopup({ ttlName: "usePopup" });
  return (
    <>
      <button className="ttl-button" {...popup.triggerProps}>
        usePopup
      </button>
      <PopupSurface popup={popup} role="dialog" aria-label="usePopup" className="ttl-surface ttl-popover">
        Its ttl is {popup.ttl}.
      </PopupSurface>
    </>
  );
}

const skip = [
  { check: "trigger", reason: "In the classic form a trigger only calls makeVisible(), which never closes" },
  ...["Outer class", "Inner class"].map((popup) => ({
    popup,
    check: "drag-out",
    reason: "A class written by hand renews itself on a click, and a drag out makes none inside it",
  })),
];

const meta: Meta = {
  title: "Protocol/Classes and hooks",
  parameters: { ttl: { audit: { skip } } },
  render: () => (
    <Row>
      <HandWritten ttlName="Outer class" child="Inner class" />
      <Inherited ttlName="TtlComponent" />
      <Hook />
    </Row>
  ),
};
export default meta;

export const Resting: StoryObj = {};

export const NestedClasses: StoryObj = {
  async play({ step }) {
    await step("Open a class, a class inside it, and a hook popup inside that", async () => {
      await click(await find("button", "Outer class"));
      await click(await find("button", "Inner class"));
      await click(await find("combobox"));
      await expectTrace("Outer class", [0, 2, 1, 2, 1, 2, 1]);
      await expectTrace("Inner class", [0, 2, 1, 2, 1]);
      await expectTrace("Element", [0, 2, 1]);
    });
    await step("Escape closes only the hook popup", async () => {
      await pressEscape();
      await expectTtl("Element", 0);
      await expectShown("dialog", "Inner class");
    });
    await step("An outside click takes exactly 1 from each class", async () => {
      const outer = await find("dialog", "Outer class");
      await clickOutside();
      await expectTtl("Outer class", 0);
      await expectTtl("Inner class", 0);
      await expectGone(outer);
    });
  },
};

export const SideBySide: StoryObj = {
  async play({ step }) {
    await step("A TtlComponent survives a click inside", async () => {
      await click(await find("button", "TtlComponent"));
      await click(await findText("Nothing here handles a click."));
      await expectTrace("TtlComponent", [0, 2, 1, 2, 1]);
    });
    await step("One click opens the hook popup and closes the class", async () => {
      await click(await find("button", "usePopup"));
      await expectTrace("TtlComponent", [0, 2, 1, 2, 1, 0]);
      await expectTrace("usePopup", [0, 2, 1]);
      await expect(await find("dialog")).toHaveTextContent("Its ttl is 1.");
    });
  },
};
