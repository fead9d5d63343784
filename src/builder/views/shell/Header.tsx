import {
  Bookmark,
  Columns2,
  Ellipsis,
  FlaskConical,
  Redo2,
  Share2,
  Swords,
  Undo2,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import { Menu, MenuItem, Tooltip } from "ttl-workbench";
import type { BuildProps } from "../types";

export type HeaderView = "buffs" | "saved" | "compare" | "share" | "catalogue";

interface HeaderProps extends BuildProps {
  /** Absent when there is nothing to undo. */
  onUndo: (() => void) | undefined;
  onRedo: (() => void) | undefined;
  onNew: () => void;
  onShow: (view: HeaderView) => void;
  menuItems: ReactNode;
}

export function Header({ catalogue, build, onUndo, onRedo, onNew, onShow, menuItems }: HeaderProps): ReactNode {
  const opener = (view: HeaderView, Icon: LucideIcon, label: ReactNode): ReactNode => (
    <button
      type="button"
      className="ttl-button"
      aria-haspopup="dialog"
      data-variant={view === "share" ? "primary" : undefined}
      onClick={() => onShow(view)}
    >
      <Icon />
      {label}
    </button>
  );
  return (
    <header className="mhr-header">
      <div className="mhr-brand">
        <span className="mhr-logo">
          <Swords />
        </span>
        <div>
          <h1>Rise Builder</h1>
          <button type="button" className="mhr-link" aria-haspopup="dialog" onClick={() => onShow("catalogue")}>
            {catalogue.name}
          </button>
        </div>
      </div>
      <div className="mhr-history">
        <Step icon={Undo2} label="Undo" keys="Control+Z" onStep={onUndo} />
        <Step icon={Redo2} label="Redo" keys="Control+Shift+Z" onStep={onRedo} />
        <Menu
          placement="bottom-end"
          trigger={
            <button type="button" className="mhr-icon-button" aria-label="More">
              <Ellipsis />
            </button>
          }
        >
          <MenuItem onSelect={onNew}>New build</MenuItem>
          <MenuItem onSelect={() => onShow("catalogue")}>Load a catalogue…</MenuItem>
          {menuItems}
        </Menu>
      </div>
      <div className="mhr-tools">
        {opener(
          "buffs",
          FlaskConical,
          <>
            Buffs{" "}
            <span className="mhr-count">
              {Object.keys(build.toggles).length}
              <span className="mhr-hidden"> on</span>
            </span>
          </>,
        )}
        {opener("saved", Bookmark, "Saved")}
        {opener("compare", Columns2, "Compare")}
        {opener("share", Share2, "Share")}
      </div>
    </header>
  );
}

/** It is never `disabled`, which would drop the focus on the last step. */
function Step({
  icon: Icon,
  label,
  keys,
  onStep,
}: {
  icon: LucideIcon;
  label: string;
  keys: string;
  onStep: (() => void) | undefined;
}): ReactNode {
  return (
    <Tooltip
      placement="bottom"
      trigger={
        <button
          type="button"
          className="mhr-icon-button"
          aria-label={label}
          aria-keyshortcuts={keys}
          aria-disabled={!onStep}
          onClick={onStep}
        >
          <Icon />
        </button>
      }
    >
      {label} ({keys.replace("Control", "Ctrl")})
    </Tooltip>
  );
}
