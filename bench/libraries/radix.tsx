import {
  AlertDialog,
  Dialog,
  DropdownMenu,
  ContextMenu as RadixContextMenu,
  Popover as RadixPopover,
  Tooltip as RadixTooltip,
  Select,
} from "radix-ui";
import type { ReactNode } from "react";
import "./peers.css";
import { ACTIONS, type BoxProps, type ListProps } from "./types";

export function Modal({ children }: BoxProps): ReactNode {
  return (
    <Dialog.Root>
      <Dialog.Trigger className="modal-trigger">Edit</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="backdrop" />
        <Dialog.Content className="modal" aria-describedby={undefined}>
          <Dialog.Title>Edit weapon</Dialog.Title>
          {children}
          <Dialog.Close>Close</Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

export function Confirm(): ReactNode {
  return (
    <AlertDialog.Root>
      <AlertDialog.Trigger className="confirm-trigger">Remove</AlertDialog.Trigger>
      <AlertDialog.Portal>
        <AlertDialog.Overlay className="backdrop" />
        <AlertDialog.Content className="confirm">
          <AlertDialog.Title>Remove it?</AlertDialog.Title>
          <AlertDialog.Description>This cannot be undone.</AlertDialog.Description>
          <AlertDialog.Cancel>Cancel</AlertDialog.Cancel>
          <AlertDialog.Action>Confirm</AlertDialog.Action>
        </AlertDialog.Content>
      </AlertDialog.Portal>
    </AlertDialog.Root>
  );
}

export function Popover({ children }: BoxProps): ReactNode {
  return (
    <RadixPopover.Root>
      <RadixPopover.Trigger className="popover-trigger">Details</RadixPopover.Trigger>
      <RadixPopover.Portal>
        <RadixPopover.Content className="popover" aria-label="Details" sideOffset={6}>
          {children}
        </RadixPopover.Content>
      </RadixPopover.Portal>
    </RadixPopover.Root>
  );
}

export function Menu(): ReactNode {
  return (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger className="menu-trigger">More</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" sideOffset={6}>
          {ACTIONS.map((action) => (
            <DropdownMenu.Item key={action}>{action}</DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function ContextMenu(): ReactNode {
  return (
    <RadixContextMenu.Root>
      <RadixContextMenu.Trigger className="context-menu-trigger" tabIndex={0}>
        Row
      </RadixContextMenu.Trigger>
      <RadixContextMenu.Portal>
        <RadixContextMenu.Content className="context-menu">
          {ACTIONS.map((action) => (
            <RadixContextMenu.Item key={action}>{action}</RadixContextMenu.Item>
          ))}
        </RadixContextMenu.Content>
      </RadixContextMenu.Portal>
    </RadixContextMenu.Root>
  );
}

export function Dropdown({ options }: ListProps): ReactNode {
  return (
    <Select.Root>
      <Select.Trigger className="dropdown-trigger" aria-label="Element">
        <Select.Value placeholder="Select…" />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content className="dropdown" position="popper" sideOffset={6}>
          <Select.Viewport>
            {options.map(({ value, label }) => (
              <Select.Item key={value} value={value}>
                <Select.ItemText>{label}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  );
}

export function Tooltip(): ReactNode {
  return (
    <RadixTooltip.Provider>
      <RadixTooltip.Root>
        <RadixTooltip.Trigger className="tooltip-trigger">Save</RadixTooltip.Trigger>
        <RadixTooltip.Portal>
          <RadixTooltip.Content className="tooltip" sideOffset={6}>
            Saves the build
          </RadixTooltip.Content>
        </RadixTooltip.Portal>
      </RadixTooltip.Root>
    </RadixTooltip.Provider>
  );
}
