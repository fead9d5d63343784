import MuiDialog from "@mui/material/Dialog";
import MuiTooltip from "@mui/material/Tooltip";
import { useState, type ReactNode } from "react";
import {
  Combobox,
  CommandPalette,
  confirm,
  ConfirmDialog,
  ConfirmHost,
  Dropdown,
  Menu,
  MenuItem,
  Modal,
  Popover,
  toast,
  Toaster,
  Tooltip,
} from "ttl-workbench";
import { LIBRARIES, type Library } from "./libraries";
import { log } from "./start";

type Props = { library: keyof typeof LIBRARIES; ours?: "Modal" | "Popover"; inner?: keyof typeof LIBRARIES };

const WOODS = ["Ash", "Beech", "Cedar", "Elm", "Fir", "Oak", "Yew"].map((label) => ({ value: label, label }));
const note = <input id="note" aria-label="Note" />;

function Theirs({ library, children, startsOpen = true }: Props & { children: ReactNode; startsOpen?: boolean }) {
  const { Dialog } = LIBRARIES[library];
  const [open, setOpen] = useState(startsOpen);
  return (
    <>
      <button id="open-theirs" onClick={() => setOpen(true)}>
        Open theirs
      </button>
      <Dialog open={open} onClose={() => (log("theirs closed"), setOpen(false))}>
        {children}
      </Dialog>
    </>
  );
}

function Ours({ ours = "Modal", children }: Partial<Props> & { children: ReactNode }) {
  const Box = { Modal, Popover }[ours];
  return (
    <Box
      aria-label="Ours"
      id="ours"
      trigger={<button id={`open-${ours}`}>{ours}</button>}
      onOpenChange={(open) => open || log("ours closed")}
    >
      {children}
      <div style={{ height: 150, width: 250 }} />
    </Box>
  );
}

export function OursInTheirs(props: Props) {
  const { Select }: Library = LIBRARIES[props.inner ?? "native"];
  const content = (
    <>
      {note}
      <input
        id="widget"
        aria-label="Widget"
        onKeyDown={(event) =>
          event.key === "Escape" && !event.defaultPrevented && (log("widget"), event.preventDefault())
        }
      />
      {Select && <Select />}
    </>
  );
  return (
    <Theirs {...props}>
      <input id="their-field" aria-label="Their field" size={4} />
      <Ours ours="Modal">{content}</Ours>
      <Ours ours="Popover">{content}</Ours>
      <Menu trigger={<button id="menu">Menu</button>}>
        {WOODS.map(({ label }) => (
          <MenuItem key={label} onSelect={() => log(label)}>
            {label}
          </MenuItem>
        ))}
      </Menu>
      <Tooltip delay={0} trigger={<button id="tip">Tip</button>}>
        A tip
      </Tooltip>
      <div style={{ display: "flex", ["--ttl-control-width" as string]: "8rem" }}>
        <Dropdown id="dropdown" aria-label="Dropdown" options={WOODS} onValueChange={log} />
        <Combobox id="combobox" aria-label="Combobox" options={WOODS} onValueChange={log} />
      </div>
    </Theirs>
  );
}

export function TheirsInOurs(props: Props) {
  const { Select, Popover: TheirPopover }: Library = LIBRARIES[props.library];
  return (
    <div style={{ margin: "80px 300px" }}>
      <Ours {...props}>
        {Select && <Select />}
        {TheirPopover && <TheirPopover>{note}</TheirPopover>}
        <Theirs {...props} startsOpen={false}>
          <input id="their-field" aria-label="Their field" />
          <Dropdown id="dropdown" aria-label="Dropdown" options={WOODS} onValueChange={log} />
        </Theirs>
      </Ours>
    </div>
  );
}

/** One confirmation for the whole app, rendered far from the dialog that asks for it. */
export function AppWideConfirm({ library, closesTheirs }: Props & { closesTheirs: boolean }) {
  const { Dialog } = LIBRARIES[library];
  const [isEditing, setEditing] = useState(true);
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <button>The page</button>
      <Dialog open={isEditing} onClose={() => (log("theirs closed"), setEditing(false))}>
        <button id="delete" onClick={() => (setAsking(true), setEditing(!closesTheirs))}>
          Delete
        </button>
      </Dialog>
      <ConfirmDialog title="Sure?" open={isAsking} onOpenChange={setAsking} onConfirm={() => log("confirmed")} />
    </>
  );
}

export const InDialogThatIsAForm = () => (
  <MuiDialog
    open
    slotProps={{ paper: { component: "form", onSubmit: (event: Event) => (event.preventDefault(), log("submitted")) } }}
  >
    <Ours ours="Popover">
      <input id="note" name="note" aria-label="Note" required />
      <button id="apply">Apply</button>
    </Ours>
    <button id="save">Save</button>
  </MuiDialog>
);

export const TheirTooltip = () => (
  <Ours>
    <MuiTooltip title="Their tip" enterDelay={0}>
      <button id="tip">Tip</button>
    </MuiTooltip>
  </Ours>
);

export function CalledFromCode(props: Props) {
  const notify = () => toast("Saved", { duration: Infinity, action: { label: "Undo", onClick: () => log("undone") } });
  const button = (id: string) => (
    <button id={id} onClick={notify}>
      Save
    </button>
  );
  return (
    <>
      {button("before")}
      <Theirs {...props} startsOpen={false}>
        {button("inside")}
        <Ours>{button("in-ours")}</Ours>
      </Theirs>
      <CommandPalette commands={[{ label: "Ask", onSelect: () => void confirm("Sure?").then(log) }]} />
      <ConfirmHost />
      <Toaster />
    </>
  );
}
