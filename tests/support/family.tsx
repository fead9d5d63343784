import { useImperativeHandle, useRef, type ReactNode, type Ref } from "react";
import {
  Combobox,
  CommandPalette,
  ConfirmDialog,
  ContextMenu,
  Drawer,
  Dropdown,
  HoverCard,
  Menu,
  MenuItem,
  Modal,
  Popover,
  Submenu,
  Toast,
  Tooltip,
  type PopupProps,
  type TtlHandle,
} from "ttl-workbench";
import { click, hover, rightClick } from "ttl-workbench/testing";

/** `surface` is the attributes for its surface. */
type Props = PopupProps & { ref?: Ref<TtlHandle>; surface?: object };

export interface Member {
  Popup: (props: Props) => ReactNode;
  role: string;
  openByMouse: (trigger: Element) => Promise<void>;
  /** The key that opens it once its trigger has the focus. */
  key?: string;
  /** Whether the focus moves into its surface. */
  takesFocus: boolean;
  /** Whether it closes when the pointer leaves it. */
  followsPointer?: boolean;
  /** Whether it is no part of the stack, and so outlasts every gesture. */
  standsApart?: boolean;
}

const LONG = "A label that is far too long for a narrow phone to show on a single line";
const options = [
  { value: "inside", label: "Inside", disabled: true },
  { value: "long", label: LONG },
];
const renderOption = ({ value, label }: (typeof options)[number]) => <span id={value}>{label}</span>;
const trigger = <button id="trigger">Open</button>;
const text = <span id="inside">{LONG}</span>;
const items = (
  <>
    <MenuItem>{LONG}</MenuItem>
    <MenuItem id="inside" disabled>
      Inside
    </MenuItem>
  </>
);

const plain = (Component: typeof Popover | typeof Modal, children: ReactNode, more: object = {}) =>
  function Popup({ surface, ...props }: Props) {
    return (
      <Component ttlName="popup" trigger={trigger} {...more} {...surface} {...props}>
        {children}
      </Component>
    );
  };

const field = (Component: typeof Dropdown) =>
  function Popup({ surface, ...props }: Props) {
    return (
      <Component
        ttlName="popup"
        id="trigger"
        label="Choice"
        options={options}
        renderOption={renderOption}
        popupProps={surface}
        {...props}
      />
    );
  };

const commands = options.map(({ label, disabled }) => ({ label, disabled }));

function Palette({ surface, ...props }: Props) {
  return (
    <CommandPalette
      ttlName="popup"
      trigger={trigger}
      commands={commands}
      renderCommand={({ label }) => <span id={label.toLowerCase()}>{label}</span>}
      {...surface}
      {...props}
    />
  );
}

/** A toast has no trigger, so a button calls its handle. */
function ToastWithButton({ surface, ref, ...props }: Props) {
  const handle = useRef<TtlHandle>(null);
  useImperativeHandle(ref, () => handle.current!);
  return (
    <>
      <button id="trigger" onClick={() => handle.current?.makeVisible()}>
        Open
      </button>
      <Toast ref={handle} ttlName="popup" title={text} duration={Infinity} {...surface} {...props} />
    </>
  );
}

const hovered = { openByMouse: hover, takesFocus: false, followsPointer: true };
const usual = { openByMouse: click, key: "Enter", takesFocus: true };

/** Every popup, in a form that one suite can drive: named "popup", with a `#trigger` and a harmless `#inside`. */
export const FAMILY: Record<string, Member> = {
  Modal: { ...usual, role: "dialog", Popup: plain(Modal, text, { title: "Title" }) },
  Drawer: { ...usual, role: "dialog", Popup: plain(Drawer, text, { title: "Title" }) },
  ConfirmDialog: {
    ...usual,
    role: "alertdialog",
    Popup: plain(ConfirmDialog, text, { title: "Title", closeOnOutside: true }),
  },
  Popover: { ...usual, role: "dialog", Popup: plain(Popover, text) },
  Menu: { ...usual, role: "menu", Popup: plain(Menu, items) },
  Submenu: {
    ...usual,
    role: "menu",
    // The menu around it is held open, and is no part of the test.
    Popup: ({ surface, ...props }) => (
      <Menu open ttlName="host" trigger={<button>Host</button>}>
        <Submenu ttlName="popup" trigger={<MenuItem id="trigger">Open</MenuItem>} {...surface} {...props}>
          {items}
        </Submenu>
      </Menu>
    ),
  },
  ContextMenu: {
    ...usual,
    role: "menu",
    openByMouse: rightClick,
    key: "ContextMenu",
    Popup: plain(ContextMenu, items),
  },
  Dropdown: { ...usual, role: "listbox", takesFocus: false, Popup: field(Dropdown) },
  Combobox: { ...usual, role: "listbox", takesFocus: false, key: "ArrowDown", Popup: field(Combobox) },
  CommandPalette: { ...usual, role: "dialog", Popup: Palette },
  Tooltip: { ...hovered, role: "tooltip", Popup: plain(Tooltip, text, { delay: 0 }) },
  HoverCard: { ...hovered, role: "dialog", Popup: plain(HoverCard, text, { delay: 0, closeDelay: 60_000 }) },
  Toast: { ...usual, role: "status", takesFocus: false, standsApart: true, Popup: ToastWithButton },
};
