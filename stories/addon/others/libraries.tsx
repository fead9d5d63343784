import Button from "@mui/material/Button";
import MuiDialog from "@mui/material/Dialog";
import MenuItem from "@mui/material/MenuItem";
import TextField from "@mui/material/TextField";
import { Dialog, DropdownMenu, Tooltip } from "radix-ui";
import { useRef, useState, type ReactNode } from "react";
import Select, { type Theme } from "react-select";
import "./others.css";

const ELEMENTS = ["Fire", "Water", "Thunder"];

export function RadixEditor(): ReactNode {
  return (
    <div className="other-row">
      <Dialog.Root>
        <Dialog.Trigger className="ttl-button">Edit</Dialog.Trigger>
        <Dialog.Portal>
          <Dialog.Overlay className="other-backdrop" />
          <Dialog.Content className="other-sheet other-dialog">
            <Dialog.Title>Edit weapon</Dialog.Title>
            <Dialog.Description>This dialog and its menu are Radix’s.</Dialog.Description>
            <div className="other-row">
              <DropdownMenu.Root>
                <DropdownMenu.Trigger className="ttl-button">Actions</DropdownMenu.Trigger>
                <DropdownMenu.Portal>
                  <DropdownMenu.Content className="other-sheet" sideOffset={4}>
                    <DropdownMenu.Item className="other-item">Rename</DropdownMenu.Item>
                    <DropdownMenu.Item className="other-item">Duplicate</DropdownMenu.Item>
                  </DropdownMenu.Content>
                </DropdownMenu.Portal>
              </DropdownMenu.Root>
              <Dialog.Close className="ttl-button">Done</Dialog.Close>
            </div>
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
      <Tooltip.Provider delayDuration={100}>
        <Tooltip.Root>
          <Tooltip.Trigger className="ttl-button">Affinity</Tooltip.Trigger>
          <Tooltip.Portal>
            <Tooltip.Content className="other-sheet" side="bottom" sideOffset={4}>
              The chance of a critical hit
            </Tooltip.Content>
          </Tooltip.Portal>
        </Tooltip.Root>
      </Tooltip.Provider>
    </div>
  );
}

export function MuiEditor(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <div className="other-light">
      <Button onClick={() => setOpen(true)}>Edit</Button>
      <MuiDialog open={isOpen} onClose={() => setOpen(false)} aria-labelledby="mui-title">
        <div style={{ display: "grid", gap: 20, width: 240, padding: 20 }}>
          <h2 id="mui-title" style={{ margin: 0, fontSize: 18 }}>
            Edit weapon
          </h2>
          <TextField select label="Element" defaultValue="Fire">
            {ELEMENTS.map((element) => (
              <MenuItem key={element} value={element}>
                {element}
              </MenuItem>
            ))}
          </TextField>
          <Button onClick={() => setOpen(false)}>Done</Button>
        </div>
      </MuiDialog>
    </div>
  );
}

/** White on its own blue has a contrast of 3.6. */
const readable = (theme: Theme): Theme => ({ ...theme, colors: { ...theme.colors, primary: "#0b57d0" } });

export function ReactSelects(): ReactNode {
  const options = ELEMENTS.map((label) => ({ label, value: label }));
  return (
    <div className="other-row">
      {[
        { label: "Element", isSearchable: true },
        { label: "Weakness", isSearchable: false },
      ].map(({ label, isSearchable }) => (
        <div key={label} className="other-light">
          <label htmlFor={label}>{label}</label>
          <Select
            inputId={label}
            options={options}
            defaultValue={options[0]}
            isSearchable={isSearchable}
            theme={readable}
          />
        </div>
      ))}
    </div>
  );
}

export function NativePopups(): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const closeDialog = (): void => dialog.current?.close();
  return (
    <div className="other-row">
      <button className="ttl-button" onClick={() => dialog.current?.showModal()}>
        Edit
      </button>
      <dialog ref={dialog} className="other-sheet other-dialog" aria-label="Edit weapon">
        <p>This is the browser’s own dialog.</p>
        <button className="ttl-button" onClick={closeDialog}>
          Done
        </button>
      </dialog>
      <button className="ttl-button" popoverTarget="native-help">
        Help
      </button>
      <div id="native-help" popover="auto" className="other-sheet">
        This is the browser’s own popover.
      </div>
    </div>
  );
}
