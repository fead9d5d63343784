import { useState } from "react";
import { renderToString } from "react-dom/server";
import { CommandPalette, Modal, TtlRoot, type Command, type CommandPaletteProps } from "ttl-workbench";
import { press, pressEscape, type } from "ttl-workbench/testing";
import { expect, test, vi } from "vitest";
import { expectActive, listed } from "./support/fields";
import { expectFocus, expectOpen, get, render, until } from "./support/render";
import { fakeServer } from "./support/server";

const commands: Command[] = [
  { label: "Renew licence", group: "Billing" },
  { label: "Invite people", group: "Users", keywords: ["new"] },
  { label: "Add new role", group: "Users", disabled: true },
  { label: "New user", group: "Users" },
  { label: "Café menu" },
];
const rows = () => listed().map((text) => text.trim());

test("the best matches come first, by label, keyword or letters in order", async () => {
  const onSelect = vi.fn();
  render(<CommandPalette defaultOpen commands={commands} onSelect={onSelect} />);
  await get("[role=option]");
  const retype = async (text: string) => {
    await press("Control+a");
    await type(text);
  };
  await retype("cafe");
  await until(rows).toEqual(["Café menu"]);
  await retype("nusr");
  await until(rows).toEqual(["New user"]);
  expect((await get("[role=status]")).textContent).toBe("1 result");
  await retype("zz");
  expect((await get("[role=status]")).textContent).toBe("No results");
  await retype("new");
  await until(rows).toEqual(["New user", "Add new role", "Invite people", "Renew licence"]);
  await press("ArrowDown");
  await press("Enter");
  await expectOpen();
  expect(onSelect.mock.calls).toEqual([[commands[1]]]);
});

test("a late answer never wins, Enter runs no stale result, and a failure can be tried again", async () => {
  const onSelect = vi.fn();
  const server = fakeServer<Command[]>();
  render(<CommandPalette defaultOpen search={server.load} searchDelay={0} onSelect={onSelect} />);
  await expectFocus("[role=combobox]");
  await type("a");
  (await server.asked("a")).resolve([{ label: "Ada" }, { label: "Alan" }]);
  await until(rows).toEqual(["Ada", "Alan"]);
  await type("x");
  const slow = await server.asked("ax");
  await press("Enter");
  await type("e");
  (await server.asked("axe")).reject(new Error("Down"));
  slow.resolve([{ label: "Max" }]);
  await expectActive("Could not search. Try again");
  await press("Enter");
  (await server.asked("axe")).resolve([{ label: "Axel" }]);
  await until(rows).toEqual(["Axel"]);
  expect([slow.signal.aborted, onSelect.mock.calls]).toEqual([true, []]);
});

test("shortcuts run commands from the page, but not while typing or under another modal", async () => {
  const log: string[] = [];
  function App() {
    const [open, setOpen] = useState(false);
    const bound = [
      { label: "Help", shortcut: "?", onSelect: () => log.push("help") },
      { label: "Edit", shortcut: "Mod+Shift+U", onSelect: () => setOpen(true) },
    ];
    return (
      <>
        <input id="note" aria-label="Note" autoFocus />
        <button id="other">Other</button>
        <CommandPalette commands={bound} trigger={<button>Commands</button>} />
        <Modal title="Editor" open={open} onOpenChange={setOpen} />
      </>
    );
  }
  render(<App />);
  await type("?");
  await press("Tab");
  await type("?");
  await press("Control+u");
  await expectOpen();
  await press("Control+k");
  await until(rows).toEqual(["Help  ?", "Edit  CtrlShiftU"]);
  await press("Control+Shift+U");
  await expectOpen("Editor");
  await type("?");
  await pressEscape();
  await expectFocus("#other");
  expect([log, ((await get("#note")) as HTMLInputElement).value]).toEqual([["help"], "?"]);
});

test("of 10,000 commands only those in view are rendered, and a command can lead to a further page", async () => {
  const many = Array.from({ length: 10_000 }, (_, at) => ({ label: `File ${at}` }));
  function App() {
    const [page, setPage] = useState<Command[]>();
    return (
      <CommandPalette
        defaultOpen
        commands={page ?? [{ label: "Open", closeOnSelect: false, onSelect: () => setPage(many) }]}
      />
    );
  }
  render(<App />);
  await expectFocus("[role=combobox]");
  await type("op");
  await press("Enter");
  await until(() => rows()[0]).toBe("File 0");
  expect(rows().length).toBeLessThan(40);
});

test.each([
  [{ commands: {} }, "commands must be an array"],
  [{ commands: [{ label: 1 }] }, "each label must be a string"],
  [{ hotkey: "Hyper+K" }, '"Hyper+K" is not a shortcut'],
  [{ commands: [false, { label: "Go", shortcut: "G U" }] }, '"G U" is not a shortcut'],
])("%j gets an error that names the cause", (props, message) => {
  const app = (
    <TtlRoot>
      <CommandPalette {...(props as CommandPaletteProps)} />
    </TtlRoot>
  );
  expect(() => renderToString(app)).toThrow(message);
});

test.each<[string, KeyboardEventInit, string | undefined]>([
  ["a French comma, which lies where M does", { key: ",", code: "KeyM", keyCode: 188 }, "Mod+,"],
  ["a French semicolon", { key: ";", code: "Comma", keyCode: 190 }, undefined],
  ["a French digit without Shift", { key: "&", code: "Digit1", keyCode: 49 }, "Mod+1"],
  ["a French hyphen, which lies under 6", { key: "-", code: "Digit6", keyCode: 54 }, "Mod+-"],
  ["a Bépo é, which lies where W does", { key: "é", code: "KeyW" }, undefined],
  ["a Russian letter", { key: "ь", code: "KeyM", keyCode: 77 }, "Mod+M"],
  ["Option on a French Mac", { key: "æ", code: "KeyQ", keyCode: 65, ctrlKey: false, altKey: true }, "Alt+A"],
])("a shortcut goes by what is typed: %s", async (_, init, wanted) => {
  const onSelect = vi.fn();
  const shortcuts = ["Mod+M", "Mod+W", "Mod+6", "Alt+Q", "Mod+Shift+,", "Mod+,", "Mod+1", "Mod+-", "Alt+A"];
  render(<CommandPalette commands={shortcuts.map((label) => ({ label, shortcut: label }))} onSelect={onSelect} />);
  document.body.dispatchEvent(new KeyboardEvent("keydown", { bubbles: true, ctrlKey: true, ...init }));
  expect(onSelect.mock.calls.map(([{ label }]) => label)).toEqual(wanted ? [wanted] : []);
});

test("a key that edits text is no shortcut in a field, the palette's own included", async () => {
  const onSelect = vi.fn();
  const editing = ["Backspace", "a", "z", "ArrowLeft"];
  const commands = editing.map((key) => ({ label: key, shortcut: `Mod+${key}` }));
  render(<CommandPalette defaultOpen commands={commands} onSelect={onSelect} />);
  const input = (await get("[role=combobox]")) as HTMLInputElement;
  await type("one two");
  await press("Control+Backspace");
  expect(input.value).toBe("one ");
  for (const key of editing) await press(`Control+${key}`);
  await pressEscape();
  await expectOpen();
  await press("Control+Backspace");
  expect(onSelect.mock.calls).toEqual([[commands[0]]]);
});
