// A page of popups for each library. `data-popup` marks each box that a person would call a popup.
import * as mantine from "@mantine/core";
import "@mantine/core/styles.css";
import Autocomplete from "@mui/material/Autocomplete";
import MuiDialog from "@mui/material/Dialog";
import Menu from "@mui/material/Menu";
import MenuItem from "@mui/material/MenuItem";
import { createTheme, ThemeProvider } from "@mui/material/styles";
import TextField from "@mui/material/TextField";
import { Dialog, DropdownMenu, Popover, Select } from "radix-ui";
import { useRef, useState } from "react";
import ReactSelect from "react-select";
import { LockingDialog, NotesDialog, SortMenu } from "../../../../stories/addon/others/faulty";

const ELEMENTS = ["Fire", "Water", "Thunder"];
const POPUP = { "data-popup": "" };
const Size = () => <input aria-label="Size" defaultValue="25px" />;

function RadixSelect({ label }: { label: string }) {
  return (
    <Select.Root defaultValue="Fire">
      <Select.Trigger aria-label={label}>
        <Select.Value />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content className="other-sheet" position="popper" {...POPUP}>
          {ELEMENTS.map((element) => (
            <Select.Item key={element} value={element} className="other-item">
              <Select.ItemText>{element}</Select.ItemText>
            </Select.Item>
          ))}
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  );
}

function Radix() {
  return (
    <>
      <Dialog.Root>
        <Dialog.Trigger>Edit</Dialog.Trigger>
        <Dialog.Portal>
          <Dialog.Overlay className="other-backdrop" />
          <Dialog.Content className="other-sheet other-dialog" aria-describedby={undefined} {...POPUP}>
            <Dialog.Title>Edit weapon</Dialog.Title>
            <RadixSelect label="Element" />
            <Size />
            <Dialog.Close>Done</Dialog.Close>
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
      <RadixSelect label="Weakness" />
      <DropdownMenu.Root>
        <DropdownMenu.Trigger>Actions</DropdownMenu.Trigger>
        <DropdownMenu.Portal>
          <DropdownMenu.Content className="other-sheet" {...POPUP}>
            <DropdownMenu.Item className="other-item">Rename</DropdownMenu.Item>
            <DropdownMenu.Item className="other-item">Duplicate</DropdownMenu.Item>
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
      <Popover.Root>
        <Popover.Trigger>Help</Popover.Trigger>
        <Popover.Portal>
          <Popover.Content className="other-sheet" {...POPUP}>
            <input aria-label="Question" />
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
    </>
  );
}

const QUICK = createTheme({
  components: { MuiButtonBase: { defaultProps: { disableRipple: true } } },
  transitions: { duration: { enteringScreen: 40, leavingScreen: 40, shorter: 40 } },
});

function Mui() {
  const [isOpen, setOpen] = useState(false);
  const [anchor, setAnchor] = useState<Element | null>(null);
  const menu = { transitionDuration: 40, slotProps: { paper: POPUP as object } };
  return (
    <ThemeProvider theme={QUICK}>
      <button onClick={() => setOpen(true)}>Edit</button>
      <MuiDialog open={isOpen} onClose={() => setOpen(false)} aria-labelledby="title" {...menu}>
        <div style={{ display: "grid", gap: 20, width: 240, padding: 20 }}>
          <h2 id="title">Edit weapon</h2>
          <TextField select label="Element" defaultValue="Fire" slotProps={{ select: { MenuProps: menu } }}>
            {ELEMENTS.map((element) => (
              <MenuItem key={element} value={element}>
                {element}
              </MenuItem>
            ))}
          </TextField>
          <button onClick={() => setOpen(false)}>Done</button>
        </div>
      </MuiDialog>
      <Autocomplete
        options={ELEMENTS}
        sx={{ width: 220 }}
        slotProps={{ paper: POPUP as object }}
        renderInput={(props) => <TextField {...props} label="Weakness" />}
      />
      <button onClick={({ currentTarget }) => setAnchor(currentTarget)}>Actions</button>
      <Menu open={!!anchor} anchorEl={anchor} onClose={() => setAnchor(null)} {...menu}>
        <MenuItem onClick={() => setAnchor(null)}>Rename</MenuItem>
      </Menu>
    </ThemeProvider>
  );
}

function Mantine() {
  const [isOpen, setOpen] = useState(false);
  const transitionProps = { duration: 40 };
  return (
    <mantine.MantineProvider>
      <button onClick={() => setOpen(true)}>Edit</button>
      <mantine.Modal opened={isOpen} onClose={() => setOpen(false)} title="Edit weapon" {...{ transitionProps }}>
        <mantine.Select label="Element" data={ELEMENTS} />
        <Size />
      </mantine.Modal>
      <mantine.Autocomplete label="Weakness" data={ELEMENTS} />
      <mantine.Menu transitionProps={transitionProps}>
        <mantine.Menu.Target>
          <button>Actions</button>
        </mantine.Menu.Target>
        <mantine.Menu.Dropdown>
          <mantine.Menu.Item>Rename</mantine.Menu.Item>
        </mantine.Menu.Dropdown>
      </mantine.Menu>
    </mantine.MantineProvider>
  );
}

function ReactSelects() {
  const options = ELEMENTS.map((label) => ({ label, value: label }));
  return ["Element", "Weakness"].map((label) => (
    <div key={label} style={{ width: 220 }}>
      <label htmlFor={label}>{label}</label>
      <ReactSelect inputId={label} options={options} isSearchable={label === "Element"} classNamePrefix="select" />
    </div>
  ));
}

function Native() {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <>
      <button onClick={() => dialog.current?.showModal()}>Edit</button>
      <dialog ref={dialog} className="other-sheet other-dialog" aria-label="Edit weapon" {...POPUP}>
        <h2>Edit weapon</h2>
        <Size />
        <button onClick={() => dialog.current?.close()}>Done</button>
      </dialog>
      <button popoverTarget="help">Help</button>
      <div id="help" popover="auto" className="other-sheet" {...POPUP}>
        <input aria-label="Count" type="number" defaultValue="12" />
      </div>
    </>
  );
}

function HandMade() {
  return (
    <>
      <SortMenu />
      <NotesDialog />
      <LockingDialog />
      <Size />
    </>
  );
}

export const LIBRARIES = {
  Radix,
  MUI: Mui,
  Mantine,
  "react-select": ReactSelects,
  native: Native,
  "hand-made": HandMade,
};

export const POPUP_BOXES =
  "[data-popup], .other-sheet, .select__menu, .mantine-Modal-content, .mantine-Popover-dropdown, .mantine-Menu-dropdown";
