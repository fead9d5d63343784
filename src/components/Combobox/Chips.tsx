import { memo, type MouseEvent, type NamedExoticComponent, type ReactNode } from "react";
import type { Option } from "../listbox/types";

interface ChipsProps {
  id: string;
  options: readonly Option<unknown>[];
  className: string;
  disabled: boolean | undefined;
  removeLabel: ((label: string) => string) | undefined;
}

/**
 * The chosen options. Their buttons are no tab stops: by keyboard, Backspace or the list removes one.
 * There may be thousands, so they take no handler, and moving through the list does not render them again.
 */
export const Chips: NamedExoticComponent<ChipsProps> = /* @__PURE__ */ memo(function Chips({
  id,
  options,
  className,
  disabled,
  removeLabel = (label) => `Remove ${label}`,
}: ChipsProps): ReactNode {
  return (
    <>
      {options.map(({ label, disabled: isLocked }, index) => (
        <span key={index} className={className} data-locked={isLocked ? "" : undefined}>
          <span>{label}</span>
          {!isLocked && (
            <button
              type="button"
              tabIndex={-1}
              className="ttl-close"
              aria-label={removeLabel(label)}
              disabled={disabled}
              data-chip={index}
            />
          )}
        </span>
      ))}
      <span id={id} hidden>
        {options.map(({ label }) => label).join(", ")}
      </span>
    </>
  );
});

/** The index of the chip whose button was clicked, or -1. */
export function chipRemovedBy({ target }: MouseEvent): number {
  return Number((target as HTMLElement).dataset.chip ?? -1);
}
