import { createPortal } from "react-dom";
import { compile } from "tailwindcss";
import tailwind from "tailwindcss/index.css?raw";
import { Dropdown, Modal } from "ttl-workbench";
import { expect, onTestFinished, test, vi } from "vitest";
import layered from "../src/styles/layered.css?inline";
import { metals } from "./support/fields";
import { render } from "./support/render";

const OWN = `
  * { padding: 0; border: 0 solid }
  *::after { border: 0 solid }
  button, div button { background: none; border-radius: 0; font: 30px serif }
  .mine { border-radius: 3px }
  @layer base { :root { --ttl-color-accent: rgb(1, 2, 3) } }
`;

test.each(["before", "after"])(
  "loaded %s Tailwind, layered.css loses to any class and beats any reset",
  async (order) => {
    const theirs = (await compile(tailwind + OWN)).build(["w-[48rem]", "px-8"]);
    // A frame, because this page has the usual stylesheet.
    const frame = document.body.appendChild(Object.assign(document.createElement("iframe"), { width: "1000" }));
    onTestFinished(() => frame.remove());
    const inner = frame.contentDocument!;
    for (const css of order === "before" ? [layered, theirs] : [theirs, layered])
      inner.head.append(Object.assign(inner.createElement("style"), { textContent: css }));
    render(
      createPortal(
        <Modal defaultOpen title="Edit" className="w-[48rem]" classNames={{ body: "px-8" }} trigger={<button />}>
          <Dropdown label="Metal" options={metals} />
          <button className="ttl-button mine" data-variant="primary" />
        </Modal>,
        inner.body,
      ),
    );
    await vi.waitUntil(() => inner.querySelector(".mine"));
    const style = (selector: string, pseudo?: string) => getComputedStyle(inner.querySelector(selector)!, pseudo);
    expect([style(".ttl-modal").width, style(".ttl-dialog-body").paddingLeft]).toEqual(["768px", "32px"]);
    expect(style(".ttl-dropdown")).toMatchObject({
      fontSize: "14px",
      borderTopWidth: "1px",
      borderRadius: "8px",
      paddingLeft: "12px",
    });
    expect(style(".ttl-dropdown", "::after").borderRightWidth).not.toBe("0px");
    expect(style(".mine")).toMatchObject({ borderRadius: "3px", backgroundColor: "rgb(1, 2, 3)" });
  },
);
