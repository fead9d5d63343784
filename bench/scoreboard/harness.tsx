import { Fragment, type ComponentType, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import {
  checkDismissal,
  enableRealInput,
  type ContractKind,
  type InputStep,
  type StepResult,
} from "ttl-workbench/testing";
import type { BoxProps, Library, ListProps } from "../libraries/types";
import "../support/page.css";
import type { Case } from "./cases";

declare global {
  /** Runs the contract on one popup. There are no results if the library has no such popup. */
  var score: (name: Case) => Promise<StepResult[]>;
  var ttlInput: (steps: InputStep[]) => Promise<void>;
}

const KINDS: Record<Case, ContractKind> = {
  Modal: "modal",
  Confirm: "confirm",
  Popover: "popover",
  Menu: "menu",
  ContextMenu: "context-menu",
  Dropdown: "dropdown",
  Combobox: "combobox",
  Tooltip: "tooltip",
};
const CHILDREN: Partial<Record<Case, Case>> = { Modal: "Dropdown", Popover: "Menu" };
const OPTIONS = ["Fire", "Water", "Thunder"].map((label) => ({ value: label, label }));
/** Longer than the slowest tooltip's delay. */
const TIMEOUT_MS = 2500;

function subject(name: Case): { kind: ContractKind; trigger: string; popup: string } {
  return { kind: KINDS[name], trigger: `.${KINDS[name]}-trigger`, popup: `.${KINDS[name]}` };
}

export function start(library: Library): void {
  const { Root = Fragment } = library;

  function popup(name: Case | undefined): ReactNode {
    const Popup = name && (library[name] as ComponentType<BoxProps & ListProps> | undefined);
    return (
      Popup && (
        <Popup options={OPTIONS}>
          <p>Sharpness lasts twice as long.</p>
          {popup(CHILDREN[name])}
        </Popup>
      )
    );
  }

  globalThis.score = async (name) => {
    if (!library[name]) return [];
    const container = document.body.appendChild(document.createElement("div"));
    container.className = "app";
    container.style.width = "240px";
    const root = createRoot(container);
    let generation = 0;
    const reset = (): void => flushSync(() => root.render(<Root key={generation++}>{popup(name)}</Root>));
    reset();
    await enableRealInput({ ttlInput });
    const child = CHILDREN[name];
    const results = await checkDismissal(
      { ...subject(name), child: child && subject(child), timeout: TIMEOUT_MS },
      { canvasElement: container, reset },
    );
    // Only this library knows `data-ttl-exempt`, so that step would be a free point.
    return results.filter(({ id }) => id !== "exempt");
  };
}
