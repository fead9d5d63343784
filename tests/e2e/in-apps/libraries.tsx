import { Dialog as BaseDialog } from "@base-ui/react/dialog";
import { Popover as BasePopover } from "@base-ui/react/popover";
import { Select as BaseSelect } from "@base-ui/react/select";
import MuiDialog from "@mui/material/Dialog";
import MuiMenuItem from "@mui/material/MenuItem";
import MuiPopover from "@mui/material/Popover";
import MuiSelect from "@mui/material/Select";
import { Dialog as RadixDialog, Popover as RadixPopover, Select as RadixSelect } from "radix-ui";
import { useEffect, useRef, useState, type CSSProperties, type ReactNode } from "react";
import * as Aria from "react-aria-components";
import { log } from "./start";

// Each library's dialog, select and popover, put together as its documentation shows.

export interface DialogProps {
  open: boolean;
  onClose: () => void;
  children: ReactNode;
}

export interface Library {
  Dialog: (props: DialogProps) => ReactNode;
  Select?: () => ReactNode;
  Popover?: (props: { children: ReactNode }) => ReactNode;
}

const TREES = ["Ash", "Oak"];
const OVERLAY: CSSProperties = { position: "fixed", inset: 0, zIndex: 50, background: "#0006" };
/** Small, clipping and transformed, which is all that can hide a popup inside it. */
const BOX: CSSProperties = {
  position: "fixed",
  top: "40%",
  left: "50%",
  transform: "translate(-50%, -50%)",
  zIndex: 50,
  width: 320,
  height: 110,
  overflow: "hidden",
  background: "white",
};
const FLOATING: CSSProperties = { background: "white", padding: 8, zIndex: 50 };

const radix: Library = {
  Dialog: ({ open, onClose, children }) => (
    <RadixDialog.Root open={open} onOpenChange={onClose}>
      <RadixDialog.Portal>
        <RadixDialog.Overlay style={OVERLAY} />
        <RadixDialog.Content style={BOX} aria-describedby={undefined}>
          <RadixDialog.Title hidden>Theirs</RadixDialog.Title>
          {children}
        </RadixDialog.Content>
      </RadixDialog.Portal>
    </RadixDialog.Root>
  ),
  Select: () => (
    <RadixSelect.Root onValueChange={log}>
      <RadixSelect.Trigger id="select">Tree</RadixSelect.Trigger>
      <RadixSelect.Portal>
        <RadixSelect.Content position="popper" style={FLOATING}>
          {TREES.map((tree) => (
            <RadixSelect.Item key={tree} value={tree}>
              <RadixSelect.ItemText>{tree}</RadixSelect.ItemText>
            </RadixSelect.Item>
          ))}
        </RadixSelect.Content>
      </RadixSelect.Portal>
    </RadixSelect.Root>
  ),
  Popover: ({ children }) => (
    <RadixPopover.Root>
      <RadixPopover.Trigger id="popover">More</RadixPopover.Trigger>
      <RadixPopover.Portal>
        <RadixPopover.Content style={FLOATING}>{children}</RadixPopover.Content>
      </RadixPopover.Portal>
    </RadixPopover.Root>
  ),
};

const mui: Library = {
  Dialog: ({ open, onClose, children }) => (
    <MuiDialog open={open} onClose={onClose} slotProps={{ paper: { style: { ...BOX, margin: 0, display: "block" } } }}>
      {children}
    </MuiDialog>
  ),
  Select: () => (
    <MuiSelect id="select" defaultValue="Ash" size="small" onChange={({ target }) => log(target.value)}>
      {TREES.map((tree) => (
        <MuiMenuItem key={tree} value={tree}>
          {tree}
        </MuiMenuItem>
      ))}
    </MuiSelect>
  ),
  Popover: function Popover({ children }) {
    const [anchor, setAnchor] = useState<Element | null>(null);
    return (
      <>
        <button id="popover" onClick={({ currentTarget }) => setAnchor(currentTarget)}>
          More
        </button>
        <MuiPopover open={!!anchor} anchorEl={anchor} onClose={() => setAnchor(null)}>
          {children}
        </MuiPopover>
      </>
    );
  },
};

const baseUi: Library = {
  Dialog: ({ open, onClose, children }) => (
    <BaseDialog.Root open={open} onOpenChange={onClose}>
      <BaseDialog.Portal>
        <BaseDialog.Backdrop style={OVERLAY} />
        <BaseDialog.Popup style={BOX}>{children}</BaseDialog.Popup>
      </BaseDialog.Portal>
    </BaseDialog.Root>
  ),
  Select: () => (
    <BaseSelect.Root onValueChange={(value) => log(value)}>
      <BaseSelect.Trigger id="select">Tree</BaseSelect.Trigger>
      <BaseSelect.Portal>
        <BaseSelect.Positioner>
          <BaseSelect.Popup style={FLOATING}>
            {TREES.map((tree) => (
              <BaseSelect.Item key={tree} value={tree}>
                <BaseSelect.ItemText>{tree}</BaseSelect.ItemText>
              </BaseSelect.Item>
            ))}
          </BaseSelect.Popup>
        </BaseSelect.Positioner>
      </BaseSelect.Portal>
    </BaseSelect.Root>
  ),
  Popover: ({ children }) => (
    <BasePopover.Root>
      <BasePopover.Trigger id="popover">More</BasePopover.Trigger>
      <BasePopover.Portal>
        <BasePopover.Positioner>
          <BasePopover.Popup style={FLOATING}>{children}</BasePopover.Popup>
        </BasePopover.Positioner>
      </BasePopover.Portal>
    </BasePopover.Root>
  ),
};

const reactAria: Library = {
  Dialog: ({ open, onClose, children }) => (
    <Aria.ModalOverlay isOpen={open} onOpenChange={onClose} isDismissable style={OVERLAY}>
      <Aria.Modal style={BOX}>
        <Aria.Dialog aria-label="Theirs">{children}</Aria.Dialog>
      </Aria.Modal>
    </Aria.ModalOverlay>
  ),
  Select: () => (
    <Aria.Select aria-label="Tree" onChange={log}>
      <Aria.Button id="select">Tree</Aria.Button>
      <Aria.Popover style={FLOATING}>
        <Aria.ListBox>
          {TREES.map((tree) => (
            <Aria.ListBoxItem key={tree} id={tree}>
              {tree}
            </Aria.ListBoxItem>
          ))}
        </Aria.ListBox>
      </Aria.Popover>
    </Aria.Select>
  ),
  Popover: ({ children }) => (
    <Aria.DialogTrigger>
      <Aria.Button id="popover">More</Aria.Button>
      <Aria.Popover style={FLOATING}>
        <Aria.Dialog aria-label="More">{children}</Aria.Dialog>
      </Aria.Popover>
    </Aria.DialogTrigger>
  ),
};

const native: Library = {
  Dialog: function Dialog({ open, onClose, children }) {
    const ref = useRef<HTMLDialogElement>(null);
    useEffect(() => (open ? ref.current?.showModal() : ref.current?.close()), [open]);
    return (
      <dialog ref={ref} closedby="any" onCancel={onClose} style={{ ...BOX, margin: 0, padding: 0 }}>
        {children}
      </dialog>
    );
  },
  Popover: ({ children }) => (
    <>
      <button id="popover" popoverTarget="native">
        More
      </button>
      <div id="native" popover="auto">
        {children}
      </div>
    </>
  ),
};

export const LIBRARIES = { radix, mui, baseUi, reactAria, native };
