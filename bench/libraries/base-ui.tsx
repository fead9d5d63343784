import { AlertDialog } from "@base-ui/react/alert-dialog";
import { Combobox as BaseCombobox } from "@base-ui/react/combobox";
import { ContextMenu as BaseContextMenu } from "@base-ui/react/context-menu";
import { Dialog } from "@base-ui/react/dialog";
import { Menu as BaseMenu } from "@base-ui/react/menu";
import { Popover as BasePopover } from "@base-ui/react/popover";
import { Select } from "@base-ui/react/select";
import { Tooltip as BaseTooltip } from "@base-ui/react/tooltip";
import { useVirtualizer } from "@tanstack/react-virtual";
import { useState, type ReactNode } from "react";
import "./peers.css";
import { ACTIONS, ROW_HEIGHT, type BoxProps, type Choice, type ListProps } from "./types";

export function Modal({ children }: BoxProps): ReactNode {
  return (
    <Dialog.Root>
      <Dialog.Trigger className="modal-trigger">Edit</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Backdrop className="backdrop" />
        <Dialog.Popup className="modal">
          <Dialog.Title>Edit weapon</Dialog.Title>
          {children}
          <Dialog.Close>Close</Dialog.Close>
        </Dialog.Popup>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

export function Confirm(): ReactNode {
  return (
    <AlertDialog.Root>
      <AlertDialog.Trigger className="confirm-trigger">Remove</AlertDialog.Trigger>
      <AlertDialog.Portal>
        <AlertDialog.Backdrop className="backdrop" />
        <AlertDialog.Popup className="confirm">
          <AlertDialog.Title>Remove it?</AlertDialog.Title>
          <AlertDialog.Close>Cancel</AlertDialog.Close>
          <AlertDialog.Close>Confirm</AlertDialog.Close>
        </AlertDialog.Popup>
      </AlertDialog.Portal>
    </AlertDialog.Root>
  );
}

export function Popover({ children }: BoxProps): ReactNode {
  return (
    <BasePopover.Root>
      <BasePopover.Trigger className="popover-trigger">Details</BasePopover.Trigger>
      <BasePopover.Portal>
        <BasePopover.Positioner sideOffset={6}>
          <BasePopover.Popup className="popover" aria-label="Details">
            {children}
          </BasePopover.Popup>
        </BasePopover.Positioner>
      </BasePopover.Portal>
    </BasePopover.Root>
  );
}

export function Menu(): ReactNode {
  return (
    <BaseMenu.Root>
      <BaseMenu.Trigger className="menu-trigger">More</BaseMenu.Trigger>
      <BaseMenu.Portal>
        <BaseMenu.Positioner sideOffset={6}>
          <BaseMenu.Popup className="menu">
            {ACTIONS.map((action) => (
              <BaseMenu.Item key={action}>{action}</BaseMenu.Item>
            ))}
          </BaseMenu.Popup>
        </BaseMenu.Positioner>
      </BaseMenu.Portal>
    </BaseMenu.Root>
  );
}

export function ContextMenu(): ReactNode {
  return (
    <BaseContextMenu.Root>
      <BaseContextMenu.Trigger className="context-menu-trigger" tabIndex={0}>
        Row
      </BaseContextMenu.Trigger>
      <BaseContextMenu.Portal>
        <BaseContextMenu.Positioner>
          <BaseContextMenu.Popup className="context-menu">
            {ACTIONS.map((action) => (
              <BaseContextMenu.Item key={action}>{action}</BaseContextMenu.Item>
            ))}
          </BaseContextMenu.Popup>
        </BaseContextMenu.Positioner>
      </BaseContextMenu.Portal>
    </BaseContextMenu.Root>
  );
}

export function Dropdown({ options }: ListProps): ReactNode {
  return (
    <Select.Root items={options}>
      <Select.Trigger className="dropdown-trigger" aria-label="Element">
        <Select.Value placeholder="Select…" />
      </Select.Trigger>
      <Select.Portal>
        <Select.Positioner alignItemWithTrigger={false} sideOffset={6}>
          <Select.Popup className="dropdown">
            <Select.List>
              {options.map(({ value, label }) => (
                <Select.Item key={value} value={value}>
                  <Select.ItemText>{label}</Select.ItemText>
                </Select.Item>
              ))}
            </Select.List>
          </Select.Popup>
        </Select.Positioner>
      </Select.Portal>
    </Select.Root>
  );
}

function ComboboxParts({ children }: BoxProps): ReactNode {
  return (
    <>
      <BaseCombobox.Input className="combobox-trigger" aria-label="Skill" />
      <BaseCombobox.Portal>
        <BaseCombobox.Positioner sideOffset={6}>
          <BaseCombobox.Popup className="combobox">{children}</BaseCombobox.Popup>
        </BaseCombobox.Positioner>
      </BaseCombobox.Portal>
    </>
  );
}

export function Combobox({ options }: ListProps): ReactNode {
  return (
    <BaseCombobox.Root items={options}>
      <ComboboxParts>
        <BaseCombobox.List>
          {(option: Choice) => (
            <BaseCombobox.Item key={option.value} value={option}>
              {option.label}
            </BaseCombobox.Item>
          )}
        </BaseCombobox.List>
      </ComboboxParts>
    </BaseCombobox.Root>
  );
}

export function LongCombobox({ options }: ListProps): ReactNode {
  return (
    <BaseCombobox.Root items={options} virtualized>
      <ComboboxParts>
        <BaseCombobox.List>
          <RowsInView />
        </BaseCombobox.List>
      </ComboboxParts>
    </BaseCombobox.Root>
  );
}

function RowsInView(): ReactNode {
  const options = BaseCombobox.useFilteredItems<Choice>();
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  // oxlint-disable-next-line react/incompatible-library -- the React Compiler is not used here.
  const rows = useVirtualizer({
    count: options.length,
    getScrollElement: () => scroller,
    estimateSize: () => ROW_HEIGHT,
  });
  return (
    <div ref={setScroller} className="scroller">
      <div style={{ position: "relative", height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ key, index, start }) => (
          <BaseCombobox.Item
            key={key}
            index={index}
            value={options[index]}
            style={{ position: "absolute", top: start }}
          >
            {options[index]?.label}
          </BaseCombobox.Item>
        ))}
      </div>
    </div>
  );
}

export function Tooltip(): ReactNode {
  return (
    <BaseTooltip.Provider>
      <BaseTooltip.Root>
        <BaseTooltip.Trigger className="tooltip-trigger">Save</BaseTooltip.Trigger>
        <BaseTooltip.Portal>
          <BaseTooltip.Positioner sideOffset={6}>
            <BaseTooltip.Popup className="tooltip">Saves the build</BaseTooltip.Popup>
          </BaseTooltip.Positioner>
        </BaseTooltip.Portal>
      </BaseTooltip.Root>
    </BaseTooltip.Provider>
  );
}
