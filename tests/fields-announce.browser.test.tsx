import { createPortal } from "react-dom";
import { Combobox, Dropdown, Modal } from "ttl-workbench";
import { click, press, type } from "ttl-workbench/testing";
import { expect, onTestFinished, test } from "vitest";
import { control, metals, pick } from "./support/fields";
import { get, render, until } from "./support/render";

const region = (root: ParentNode = document) => root.querySelector("[aria-live=polite]");
const spoken = (root?: ParentNode) => region(root)?.textContent;

test("a field has no live region until it is used, and then an empty one", async () => {
  const { rerender } = render(<Combobox aria-label="Metal" options={metals} />);
  expect(region()).toBeNull();
  await press("Tab");
  const waiting = region();
  expect(waiting?.textContent).toBe("");
  await type("er");
  await until(() => waiting?.textContent).toBe("2 options");
  rerender(null);
  expect(region()).toBeNull();
});

test("a Combobox tells counts, picks and removals", async () => {
  render(<Combobox multiple aria-label="Metal" options={metals} defaultValue={["iron"]} />);
  await click(await control());
  await until(spoken).toBe("4 options");
  await type("sil");
  await until(spoken).toBe("1 option");
  await press("Enter");
  await until(spoken).toBe("Silver selected. 4 options");
  await press("Backspace");
  await until(spoken).toBe("Silver removed");
  await click(await get("[aria-label='Remove Iron']"));
  await until(spoken).toBe("Iron removed");
  await type("q");
  await until(spoken).toBe("0 options");
});

test("the words are props, and stay off the control", async () => {
  render(
    <Dropdown
      multiple
      aria-label="Metall"
      options={metals}
      countMessage={(count) => `${count} Einträge`}
      pickedMessage={(label) => `${label} gewählt`}
      removedMessage={(label) => `${label} entfernt`}
    />,
  );
  await click(await control());
  await until(spoken).toBe("4 Einträge");
  for (const words of ["Tin gewählt", "Tin entfernt"]) {
    await pick("Tin");
    await until(spoken).toBe(words);
  }
  expect((await control()).getAttributeNames().join()).not.toMatch(/message/i);
});

test("a list that is loading is counted when it has come", async () => {
  const counts: number[] = [];
  const countMessage = (count: number) => `${counts.push(count) && count} found`;
  const field = { "aria-label": "Metal", filter: false, defaultOpen: true, countMessage } as const;
  const { rerender } = render(<Combobox {...field} loading options={[]} />);
  await get("[role=status]");
  rerender(<Combobox {...field} options={metals} />);
  await until(spoken).toBe("4 found");
  expect(counts).not.toContain(0);
});

test("in a modal the region is inside the dialog, and outside a label that wraps the field", async () => {
  render(
    <Modal defaultOpen title="Edit">
      <label>
        Metal <Combobox options={metals} />
      </label>
    </Modal>,
  );
  await pick("Tin");
  const dialog = await get("[role=dialog]");
  await until(() => spoken(dialog)).toBe("Tin selected");
  expect(region()?.closest("[inert],[aria-hidden],label")).toBeNull();
});

test("in a shadow root the region is beside the field", async () => {
  const host = document.body.appendChild(document.createElement("div"));
  onTestFinished(() => host.remove());
  const root = host.attachShadow({ mode: "open" });
  render(createPortal(<Combobox multiple aria-label="Metal" options={metals} defaultValue={["tin"]} />, root));
  root.querySelector("input")!.focus();
  await press("Backspace");
  await until(() => spoken(root)).toBe("Tin removed");
});
