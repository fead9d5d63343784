import type { ReactNode } from "react";
import * as Ttl from "ttl-workbench";
import "ttl-workbench/styles.css";
import { ACTIONS, type BoxProps, type ListProps } from "./types";

export function Root({ children }: BoxProps): ReactNode {
  return <Ttl.TtlRoot>{children}</Ttl.TtlRoot>;
}

export function Modal({ children }: BoxProps): ReactNode {
  return (
    <Ttl.Modal className="modal" title="Edit weapon" trigger={<button className="modal-trigger">Edit</button>}>
      {children}
    </Ttl.Modal>
  );
}

export function Confirm(): ReactNode {
  return (
    <Ttl.ConfirmDialog
      className="confirm"
      title="Remove it?"
      trigger={<button className="confirm-trigger">Remove</button>}
    />
  );
}

export function Popover({ children }: BoxProps): ReactNode {
  return (
    <Ttl.Popover
      className="popover"
      aria-label="Details"
      trigger={<button className="popover-trigger">Details</button>}
    >
      {children}
    </Ttl.Popover>
  );
}

function items(): ReactNode {
  return ACTIONS.map((action) => <Ttl.MenuItem key={action}>{action}</Ttl.MenuItem>);
}

export function Menu(): ReactNode {
  return (
    <Ttl.Menu className="menu" trigger={<button className="menu-trigger">More</button>}>
      {items()}
    </Ttl.Menu>
  );
}

export function ContextMenu(): ReactNode {
  return (
    <Ttl.ContextMenu
      className="context-menu"
      aria-label="Row"
      trigger={<div className="context-menu-trigger">Row</div>}
    >
      {items()}
    </Ttl.ContextMenu>
  );
}

export function Dropdown({ options }: ListProps): ReactNode {
  return (
    <Ttl.Dropdown
      aria-label="Element"
      className="dropdown-trigger"
      popupProps={{ className: "dropdown" }}
      options={options}
    />
  );
}

export function Combobox({ options }: ListProps): ReactNode {
  return (
    <Ttl.Combobox
      aria-label="Skill"
      className="combobox-trigger"
      popupProps={{ className: "combobox" }}
      options={options}
    />
  );
}

export function MultiCombobox({ options, chosen }: ListProps & { chosen: number }): ReactNode {
  const values = options.slice(0, chosen).map(({ value }) => value);
  return (
    <Ttl.Combobox
      multiple
      aria-label="Skills"
      className="combobox-trigger"
      name="skills"
      options={options}
      defaultValue={values}
    />
  );
}

export function Tooltip(): ReactNode {
  return (
    <Ttl.Tooltip className="tooltip" trigger={<button className="tooltip-trigger">Save</button>}>
      Saves the build
    </Ttl.Tooltip>
  );
}

export { Combobox as LongCombobox, Dropdown as LongDropdown };
