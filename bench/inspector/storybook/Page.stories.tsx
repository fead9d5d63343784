import type { Meta, StoryObj } from "@storybook/react";
import { Dialog, DropdownMenu } from "radix-ui";
import { useState, type ReactNode } from "react";

const meta = { title: "Page" } satisfies Meta;
export default meta;

const SHEET = { padding: 12, border: "1px solid", background: "#fff" };

/** Ten elements a row, of which one floats, as a badge or an icon often does. */
function Row({ at }: { at: number }): ReactNode {
  return (
    <tr>
      <td>
        <input type="checkbox" aria-label={`Row ${at}`} />
      </td>
      <td style={{ position: "relative", paddingRight: 40 }}>
        <a href="#row">Weapon {at}</a>
        <span style={{ position: "absolute", right: 0 }}>new</span>
      </td>
      <td>
        <b>{at * 7}</b>
      </td>
      <td>
        <button>More</button>
      </td>
    </tr>
  );
}

function HandMade(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <span style={{ position: "relative" }} onKeyDown={({ key }) => key === "Escape" && setOpen(false)}>
      <button id="hand-made" onClick={() => setOpen(!isOpen)}>
        Sort
      </button>
      {isOpen && (
        <div className="popup" style={{ ...SHEET, position: "absolute", top: "100%", zIndex: 1 }}>
          By name
        </div>
      )}
    </span>
  );
}

export const FiveThousand: StoryObj = {
  render: () => (
    <>
      <Dialog.Root>
        <Dialog.Trigger id="dialog">Edit</Dialog.Trigger>
        <Dialog.Portal>
          <Dialog.Overlay style={{ position: "fixed", inset: 0, background: "#0007" }} />
          <Dialog.Content className="popup" style={{ ...SHEET, position: "fixed", top: "30%", left: "40%" }}>
            <Dialog.Title>Edit weapon</Dialog.Title>
            <Dialog.Description>Some text</Dialog.Description>
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
      <DropdownMenu.Root>
        <DropdownMenu.Trigger id="menu">Actions</DropdownMenu.Trigger>
        <DropdownMenu.Portal>
          <DropdownMenu.Content className="popup" style={SHEET}>
            <DropdownMenu.Item>Rename</DropdownMenu.Item>
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
      <HandMade />
      <table>
        <tbody>
          {Array.from({ length: 500 }, (_, at) => (
            <Row key={at} at={at} />
          ))}
        </tbody>
      </table>
    </>
  ),
};
