import { createRef } from "react";
import { Modal, Popover, TtlRoot } from "ttl-workbench";
import { expect, onTestFinished, test } from "vitest";
import { get, render, until } from "../../tests/support/render";

const popover = (id: string, props = {}) => <Popover id={id} open trigger={<button>{id}</button>} {...props} />;
const layerOf = (id: string) => document.getElementById(id)?.parentElement;
const homeOf = (id: string) => layerOf(id)?.parentElement;

function addHost() {
  const host = document.body.appendChild(document.createElement("section"));
  onTestFinished(() => host.remove());
  return host;
}

test("a popup goes into its own container, or else its root's, or else the body", async () => {
  const [own, roots] = [addHost(), addHost()];
  render(
    <>
      {popover("plain")}
      <TtlRoot container={roots}>
        {popover("inheriting")}
        {popover("choosing", { container: own })}
      </TtlRoot>
    </>,
  );
  await until(() => homeOf("plain")).toBe(document.body);
  await until(() => homeOf("inheriting")).toBe(roots);
  await until(() => homeOf("choosing")).toBe(own);
});

test("a container may be a ref to an ancestor that mounts in the same commit", async () => {
  const ref = createRef<HTMLDivElement>();
  render(<div ref={ref}>{popover("surface", { container: ref })}</div>);
  await until(() => homeOf("surface")).toBe(ref.current);
});

test("an open popup moves when its container changes, and leaves nothing behind", async () => {
  const [first, second] = [addHost(), addHost()];
  const { rerender } = render(popover("surface", { container: first }));
  await until(() => homeOf("surface")).toBe(first);
  rerender(popover("surface", { container: second }));
  await until(() => homeOf("surface")).toBe(second);
  expect(first.childElementCount).toBe(0);
});

test.each([
  ["a trigger", popover("surface")],
  ["no trigger", <Modal key="modal" id="surface" title="Modal" open />],
])("a popup with %s takes along the language, direction and tokens of its place", async (_, popup) => {
  const tokens = { "--ttl-radius": "17px" } as object;
  const { container } = render(
    <div lang="ar" dir="rtl" style={tokens}>
      {popup}
    </div>,
  );
  const surface = await get("#surface");
  await until(() => getComputedStyle(surface).getPropertyValue("--ttl-radius")).toBe("17px");
  expect(layerOf("surface")).toMatchObject({ lang: "ar", dir: "rtl" });
  expect(container.contains(surface)).toBe(false);
  expect(container.querySelector("template")).toBeNull();
});
