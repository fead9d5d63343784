import {
  ComboboxInput,
  ComboboxOption,
  ComboboxOptions,
  Dialog,
  DialogBackdrop,
  DialogPanel,
  DialogTitle,
  Combobox as HeadlessCombobox,
  Menu as HeadlessMenu,
  Popover as HeadlessPopover,
  Listbox,
  ListboxButton,
  ListboxOption,
  ListboxOptions,
  MenuButton,
  MenuItem,
  MenuItems,
  PopoverButton,
  PopoverPanel,
} from "@headlessui/react";
import { useMemo, useState, type ReactElement, type ReactNode } from "react";
import "./peers.css";
import { ACTIONS, type BoxProps, type Choice, type ListProps } from "./types";

const BELOW = { to: "bottom", gap: 6 } as const;

export function Modal({ children }: BoxProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button className="modal-trigger" onClick={() => setOpen(true)}>
        Edit
      </button>
      <Dialog open={open} onClose={() => setOpen(false)}>
        <DialogBackdrop className="backdrop" />
        <DialogPanel className="modal">
          <DialogTitle>Edit weapon</DialogTitle>
          {children}
          <button onClick={() => setOpen(false)}>Close</button>
        </DialogPanel>
      </Dialog>
    </>
  );
}

export function Popover({ children }: BoxProps): ReactNode {
  return (
    <HeadlessPopover as="span">
      <PopoverButton className="popover-trigger">Details</PopoverButton>
      <PopoverPanel
        className="popover"
        anchor={BELOW}
        transition={document.documentElement.dataset.look === "animated"}
      >
        {children}
      </PopoverPanel>
    </HeadlessPopover>
  );
}

export function Menu(): ReactNode {
  return (
    <HeadlessMenu>
      <MenuButton className="menu-trigger">More</MenuButton>
      <MenuItems className="menu" anchor={BELOW}>
        {ACTIONS.map((action) => (
          <MenuItem key={action} as="div">
            {action}
          </MenuItem>
        ))}
      </MenuItems>
    </HeadlessMenu>
  );
}

export function Dropdown({ options }: ListProps): ReactNode {
  const [chosen, setChosen] = useState<Choice | null>(null);
  return (
    <Listbox value={chosen} onChange={setChosen}>
      <ListboxButton className="dropdown-trigger" aria-label="Element">
        {chosen?.label ?? "Select…"}
      </ListboxButton>
      <ListboxOptions className="dropdown" anchor={BELOW}>
        {options.map((option) => (
          <ListboxOption key={option.value} value={option}>
            {option.label}
          </ListboxOption>
        ))}
      </ListboxOptions>
    </Listbox>
  );
}

function useCombobox(options: Choice[], isLong: boolean): ReactNode {
  const [chosen, setChosen] = useState<Choice | null>(null);
  const [query, setQuery] = useState("");
  // Headless UI leaves the filtering to the page.
  const found = useMemo(() => {
    const wanted = query.toLowerCase();
    return wanted ? options.filter(({ label }) => label.toLowerCase().includes(wanted)) : options;
  }, [options, query]);
  const row = (option: Choice): ReactElement => (
    <ComboboxOption key={option.value} value={option}>
      {option.label}
    </ComboboxOption>
  );
  return (
    <HeadlessCombobox
      value={chosen}
      onChange={setChosen}
      onClose={() => setQuery("")}
      virtual={isLong ? { options: found } : null}
    >
      <ComboboxInput
        className="combobox-trigger"
        aria-label="Skill"
        displayValue={(option: Choice | null) => option?.label ?? ""}
        onChange={(event) => setQuery(event.target.value)}
      />
      <ComboboxOptions className="combobox" anchor={BELOW}>
        {isLong ? ({ option }) => row(option as Choice) : found.map(row)}
      </ComboboxOptions>
    </HeadlessCombobox>
  );
}

export function Combobox({ options }: ListProps): ReactNode {
  return useCombobox(options, false);
}

export function LongCombobox({ options }: ListProps): ReactNode {
  return useCombobox(options, true);
}
