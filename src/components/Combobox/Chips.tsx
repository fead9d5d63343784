import type { ReactNode } from "react";
import type { Option } from "../listbox/types";

interface ChipsProps<Item> {
  id: string;
  options: readonly Item[];
  disabled: boolean | undefined;
  removeLabel: ((label: string) => string) | undefined;
  onRemove: (option: Item) => void;
}

/** The chosen options. Their buttons are no tab stops: by keyboard, Backspace or the list removes one. */
export function Chips<Item extends Option<unknown>>({
  id,
  options,
  disabled,
  removeLabel = (label) => `Remove ${label}`,
  onRemove,
}: ChipsProps<Item>): ReactNode {
  return (
    <>
      {options.map((option, index) => (
        <span key={index} className="ttl-chip">
          <span>{option.label}</span>
          <button
            type="button"
            tabIndex={-1}
            className="ttl-close"
            aria-label={removeLabel(option.label)}
            disabled={disabled}
            onClick={(event) => {
              // Tells the box around it not to toggle the list.
              event.preventDefault();
              onRemove(option);
            }}
          />
        </span>
      ))}
      <span id={id} hidden>
        {options.map(({ label }) => label).join(", ")}
      </span>
    </>
  );
}
