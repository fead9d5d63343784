import type { ReactNode } from "react";
import {
  Menu as AriaMenu,
  Modal as AriaModal,
  Popover as AriaPopover,
  Tooltip as AriaTooltip,
  Button,
  ComboBox,
  Dialog,
  DialogTrigger,
  Heading,
  Input,
  ListBox,
  ListBoxItem,
  ListLayout,
  MenuItem,
  MenuTrigger,
  ModalOverlay,
  Pressable,
  Select,
  SelectValue,
  TooltipTrigger,
  Virtualizer,
} from "react-aria-components";
import "./peers.css";
import { ACTIONS, ROW_HEIGHT, type BoxProps, type Choice, type ListProps } from "./types";

export function Modal({ children }: BoxProps): ReactNode {
  return (
    <DialogTrigger>
      <Button className="modal-trigger">Edit</Button>
      <ModalOverlay className="backdrop" isDismissable>
        <AriaModal className="modal">
          <Dialog>
            <Heading slot="title">Edit weapon</Heading>
            {children}
            <Button slot="close">Close</Button>
          </Dialog>
        </AriaModal>
      </ModalOverlay>
    </DialogTrigger>
  );
}

export function Confirm(): ReactNode {
  return (
    <DialogTrigger>
      <Button className="confirm-trigger">Remove</Button>
      <ModalOverlay className="backdrop">
        <AriaModal className="confirm">
          <Dialog role="alertdialog">
            <Heading slot="title">Remove it?</Heading>
            <Button slot="close">Cancel</Button>
            <Button slot="close">Confirm</Button>
          </Dialog>
        </AriaModal>
      </ModalOverlay>
    </DialogTrigger>
  );
}

export function Popover({ children }: BoxProps): ReactNode {
  return (
    <DialogTrigger>
      <Button className="popover-trigger">Details</Button>
      <AriaPopover className="popover" aria-label="Details">
        {children}
      </AriaPopover>
    </DialogTrigger>
  );
}

function menuBox(className: string): ReactNode {
  return (
    <AriaPopover className={className}>
      <AriaMenu>
        {ACTIONS.map((action) => (
          <MenuItem key={action}>{action}</MenuItem>
        ))}
      </AriaMenu>
    </AriaPopover>
  );
}

export function Menu(): ReactNode {
  return (
    <MenuTrigger>
      <Button className="menu-trigger">More</Button>
      {menuBox("menu")}
    </MenuTrigger>
  );
}

export function ContextMenu(): ReactNode {
  return (
    <MenuTrigger trigger="contextMenu">
      <Pressable>
        <div role="button" className="context-menu-trigger">
          Row
        </div>
      </Pressable>
      {menuBox("context-menu")}
    </MenuTrigger>
  );
}

function row({ value, label }: Choice): ReactNode {
  return <ListBoxItem id={value}>{label}</ListBoxItem>;
}

function rowsInView(options?: Choice[]): ReactNode {
  return (
    <Virtualizer layout={ListLayout} layoutOptions={{ rowHeight: ROW_HEIGHT }}>
      <ListBox className="scroller" {...(options && { items: options })}>
        {row}
      </ListBox>
    </Virtualizer>
  );
}

function select(list: ReactNode): ReactNode {
  return (
    <Select aria-label="Element">
      <Button className="dropdown-trigger">
        <SelectValue />
      </Button>
      <AriaPopover className="dropdown">{list}</AriaPopover>
    </Select>
  );
}

export function Dropdown({ options }: ListProps): ReactNode {
  return select(<ListBox items={options}>{row}</ListBox>);
}

export function LongDropdown({ options }: ListProps): ReactNode {
  return select(rowsInView(options));
}

function combobox(options: Choice[], list: ReactNode): ReactNode {
  return (
    <ComboBox aria-label="Skill" defaultItems={options}>
      <Input className="combobox-trigger" />
      <Button>▾</Button>
      <AriaPopover className="combobox">{list}</AriaPopover>
    </ComboBox>
  );
}

export function Combobox({ options }: ListProps): ReactNode {
  return combobox(options, <ListBox>{row}</ListBox>);
}

export function LongCombobox({ options }: ListProps): ReactNode {
  return combobox(options, rowsInView());
}

export function Tooltip(): ReactNode {
  return (
    <TooltipTrigger>
      <Button className="tooltip-trigger">Save</Button>
      <AriaTooltip className="tooltip" offset={6}>
        Saves the build
      </AriaTooltip>
    </TooltipTrigger>
  );
}
