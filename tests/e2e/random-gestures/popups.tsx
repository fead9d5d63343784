import { useEffect, useState, type ReactNode } from "react";
import * as ttl from "../../../src";
import "../../../src/styles/index.css";
import { TREE, type Place } from "./tree";

const { Combobox, ConfirmDialog, ContextMenu, Drawer, Dropdown, Menu, MenuItem, Modal, Popover, PopupClose } = ttl;
const place = (name: Place) => ({ "data-place": name });
export const childrenOf = (parent: number | null) =>
  TREE.map((popup, at) => popup.parent === parent && <Popup key={at} at={at} />);

/** What the late owners have been asked. */
export const owedAnswers = new Map<(open: boolean) => void, boolean>();

function Popup({ at }: { at: number }): ReactNode {
  const { component, owner, parent } = TREE[at]!;
  const [open, setOpen] = useState(false);
  useEffect(() => () => void owedAnswers.delete(setOpen), []);
  const onOpenChange = (wish: boolean) => (owner === "late" ? owedAnswers.set(setOpen, wish) : setOpen(wish));
  const common = { ttlName: `${at}`, "aria-label": `${at}`, ...(owner && { open, onOpenChange }) };
  const Trigger = parent !== null && TREE[parent]?.component === "Menu" ? MenuItem : "button";
  const trigger = <Trigger {...place(`trigger ${at}`)}>{`${component} ${at}`}</Trigger>;
  const inside = <div {...place(`inside ${at}`)}>Inside</div>;

  if (component === "Dropdown" || component === "Combobox") {
    const Field = component === "Dropdown" ? Dropdown : Combobox;
    const options = [
      { value: `inside ${at}` as Place, label: "Inside", disabled: true },
      { value: `close ${at}` as Place, label: "Pick" },
    ];
    const renderOption = ({ value, label }: (typeof options)[number]) => <span {...place(value)}>{label}</span>;
    return <Field {...common} {...place(`trigger ${at}`)} options={options} renderOption={renderOption} />;
  }
  if (component === "Menu" || component === "ContextMenu") {
    const List = component === "Menu" ? Menu : ContextMenu;
    return (
      <List {...common} trigger={trigger}>
        {inside}
        {childrenOf(at)}
        <MenuItem {...place(`close ${at}`)}>Pick</MenuItem>
      </List>
    );
  }
  const Box = { Modal, Drawer, ConfirmDialog, Popover }[component];
  return (
    <Box {...common} trigger={trigger}>
      {inside}
      <PopupClose>
        <button {...place(`close ${at}`)}>Close</button>
      </PopupClose>
      {childrenOf(at)}
    </Box>
  );
}
